/** The proposal to point a reference at `to`, unless no name leads there. It keeps the class if it can. */
export function proposalFor({ resolver }, reference, to, oldMember) {
    const { source } = reference.from.container;
    const kept = resolver.resolve({ className: reference.target.className, member: to.name ?? '' }, source);
    const container = kept.status === 'found' && kept.endpoint === to ? kept.container : undefined;
    const className = container ? (container.declared?.name ?? reference.target.className) : to.container.name;
    return container || resolver.canName(to, source)
        ? [{ reference, repair: { className, member: to.name, to, oldMember } }]
        : [];
}
/** Proposals that point the two ends of a link at each other. */
export function proposalsForBoth(graph, one, other, score = 0) {
    const [[forth], [back]] = [proposalFor(graph, one, other.from), proposalFor(graph, other, one.from)];
    return forth && back
        ? [Object.assign(forth, { score, partner: back }), Object.assign(back, { score, partner: forth })]
        : [];
}
