// Follows what a broken link meant from its last step to today, through any number of renames and moves.
import { foldCase } from '../bytes.js';
import type { Graph } from '../links/graph.js';
import type { Fate, Moved } from '../links/past.js';
import { containerOf, isStale, type Reference } from '../links/reference.js';
import { dangles } from '../links/suspects.js';
import { groupBy } from '../multimap.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Source } from '../project/source.js';
import { formerClassNames } from './former-names.js';
import { codeLikeness, hasDistinctiveCode, markerKeysOf } from './likeness.js';
import { memberId } from './match.js';
import { findOrigins, type Origin } from './origin.js';
import type { Step } from './step.js';
import type { Loss, Search, Timeline } from './timeline.js';

export class Follower {
  private cachedByMarkers: Map<string, Endpoint[]> | undefined;

  constructor(
    private readonly timeline: Timeline,
    private readonly graph: Graph,
  ) {}

  /** Unless it `isFinal`, older commits may tell more. */
  *fateOf(reference: Reference): Search<{ fate: Fate; isFinal: boolean }> {
    const hasMember = reference.target.member !== undefined;
    const [last, ...rest] = hasMember ? yield* this.fatesOfOwners(reference) : [];
    if (last) return { fate: { ...last, earlier: movesIn(rest) }, isFinal: last.type !== 'unknown' };

    const fate =
      containerOf(reference) && !isStale(reference) ? undefined : yield* this.followClass(reference);
    const others: Fate[] = [];
    for (const className of hasMember && dangles(reference)
      ? yield* formerClassNames(this.timeline, reference)
      : []) {
      const target = { ...reference.target, className };
      others.push(...(yield* this.fatesOfOwners({ ...reference, target, resolution: { status: 'gone' } })));
    }
    return {
      fate: { ...(fate ?? { type: 'unknown' }), earlier: movesIn(others) },
      isFinal: fate !== undefined && !hasMember,
    };
  }

  private *fatesOfOwners(reference: Reference): Search<Fate[]> {
    const fates: Fate[] = [];
    for (const origin of yield* findOrigins(this.timeline, this.graph, reference))
      fates.push((yield* this.followEndpoint(origin)) ?? { type: 'unknown' });
    return fates;
  }

  private *followEndpoint(origin: Origin): Search<Fate | undefined> {
    const { timeline } = this;
    const movedTo = ({ container, name }: Endpoint, needsLinkBack: boolean): Moved => ({
      type: 'moved',
      className: container.name,
      member: name,
      oldMember: origin.member,
      needsLinkBack,
    });
    let isCertain = true;
    for (let loss: Loss<Endpoint> = origin; ;) {
      const { index, step, old } = loss;
      const successor = step.matches.endpoints.get(old);
      const now = successor?.endpoint;
      isCertain &&= successor?.isCertain ?? false;
      const pick = ({ endpoints }: Container) =>
        now && endpoints.find((each) => timeline.hasSameName(each, now));
      const later =
        now && (yield* timeline.firstLoss(yield* timeline.changesAfter(index, now.container), pick));
      if (later) {
        loss = later;
        continue;
      }
      if (now && this.mayExistToday(now)) return movedTo(now, !isCertain);
      const copy = this.copyOf(now ?? old);
      if (copy) return { ...movedTo(copy, true), isCopy: true };
      return mayHaveSurvived(step, old)
        ? undefined
        : { type: 'deleted', wasLinked: markerKeysOf(old).size > 0 };
    }
  }

  private *followClass({ target }: Reference): Search<Fate | undefined> {
    const { timeline } = this;
    const key = foldCase(target.className);
    let loss = yield* timeline.firstClassLoss(yield* timeline.changesTo([key]), ({ keys }) =>
      keys.includes(key),
    );
    while (loss) {
      const now = loss.step.matches.containers.get(loss.old);
      if (!now)
        return isUnreadableAfter(loss.step, loss.old) ? undefined : { type: 'deleted', wasLinked: false };
      const later = yield* timeline.changesAfter(loss.index, now);
      loss = yield* timeline.firstClassLoss(later, (container) => timeline.isSameClass(container, now));
      if (!loss)
        return {
          type: 'moved',
          className: now.name,
          member: target.member,
          oldMember: undefined,
          needsLinkBack: false,
        };
    }
    return undefined;
  }

  private mayExistToday({ container, name = '' }: Endpoint): boolean {
    const { classes, members } = this.graph.resolver;
    const lookup = classes.find(container.name);
    if (lookup.status !== 'found') return lookup.status !== 'gone';
    return lookup.containers.some((today) => members.find(today, name).status === 'found');
  }

  /** A move can take two commits, one that adds the code and one that deletes it. The markers still tell. */
  private copyOf(old: Endpoint): Endpoint | undefined {
    const keyOf = (endpoint: Endpoint) =>
      [endpoint.container.source.side, ...[...markerKeysOf(endpoint)].sort()].join('\0');
    this.cachedByMarkers ??= groupBy(this.graph.references.keys(), keyOf);
    const candidates = markerKeysOf(old).size > 0 ? (this.cachedByMarkers.get(keyOf(old)) ?? []) : [];
    const sameName = candidates.filter((today) => memberId(today) === memberId(old));
    const sameCode = candidates.filter((today) => hasDistinctiveCode(old) && codeLikeness(old, today) >= 0.9);
    const [only, second] =
      sameName.length > 0
        ? sameName
        : sameCode.filter(
            (today) => !old.container.endpoints.some((other) => memberId(other) === memberId(today)),
          );
    return second ? undefined : only;
  }
}

const movesIn = (fates: Fate[]): Moved[] => fates.filter((fate) => fate.type === 'moved');

function afterOf(step: Step, { source }: Container): Source | undefined {
  return step.files.find(({ path }) => path === source.path)?.after?.source;
}

const isUnreadableAfter = (step: Step, container: Container): boolean =>
  afterOf(step, container)?.problem !== undefined;

/** The step may only have hidden it: by breaking its file, or by moving the test into a loop or a helper. */
function mayHaveSurvived(step: Step, { container, node }: Endpoint): boolean {
  const hidesTests =
    afterOf(step, container)?.outline.hasUnknownTests === true && !container.source.outline.hasUnknownTests;
  return isUnreadableAfter(step, container) || (node.type === 'pest' && hidesTests);
}
