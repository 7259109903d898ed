// What the history says of each broken reference, set beside today's files.
import { type Histories, historyKeyOf, type Rename, type TargetHistory } from '../history/target-history.js';
import type { Graph } from '../links/graph.js';
import { dangles, type Reference } from '../links/reference.js';
import type { Resolution } from '../links/resolve.js';
import { cached } from '../multimap.js';
import type { Endpoint } from '../project/container.js';
import { fitsOnlyLoosely } from './broken.js';

export interface ResolvedRename extends Rename {
  resolution: Resolution;
  /** Undefined for a whole class, or for a method that is not the project's. */
  to: Endpoint | undefined;
}

export class HistoryEvidence {
  private readonly renames = new Map<Reference, ResolvedRename[]>();

  constructor(
    private readonly graph: Graph,
    private readonly histories: Histories,
    private readonly broken: Set<Reference>,
  ) {}

  of(reference: Reference): TargetHistory | undefined {
    return this.broken.has(reference)
      ? this.histories.get(historyKeyOf(this.graph.project, reference))
      : undefined;
  }

  /** Where the method or test that the reference meant is today, if it was renamed. */
  lastRename(reference: Reference): ResolvedRename | undefined {
    return this.of(reference)?.last?.type === 'rename' ? this.renamesOf(reference)[0] : undefined;
  }

  /** The renames that lead to a method or test with a marker back to the reference's own, the latest first. */
  renamesThatLinkBack(reference: Reference): (Rename & { to: Endpoint })[] {
    return this.renamesOf(reference).flatMap(({ to, ...rename }) =>
      to && this.linksBack(to, reference.from) ? { ...rename, to } : [],
    );
  }

  /** The dangling references on a method or test of which the history knows nothing. */
  unexplainedOn(endpoint: Endpoint): Reference[] {
    return (this.graph.references.get(endpoint) ?? []).filter(
      (reference) => dangles(reference) && !this.of(reference)?.last,
    );
  }

  /** Whether what the reference meant was deleted or renamed, and nothing that has the name today can take the link. */
  disproves(reference: Reference): boolean {
    const last = this.of(reference)?.last;
    if (last?.type === 'deletion') return this.hasNoNewOwner(reference, last.wasLinked);
    const to = this.lastRename(reference)?.to;
    return (
      to !== undefined &&
      dangles(reference) &&
      this.unexplainedOn(to).length === 0 &&
      this.hasNoNewOwner(reference, true)
    );
  }

  renamesOf(reference: Reference): ResolvedRename[] {
    return cached(this.renames, reference, () => {
      const { last, others = [] } = this.of(reference) ?? {};
      return [...(last?.type === 'rename' ? [last] : []), ...others].map((rename) => {
        const resolution = this.graph.resolver.resolve(rename, reference.from.container.source);
        return { ...rename, resolution, to: resolution.status === 'found' ? resolution.endpoint : undefined };
      });
    });
  }

  /** Whether a marker on `endpoint` names `other`, today or by an old name. */
  private linksBack(endpoint: Endpoint, other: Endpoint): boolean {
    const meanings = (this.graph.references.get(endpoint) ?? []).flatMap((back) =>
      this.lastRename(back) ? this.renamesOf(back) : [back, ...this.renamesOf(back)],
    );
    return meanings.some(
      ({ resolution }) =>
        resolution.status === 'found' &&
        (resolution.endpoint ? resolution.endpoint === other : resolution.container === other.container),
    );
  }

  private hasNoNewOwner(reference: Reference, wasLinked: boolean): boolean {
    const { resolution, target } = reference;
    const { resolver } = this.graph;
    if (resolution.status === 'found') {
      // The link to a deleted override passes to the parent's method.
      const isInherited = resolution.endpoint?.container !== resolution.container;
      return fitsOnlyLoosely(this.graph, reference) || (wasLinked && !isInherited);
    }
    if (resolution.status !== 'unverified') return resolution.status === 'gone';
    const { container, doubt } = resolution;
    if (!container) {
      const lookup = resolver.classes.find(target.className);
      if (lookup.status !== 'unseen') return lookup.status === 'gone';
      // It may have moved to an excluded file, or to a dependency.
      return !lookup.isOwn && !resolver.classes.namespaces.isClaimed(target.className);
    }
    const isDeclaredTwice = doubt === 'ambiguous' && container.declared;
    if (!container.source.isOwn || isDeclaredTwice) return false;
    const member = target.member ?? '';
    return (
      !resolver.members.mayDeclareOutOfSight(container, member) &&
      (wasLinked || !resolver.isFrameworkMethod(member))
    );
  }
}
