// Finds the declaration that a broken link meant, in the last step that had it.
import { foldCase, type Bytes } from '../bytes.js';
import type { Graph } from '../links/graph.js';
import { containerOf, type Reference } from '../links/reference.js';
import { cached } from '../multimap.js';
import { isSameShortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
import { PestNames } from '../project/pest-names.js';
import type { LastSeen, Search, Timeline } from './timeline.js';

// Each round may find parents and traits, whose files are read in the next.
const MOST_ROUNDS = 6;
// Only the nearest parents and traits are read, so that a deep hierarchy stays quick.
const MOST_ANCESTORS = 40;
const MOST_OWNERS = 4;

export interface Origin extends LastSeen<Endpoint> {
  /** As the link spells it, without a `@see` tag's description. */
  member: Bytes;
}

/** The last declaration that had the link's name, then a few earlier ones. */
export function* findOrigins(timeline: Timeline, graph: Graph, reference: Reference): Search<Origin[]> {
  const { target, from, marker } = reference;
  const { layout } = graph.project;
  const current = containerOf(reference);
  const lineage = current
    ? graph.resolver.hierarchy.lineageOf(current, MOST_ANCESTORS).filter(({ source }) => source.isOwn)
    : [];
  const names = new Set([target.className, ...lineage.map(({ name }) => name)].map(foldCase));
  const paths = lineage.map(({ source }) => source.path);
  const entries = yield* withAncestors(timeline, names, paths);

  const packageOf = ({ source }: Container) => layout.packageOf(source.path);
  const isOtherSide = ({ source }: Container) => source.side !== from.container.source.side;
  const isNamed = (old: Container) =>
    isOtherSide(old) && [...old.keys, ...(old.otherKeys ?? [])].some((key) => names.has(key));
  const isNearby = (old: Container) =>
    isNamed(old) && packageOf(old) === packageOf(current ?? from.container);
  // A package's own class is not confused with its namesake in another.
  const isElsewhere = (old: Container) => isNamed(old) && old.name !== current?.name;
  // A Pest file's class follows composer.json, which may have changed since.
  const isOldPestFile = (old: Container) =>
    !current && !old.declared && isSameShortName(old.name, target.className);

  const written = target.member ?? '';
  const mayHaveDescription = marker.form === 'see';
  for (const isLoose of [false, true]) {
    for (const isMeant of [isNearby, isElsewhere, ...(isLoose ? [isOldPestFile] : [])]) {
      const lookUp = (old: Container) =>
        isMeant(old) ? declarationIn(old, written, isLoose, mayHaveDescription) : undefined;
      const origins: Origin[] = [];
      for (let rest = entries; origins.length < MOST_OWNERS;) {
        const seen = yield* timeline.lastSeen(rest, (old) => lookUp(old)?.endpoint);
        if (!seen) break;
        origins.push({ ...seen, member: lookUp(seen.old.container)?.member ?? written });
        rest = rest.filter(({ index }) => index > seen.index);
      }
      if (origins.length > 0) return origins;
    }
  }
  return [];
}

/** The changes to these classes, and to the parents and traits that they once had, which are added to `names`. */
function* withAncestors(timeline: Timeline, names: Set<Bytes>, paths: string[]) {
  for (let round = 1; ; round++) {
    const known = names.size;
    const entries = yield* timeline.changesTo([...names], paths);
    for (const { keys, declared } of entries.flatMap(({ step, file }) => step.containersIn(file.before))) {
      const ancestors =
        declared && keys.some((key) => names.has(key)) ? declared.traits.concat(declared.parent ?? []) : [];
      for (const name of ancestors) names.add(foldCase(name));
    }
    if (names.size === known || round === MOST_ROUNDS) return entries;
  }
}

const pestNames = new WeakMap<Container, PestNames<Endpoint>>();

function declarationIn(container: Container, written: Bytes, isLoose: boolean, mayHaveDescription: boolean) {
  if (container.declared) {
    const member = (mayHaveDescription ? /^[\w\x80-\xff]+/.exec(written)?.[0] : undefined) ?? written;
    const name = foldCase(member.replace(/\(\)$/, ''));
    const endpoint = container.endpoints.find((each) => each.key === name);
    return endpoint && { endpoint, member };
  }
  const names = cached(
    pestNames,
    container,
    () => new PestNames(container.endpoints, container.source.outline.tests),
  );
  const member = (isLoose && mayHaveDescription ? names.longestPrefix(written) : undefined) ?? written;
  const exact = isLoose || names.isFullName(member) ? names.exact(member) : [];
  const [endpoint, other] = exact.length > 0 || !isLoose ? exact : names.loose(member);
  return endpoint && !other ? { endpoint, member } : undefined;
}
