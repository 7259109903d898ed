import { oneSidedReference } from '../links/links.js';
import { isDeadDocumentation } from '../links/read-references.js';
import { dangles, endpointOf } from '../links/reference.js';
export function brokenReferencesIn(graph, pairs) {
    const likely = graph.allReferences.filter((reference) => dangles(reference) && !isDeadDocumentation(graph, reference));
    const unlikely = new Set(graph.allReferences.filter(isInOtherCase));
    const hasTrouble = new Set(likely.map(({ from }) => from));
    // A name can outlive its owner: a parent has it too, a neighbour loosely fits it, or it was reused.
    const oneWay = pairs.filter(oneSidedReference).flatMap((link) => oneSidedReference(link) ?? []);
    const sends = new Set(oneWay.map(({ from }) => from));
    const receives = new Set(oneWay.map(endpointOf));
    for (const reference of oneWay) {
        const to = endpointOf(reference);
        if (!to || unlikely.has(reference))
            continue;
        const isCrossed = receives.has(reference.from) || sends.has(to) || hasTrouble.has(to);
        if (isCrossed || fitsOnlyLoosely(graph, reference))
            likely.push(reference);
        else if (hasTrouble.size > 0)
            unlikely.add(reference);
    }
    // Even a two-way link may have changed hands, if its name was taken by the target of a broken link beside it.
    const isLikely = new Set(likely);
    for (const from of new Set(likely.map((reference) => reference.from)))
        for (const reference of graph.references.get(from) ?? [])
            if (!isLikely.has(reference) && endpointOf(reference))
                unlikely.add(reference);
    return { likely, unlikely: [...unlikely] };
}
/** PHP takes `App\JWT` for `App\Jwt`, but on Linux Composer cannot load it by that name. */
export const isInOtherCase = ({ resolution, target }) => resolution.status === 'found' &&
    resolution.container.declared !== undefined &&
    resolution.container.name !== target.className;
/** Whether it names a Pest test by less than its full name. */
export function fitsOnlyLoosely({ resolver }, reference) {
    const to = endpointOf(reference);
    return (to?.node.type === 'pest' &&
        !resolver.members.testNames(to.container).isFullName(reference.target.member ?? ''));
}
