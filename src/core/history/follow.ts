// Follows what a broken link meant from its last step to today, through any number of renames and moves.
import { type Bytes, foldCase } from '../bytes.js';
import type { Graph } from '../links/graph.js';
import { containerOf, type Reference } from '../links/reference.js';
import { groupBy } from '../multimap.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Source } from '../project/source.js';
import { codeLikeness, hasDistinctiveCode, markerKeysOf, SAME_CODE } from './likeness.js';
import { findOrigins, type Origin } from './origin.js';
import type { Successor } from './match.js';
import { spellingsOf } from './spellings.js';
import type { Step } from './step.js';
import type { Rename, TargetHistory } from './target-history.js';
import type { LastSeen, Search, Timeline } from './timeline.js';

export class RenameFollower {
  private cachedByMarkers: Map<string, Endpoint[]> | undefined;

  constructor(
    private readonly timeline: Timeline,
    private readonly graph: Graph,
  ) {}

  /** If the result is not final, older commits may tell more. */
  *historyOf(reference: Reference): Search<{ history: TargetHistory; isFinal: boolean }> {
    const { timeline, graph } = this;
    const isWholeClass = reference.target.member === undefined;
    const spellings = isWholeClass ? [] : yield* spellingsOf(timeline, reference);
    const owners: { origin: Origin; isInTime: boolean }[] = [];
    for (const { className, newest, oldest } of spellings) {
      const target = { ...reference.target, className };
      const resolution = graph.resolver.resolve(target, reference.from.container.source);
      for (const origin of yield* findOrigins(timeline, graph, { ...reference, target, resolution }))
        owners.push({ origin, isInTime: newest <= origin.index && origin.index <= oldest });
    }
    // A name may have had several owners. The marker means the first to lose it after the marker was written.
    const inTime = owners.filter(({ isInTime }) => isInTime).sort((a, b) => b.origin.index - a.origin.index);
    const histories: TargetHistory[] = [];
    for (const { origin } of new Set([...inTime, ...owners]))
      histories.push(yield* this.followEndpoint(origin, origin.member));

    const [meant, ...rest] = histories;
    if (meant)
      return {
        history: { last: meant.last, others: [...meant.others, ...renamesIn(rest)] },
        isFinal: meant.last !== undefined,
      };
    const last = containerOf(reference) ? undefined : yield* this.followClass(reference);
    return { history: { last, others: [] }, isFinal: isWholeClass && last !== undefined };
  }

  private *followEndpoint(start: LastSeen<Endpoint>, oldMember: Bytes): Search<TargetHistory> {
    const { step, old, index } = start;
    const successor = step.matches.endpoints.get(old);
    const later = successor && (yield* this.followFrom(index, successor, oldMember));
    if (later) return later;

    const others: Rename[] = this.copiesOf(successor?.endpoint ?? old).map((copy) =>
      renameTo(copy, false, oldMember),
    );
    for (const endpoint of successor ? [] : replacementsOf(step, old)) {
      const since = yield* this.followFrom(index, { endpoint, isCertain: false }, oldMember);
      const likeness = codeLikeness(old, endpoint);
      others.push(...renamesIn(since ? [since] : []).map((rename) => ({ ...rename, likeness })));
    }
    return {
      last: mayHaveSurvived(step, old)
        ? undefined
        : { type: 'deletion', wasLinked: markerKeysOf(old).size > 0 },
      others: others.map((rename) => ({ ...rename, isGuess: true })),
    };
  }

  /** What became of a method or test after the step at `index`. */
  private *followFrom(
    index: number,
    { endpoint, isCertain }: Successor,
    oldMember: Bytes,
  ): Search<TargetHistory | undefined> {
    const { timeline } = this;
    const pick = ({ endpoints }: Container) => endpoints.find((each) => timeline.hasSameName(each, endpoint));
    const seen = yield* timeline.lastSeen(yield* timeline.changesAfter(index, endpoint.container), pick);
    if (!seen)
      return this.mayExistToday(endpoint)
        ? { last: renameTo(endpoint, isCertain, oldMember), others: [] }
        : undefined;
    const { last, others } = yield* this.followEndpoint(seen, oldMember);
    return {
      last: last?.type === 'rename' ? { ...last, isCertain: isCertain && last.isCertain } : last,
      others,
    };
  }

