import type { Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import type { LinkStyle } from '../project/settings.js';
import type { Analysis } from '../repair/analysis.js';
import type { Request } from '../request.js';

/** How new links are written: as the run's options say, or else the project's settings. */
export interface Preferences {
  /** The kind of a test's new link. */
  role: 'links' | 'covers';
  seeTags: boolean;
  style: LinkStyle;
}

export function preferencesOf({ settings, formatter }: Project, { linkOnly, seeTags }: Request): Preferences {
  return {
    role: (linkOnly ?? settings.linkOnly) ? 'links' : 'covers',
    seeTags: seeTags ?? settings.seeTags ?? !formatter.importsTags,
    style: settings.style,
  };
}

/** Whether `sync` writes no `@see` only because the formatter would import its class into production code. */
export function leavesOutTags(project: Project, { command, seeTags }: Request): boolean {
  return (
    (command === 'sync' || command === 'fix') &&
    project.settings.style === 'attributes' &&
    (seeTags ?? project.settings.seeTags) === undefined &&
    project.formatter.importsTags
  );
}

/**
 * The tests with a broken link that may mean a method which names them, where a new link would have another kind.
 * Pruning the one and writing the other could change a link's kind, so `sync` does neither.
 */
export function undecidedKinds({ graph, undecided }: Analysis, request: Request): Set<Endpoint> {
  const { role } = preferencesOf(graph.project, request);
  return new Set(
    [...undecided.keys()].filter((reference) => reference.role !== role).map(({ from }) => from),
  );
}
