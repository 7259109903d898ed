// How alike two methods or tests are, by their code and by their markers.
import { foldCase } from '../bytes.js';
import { targetKey } from '../links/reference.js';
import { parametersStart } from '../php/declarations.js';
import { likenessOf, tokenPairs, tokensOf } from '../php/tokens.js';
/** Enough for another name to be the same method: 2 lines of 20 may differ, and 4 may not. */
export const SAME_CODE = 0.9;
// Shorter bodies are alike by chance.
const FEWEST_DISTINCTIVE_PAIRS = 20;
const codes = new WeakMap();
/** Its code without its name and its markers. */
function codeOf(endpoint) {
    let code = codes.get(endpoint);
    if (!code) {
        const { container: { source }, node, } = endpoint;
        const span = node.type === 'method' ? { start: parametersStart(source.text, node), end: node.end } : node.body;
        const tokens = span ? tokensOf(source.text, span, node.scope) : [];
        codes.set(endpoint, (code = { pairs: tokenPairs(tokens), isEmpty: !node.body || tokens.at(-2) === '{' }));
    }
    return code;
}
/** The same for two whose likeness is 1. */
export const codeKeyOf = (endpoint) => [...codeOf(endpoint).pairs].join();
export const codeLikeness = (one, other) => likenessOf(codeOf(one).pairs, codeOf(other).pairs);
export const hasAnyCode = (endpoint) => !codeOf(endpoint).isEmpty;
export const hasDistinctiveCode = (endpoint) => codeOf(endpoint).pairs.size >= FEWEST_DISTINCTIVE_PAIRS;
/** What its markers name. An editor that renames a class also updates `X::class`, so `renamed` classes all count as one. */
export function markerKeysOf({ node }, renamed) {
    const links = node.markers.filter(({ form }) => form !== 'see');
    return new Set((links.length > 0 ? links : node.markers).flatMap(({ value }) => {
        if (value.type !== 'target')
            return value.type === 'placeholder' ? value.id : [];
        return targetKey(renamed?.has(foldCase(value.className)) ? { className: '', member: value.member } : value);
    }));
}
/** What its markers name, without the brackets and the description after a `@see` tag's method. */
export const targetsOn = ({ node }) => node.markers.flatMap((marker) => {
    const { value } = marker;
    if (value.type !== 'target')
        return [];
    return marker.form === 'see' && marker.kind
        ? { className: value.className, member: value.member?.replace(/\(.*/, '') }
        : value;
});
export const classesNamedIn = (containers) => new Set(containers
    .flatMap(({ endpoints }) => endpoints.flatMap(targetsOn))
    .map(({ className }) => foldCase(className)));
