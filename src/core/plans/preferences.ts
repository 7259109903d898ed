import type { Project } from '../project/project.js';
import type { Request } from '../request.js';

/** How new links are written: as the run's options say, or else the project's settings. */
export interface Preferences {
  /** The kind of a test's new link. */
  role: 'links' | 'covers';
  seeTags: boolean;
}

export function preferencesOf({ settings, formatter }: Project, { linkOnly, seeTags }: Request): Preferences {
  return {
    role: (linkOnly ?? settings.linkOnly) ? 'links' : 'covers',
    seeTags: seeTags ?? settings.seeTags ?? !formatter.importsTags,
  };
}

/** Whether `sync` writes no `@see` only because the formatter would import its class into production code. */
export function leavesOutTags(project: Project, { command, seeTags }: Request): boolean {
  return (
    (command === 'sync' || command === 'fix') &&
    (seeTags ?? project.settings.seeTags) === undefined &&
    project.formatter.importsTags
  );
}
