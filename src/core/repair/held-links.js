import { groupBy } from '../multimap.js';
import { differsInSigns } from '../project/pest-names.js';
import { fitsOnlyLoosely } from './broken.js';
import { originalOf } from './copies.js';
export function heldLinksIn(graph, pairs, traces) {
    const held = new Map();
    const oneSided = pairs.filter(({ onMethod, onTest }) => onMethod && !onTest);
    const byTest = groupBy(oneSided.length > 0 ? pairs.filter(({ onTest }) => onTest) : [], ({ test }) => test);
    for (const link of oneSided) {
        const others = byTest.get(link.test) ?? [];
        const original = originalOf(traces, link.method, link.test, others.map(({ method }) => method));
        if (meansAnotherTest(graph, link, others))
            held.set(link, { because: 'loose-name' });
        else if (original)
            held.set(link, { because: 'copied', original });
    }
    return held;
}
/** Once a Pest test is deleted, its name may loosely fit a neighbour. */
function meansAnotherTest(graph, { onMethod, test: { node } }, others) {
    if (!onMethod || node.type !== 'pest' || !fitsOnlyLoosely(graph, onMethod))
        return false;
    const { member = '' } = onMethod.target;
    const known = others.find((other) => other.onMethod)?.onMethod;
    return (known !== undefined && known.target.member !== member) || differsInSigns(member, node.path ?? []);
}