  private *followClass({ target }: Reference): Search<TargetHistory['last']> {
    const { timeline } = this;
    const key = foldCase(target.className);
    let seen = yield* timeline.classLastSeen(yield* timeline.changesTo([key]), ({ keys }) =>
      keys.includes(key),
    );
    while (seen) {
      const now = seen.step.matches.containers.get(seen.old);
      if (!now)
        return isUnreadableAfter(seen.step, seen.old) ? undefined : { type: 'deletion', wasLinked: false };
      const later = yield* timeline.changesAfter(seen.index, now);
      seen = yield* timeline.classLastSeen(later, (container) => timeline.isSameClass(container, now));
      if (!seen)
        return {
          type: 'rename',
          className: now.name,
          member: target.member,
          oldMember: undefined,
          isCertain: true,
        };
    }
    return undefined;
  }

  /** The history lists no changes for a merge, so it misses a deletion that was made in one. */
  private mayExistToday({ container, name = '' }: Endpoint): boolean {
    const { classes, members } = this.graph.resolver;
    const lookup = classes.find(container.name);
    if (lookup.status !== 'found') return lookup.status !== 'gone';
    return lookup.containers.some((today) => members.find(today, name).status === 'found');
  }

  /** Today's endpoints with its markers. A move can take two commits: one adds a copy, and one deletes the original. */
  private copiesOf(old: Endpoint): Endpoint[] {
    const keyOf = (endpoint: Endpoint) =>
      [endpoint.container.source.side, ...[...markerKeysOf(endpoint)].sort()].join('\0');
    const candidates =
      (this.cachedByMarkers ??= groupBy(this.graph.references.keys(), keyOf)).get(keyOf(old)) ?? [];
    const sameName = candidates.filter(({ key }) => key === old.key);
    return sameName.length > 0
      ? sameName
      : candidates.filter((today) => hasDistinctiveCode(old) && codeLikeness(old, today) >= SAME_CODE);
  }
}

// Few, as each is followed through the rest of the history.
const MOST_REPLACEMENTS = 4;

/** The new methods that may have replaced a deleted one that had no markers: in its class, of its name or with its code. */
function replacementsOf({ matches }: Step, old: Endpoint): Endpoint[] {
  if (old.container.source.side === 'test' || markerKeysOf(old).size > 0) return [];
  const { name } = matches.containers.get(old.container) ?? old.container;
  const fitting = [...matches.arrivals].flatMap(([now, predecessor]) => {
    const hasItsCode = codeLikeness(old, now) === 1;
    // A match by name loses to identical code.
    const fits = predecessor
      ? hasItsCode && codeLikeness(predecessor, now) < 1
      : hasItsCode || now.container.name === name || now.key === old.key;
    return fits ? now : [];
  });
  return fitting.sort((a, b) => codeLikeness(old, b) - codeLikeness(old, a)).slice(0, MOST_REPLACEMENTS);
}

const renameTo = ({ container, name }: Endpoint, isCertain: boolean, oldMember: Bytes): Rename => ({
  type: 'rename',
  className: container.name,
  member: name,
  oldMember,
  isCertain,
});

const renamesIn = (histories: TargetHistory[]): Rename[] =>
  histories.flatMap(({ last, others }) => (last?.type === 'rename' ? [last, ...others] : others));

function fileAfter(step: Step, { source }: Container): Source | undefined {
  return step.files.find(({ path }) => path === source.path)?.after?.source;
}

const isUnreadableAfter = (step: Step, container: Container): boolean =>
  fileAfter(step, container)?.problem !== undefined;

/** The step may only have hidden it: by breaking its file, or by moving the test into a loop or a helper. */
function mayHaveSurvived(step: Step, { container, node }: Endpoint): boolean {
  const hidesTests =
    fileAfter(step, container)?.outline.hasUnknownTests === true && !container.source.outline.hasUnknownTests;
  return isUnreadableAfter(step, container) || (node.type === 'pest' && hidesTests);
}
