// What differs between the base and the project, part by part.
import { keyOf, type Part, partsOf } from '../call-graph/parts.js';
import { hasRouteAttribute } from '../frameworks/list.js';
import { selects } from '../links/selection.js';
import { groupBy } from '../multimap.js';
import { isTemplate } from '../project/file-set.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';

interface ChangedPart {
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
  const joinedTokensOf = (part: Part) =>
    codes.get(part) ?? codes.set(part, part.tokens().join('\0')).get(part);

  const changed = now.flatMap((part): ChangedPart[] => {
    const versions = oldByKey.get(keyOf(part));
    const isSame = (version: Part) =>
      joinedTokensOf(version) === joinedTokensOf(part) &&
      !isMisplaced(part, version) &&
      !isReordered(part, version);
    if (versions ? versions.some(isSame) : isBlank(part)) return [];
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
    unreadable: edited.filter(
      (source) => !isTemplate(source.path) && source.problem && selects(path, source),
    ),
  };
}

/** A file that only declares things. */
const isBlank = (part: Part): boolean =>
  part.kind === 'file' && /^(?:declare \( strict_types = \d \))?$/.test(part.tokens().join(' '));

/** A class that has moved without a new name may be out of its autoloader's reach. */
const isMisplaced = (part: Part, old: Part): boolean =>
  part.kind === 'class' && part.source.side === 'production' && part.source.path !== old.source.path;

/** `cases()`, `json_encode()` and a router go by the order of the members. That of other methods does not matter. */
function isReordered(part: Part, old: Part): boolean {
  const membersOf = ({ kind, container, source }: Part) => {
    const { fields = [], methods = [] } = (kind === 'class' && container?.declared) || {};
    const withAttribute = methods.filter(({ start, head, doc }) =>
      hasRouteAttribute(source.text.slice(doc?.start ?? start, head)),
    );
    return [...fields, ...withAttribute].map(({ name }) => name);
  };
  const [now, before] = [membersOf(part), membersOf(old)];
  return (
    now.filter((name) => before.includes(name)).join() !== before.filter((name) => now.includes(name)).join()
  );
}

function differing(project: Project, other: Project | undefined): Source[] {
  const templates = new Map(other?.templates.map((source) => [source.path, source]));
  return [...project.sources, ...project.templates].filter((source) => {
    const counterpart = other?.sourceAt(source.path) ?? templates.get(source.path);
    return counterpart !== source && counterpart?.text !== source.text;
  });
}
