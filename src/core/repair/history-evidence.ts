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

  /** The rename of the name's last owner, if that was not deleted. */
  lastRename(reference: Reference): ResolvedRename | undefined {
    return this.of(reference)?.last?.type === 'rename' ? this.renamesOf(reference)[0] : undefined;
  }

  /** The renames whose new owner names the reference's own method or test, the latest first. */
  renamesThatLinkBack(reference: Reference): ResolvedRename[] {
    return this.renamesOf(reference).filter(({ to }) => to && this.linksBack(to, reference.from));
  }

  /** Its broken links of which the history knows nothing. */
  unexplainedOn(endpoint: Endpoint): Reference[] {
    return (this.graph.references.get(endpoint) ?? []).filter(
      (reference) => dangles(reference) && !this.of(reference)?.last,
    );
  }

  /** Whether the name's owner has left it, and nothing that has the name today is a fair target. */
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
    return (this.graph.references.get(endpoint) ?? []).some((back) =>
      [...(this.lastRename(back) ? [] : [back]), ...this.renamesOf(back)].some(
        ({ resolution: meant }) =>
          meant.status === 'found' &&
          (meant.endpoint ? meant.endpoint === other : meant.container === other.container),
      ),
    );
  }

  private hasNoNewOwner(reference: Reference, wasLinked: boolean): boolean {
    const { resolution, target } = reference;
    const { resolver } = this.graph;
    if (resolution.status === 'found') {
      // A parent's method of that name is a fair target for the link.
      const isInherited = resolution.endpoint?.container !== resolution.container;
      return fitsOnlyLoosely(this.graph, reference) || (wasLinked && !isInherited);
    }
    if (resolution.status !== 'unverified') return resolution.status === 'gone';
    const { container, doubt } = resolution;
    if (!container) {
      const lookup = resolver.classes.find(target.className);
      return (
        lookup.status === 'gone' ||
        (lookup.status === 'unseen' &&
          !lookup.isOwn &&
          !resolver.classes.namespaces.isClaimed(target.className))
      );
    }
    if (!container.source.isOwn || (doubt === 'ambiguous' && container.declared)) return false;
    const member = target.member ?? '';
    return (
      !resolver.members.mayDeclareOutOfSight(container, member) &&
      (wasLinked || !resolver.isFrameworkMethod(member))
    );
  }
}
