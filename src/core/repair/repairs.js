import { oneSidedReference } from '../links/links.js';
import { containerOf, dangles, endpointOf, withRepeats } from '../links/reference.js';
import { append } from '../multimap.js';
/** The repairs that are chosen so far, and what the sources ask about the rest. */
export class Repairs {
    graph;
    broken;
    history;
    traces;
    chosen = new Map();
    /** The references that the history shows to be dead, whatever has their name today. */
    disproved;
    /** By what they point at, the one-sided references and those that are repaired. */
    incoming = new Map();
    constructor(graph, broken, history, traces, oneSided) {
        this.graph = graph;
        this.broken = broken;
        this.history = history;
        this.traces = traces;
        this.disproved = new Set(broken.likely.filter((each) => history.disproves(each)).flatMap((each) => withRepeats(graph, each)));
        for (const reference of oneSided.flatMap((link) => oneSidedReference(link) ?? []))
            append(this.incoming, endpointOf(reference), reference);
    }
    accept({ reference, repair }, source) {
        for (const same of withRepeats(this.graph, reference))
            this.chosen.set(same, { repair, source });
        append(this.incoming, repair.to, reference);
    }
    /** The broken references that have no repair yet. */
    get open() {
        return this.broken.likely.filter((reference) => !this.chosen.has(reference));
    }
    /** Those of them that are links, and whose name may be the old name of something. */
    get oldNames() {
        return this.open.filter((reference) => {
            const { role, target, resolution } = reference;
            if (role === 'see' || target.member === undefined)
                return false;
            if (this.disproved.has(reference) || resolution.status === 'gone')
                return true;
            if (resolution.status !== 'unverified' || !dangles(reference))
                return false;
            // Eloquent declares `save`, so a link to it was not broken by a rename, though without vendor/ nothing shows it.
            const mayBeInherited = this.history.of(reference)?.isNeverDeclared === true ||
                this.graph.resolver.isFrameworkMethod(target.member);
            return (resolution.container?.source.isOwn === true && resolution.doubt !== 'ambiguous' && !mayBeInherited);
        });
    }
    /** What a reference points at, with the repairs so far. */
    targetOf(reference) {
        const chosen = this.chosen.get(reference);
        return chosen ? chosen.repair.to : this.disproved.has(reference) ? undefined : endpointOf(reference);
    }
    pointsAt(from, to) {
        return (this.graph.references.get(from)?.some((each) => each.role !== 'see' && this.targetOf(each) === to) ??
            false);
    }
    /** The methods or tests that name this one, and that it does not name back. */
    unansweredBy(endpoint) {
        const links = this.incoming
            .get(endpoint)
            ?.filter((each) => each.role !== 'see' && this.targetOf(each) === endpoint) ?? [];
        return [...new Set(links.map(({ from }) => from))].filter((from) => !this.pointsAt(endpoint, from));
    }
    /** Those of them that an old name may mean: they fit its class or its name, or their own link is known to be an old one. */
    candidatesFor(reference) {
        const { from, target } = reference;
        const fitsHistory = (method) => this.history.renamesOf(reference).some(({ to }) => to === method);
        const isOldLink = (method) => this.graph.references.get(method)?.some((each) => this.chosen.get(each)?.repair.to === from);
        return this.unansweredBy(from).filter((method) => method.container === containerOf(reference) ||
            method.name === target.member ||
            fitsHistory(method) ||
            isOldLink(method));
    }
    /** Whether a link to it has been repaired, so that its name is new. With `from`, only a link on that one counts. */
    hasNewName(endpoint, from) {
        const isRepaired = (each) => this.chosen.get(each)?.repair.to === endpoint && endpointOf(each) !== endpoint;
        return (this.incoming
            .get(endpoint)
            ?.some((each) => isRepaired(each) && each.role !== 'see' && each.from === (from ?? each.from)) ??
            false);
    }
}
