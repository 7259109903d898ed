// What the history says of each broken reference, set beside today's files.
import { historyKeyOf } from '../history/target-history.js';
import { dangles } from '../links/reference.js';
import { cached } from '../multimap.js';
import { fitsOnlyLoosely } from './broken.js';
export class HistoryEvidence {
    graph;
    histories;
    broken;
    renames = new Map();
    constructor(graph, histories, broken) {
        this.graph = graph;
        this.histories = histories;
        this.broken = broken;
    }
    of(reference) {
        return this.broken.has(reference)
            ? this.histories.get(historyKeyOf(this.graph.project, reference))
            : undefined;
    }
    /** The rename of the name's last owner, if that was not deleted. */
    lastRename(reference) {
        return this.of(reference)?.last?.type === 'rename' ? this.renamesOf(reference)[0] : undefined;
    }
    /** The renames whose new owner names the reference's own method or test, the latest first. */
    renamesThatLinkBack(reference) {
        return this.renamesOf(reference).filter(({ to }) => to && this.linksBack(to, reference.from));
    }
    /** Its broken links of which the history knows nothing. */
    unexplainedOn(endpoint) {
        return (this.graph.references.get(endpoint) ?? []).filter((reference) => dangles(reference) && !this.of(reference)?.last);
    }
    /** Whether the name's owner has left it, and nothing that has the name today is a fair target. */
    disproves(reference) {
        const last = this.of(reference)?.last;
        if (last?.type === 'deletion')
            return this.hasNoNewOwner(reference, last.wasLinked);
        const to = this.lastRename(reference)?.to;
        return (to !== undefined &&
            dangles(reference) &&
            this.unexplainedOn(to).length === 0 &&
            this.hasNoNewOwner(reference, true));
    }
    renamesOf(reference) {
        return cached(this.renames, reference, () => {
            const { last, others = [] } = this.of(reference) ?? {};
            return [...(last?.type === 'rename' ? [last] : []), ...others].map((rename) => {
                const resolution = this.graph.resolver.resolve(rename, reference.from.container.source);
                return { ...rename, resolution, to: resolution.status === 'found' ? resolution.endpoint : undefined };
            });
        });
    }
    /** Whether a marker on `endpoint` names `other`, today or by an old name. */
    linksBack(endpoint, other) {
        return (this.graph.references.get(endpoint) ?? []).some((back) => [...(this.lastRename(back) ? [] : [back]), ...this.renamesOf(back)].some(({ resolution: meant }) => meant.status === 'found' &&
            (meant.endpoint ? meant.endpoint === other : meant.container === other.container)));
    }
    hasNoNewOwner(reference, wasLinked) {
        const { resolution, target } = reference;
        const { resolver } = this.graph;
        if (resolution.status === 'found') {
            // A parent's method of that name is a fair target for the link.
            const isInherited = resolution.endpoint?.container !== resolution.container;
            return fitsOnlyLoosely(this.graph, reference) || (wasLinked && !isInherited);
        }
        if (resolution.status !== 'unverified')
            return resolution.status === 'gone';
        const { container, doubt } = resolution;
        if (!container) {
            const lookup = resolver.classes.find(target.className);
            return (lookup.status === 'gone' ||
                (lookup.status === 'unseen' &&
                    !lookup.isOwn &&
                    !resolver.classes.namespaces.isClaimed(target.className)));
        }
        if (!container.source.isOwn || (doubt === 'ambiguous' && container.declared))
            return false;
        const member = target.member ?? '';
        return (!resolver.members.mayDeclareOutOfSight(container, member) &&
            (wasLinked || !resolver.isFrameworkMethod(member)));
    }
}
