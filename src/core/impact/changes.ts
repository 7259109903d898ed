// What differs between the base and the project, part by part.
import { selects } from '../links/selection.js';
import { groupBy } from '../multimap.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { keyOf, type Part, partsOf } from './parts.js';

export interface ChangedPart {
  /** A deleted part is the base's. */
  part: Part;
  status: 'added' | 'changed' | 'deleted';
}

export interface Changes {
  parts: ChangedPart[];
  /** The changed files whose parts could not be told. */
  unreadable: Source[];
}

/** Without a base, everything has changed. */
export function changesSince(base: Project | undefined, project: Project, path: string): Changes {
  const edited = differing(project, base);
  const now = edited.flatMap((source) => partsOf(project, source));
  const old = base ? differing(base, project).flatMap((source) => partsOf(base, source)) : [];
  const [oldByKey, newByKey] = [groupBy(old, keyOf), groupBy(now, keyOf)];
  const codes = new Map<Part, string>();
  const codeOf = (part: Part) => codes.get(part) ?? codes.set(part, part.tokens().join('\0')).get(part);

  const changed = now.flatMap((part): ChangedPart[] => {
    const versions = oldByKey.get(keyOf(part));
    if (versions ? versions.some((version) => codeOf(version) === codeOf(part)) : isBlank(part)) return [];
    return [{ part, status: versions || !base ? 'changed' : 'added' }];
  });
  const deleted = old.filter((part) => {
    const isKept = (newByKey.get(keyOf(part))?.length ?? 0) >= (oldByKey.get(keyOf(part))?.length ?? 0);
    return !isKept && !isBlank(part) && !project.sourceAt(part.source.path)?.problem;
  });
  return {
    parts: [...changed, ...deleted.map((part) => ({ part, status: 'deleted' as const }))].filter(({ part }) =>
      selects(path, part.source),
    ),
    unreadable: edited.filter((source) => source.problem && selects(path, source)),
  };
}

/** A file that only declares things. */
const isBlank = (part: Part): boolean =>
  part.kind === 'file' && /^(?:declare \( strict_types = \d \))?$/.test(part.tokens().join(' '));

function differing(project: Project, other: Project | undefined): Source[] {
  return project.sources.filter((source) => {
    const counterpart = other?.sourceAt(source.path);
    return counterpart !== source && counterpart?.text !== source.text;
  });
}
