// A `#[TestedBy]` that was copied with its method, or that a new method was inserted under.
import { foldCase } from '../bytes.js';
import { bodyAt } from '../calls/code.js';
import { isPublicWithBody } from '../project/container.js';
// Past this many methods, something may well lead on.
const MOST_METHODS = 200;
/** The project's methods that a body calls, or reaches by a request. */
export function calledBy(traces, body) {
    const { code } = traces;
    const { calls = [], entries = [] } = traces.of(body) ?? {};
    const called = calls.map(({ className, method }) => code.methodOf(code.classNamed(className, body.source), method));
    return new Set([...called, ...entries.map(({ method }) => method)]);
}
/** The method that the marker seems to be copied from: the test is linked to that one and calls it, and nothing leads to `method`. */
export function originalOf(traces, method, test, linked) {
    if (linked.length === 0 || !isPublicWithBody(method) || method.name?.startsWith('__'))
        return undefined;
    const called = calledBy(traces, bodyAt(test));
    const original = linked.find((other) => called.has(other));
    return original && !mayReach(traces, test, method) ? original : undefined;
}
/** Errs towards yes, as a link that is wrongly held back fails a strict check. */
function mayReach(traces, test, target) {
    const { code } = traces;
    const { name = '' } = target;
    const textOf = ({ container, node }) => node.body ? container.source.text.slice(node.body.start, node.body.end) : '';
    const mayCall = code.project.sources
        .filter((source) => source.side === 'production' && source.peek().includes(name))
        .flatMap((source) => code.project.containersIn(source).flatMap(({ endpoints }) => endpoints))
        .filter((method) => textOf(method).includes(name));
    const reached = new Set([test]);
    for (const endpoint of reached) {
        const trace = traces.of(bodyAt(endpoint));
        const isCallback = endpoint !== test && textOf(endpoint).includes(`'${name}'`);
        if (!trace || isCallback || reached.has(target) || reached.size > MOST_METHODS)
            return true;
        // A framework runs a job or a rule that it is handed.
        if (target.container !== endpoint.container && trace.handedOver.has(foldCase(target.container.name)))
            return true;
        for (const { className, method } of trace.calls) {
            const receiver = code.classNamed(className, endpoint.container.source);
            const mayBeReceiver = ({ key, container }) => key === method &&
                (className === undefined ||
                    (receiver !== undefined && code.resolver.hierarchy.descendsFrom(container, receiver)));
            for (const next of [code.methodOf(receiver, method), ...[target, ...mayCall].filter(mayBeReceiver)])
                if (next)
                    reached.add(next);
        }
        for (const { method } of trace.entries)
            if (method)
                reached.add(method);
    }
    return false;
}
