// How alike two methods or tests are, by their code and by their markers.
import { type Bytes, foldCase } from '../bytes.js';
import { withoutBrackets } from '../links/link-tags.js';
import { targetKey } from '../links/reference.js';
import { cached } from '../multimap.js';
import { parametersStart } from '../php/declarations.js';
import type { Marker, Target } from '../php/outline.js';
import { likenessOf, tokenPairs, tokensOf } from '../php/tokens.js';
import type { Container, Endpoint } from '../project/container.js';

/** Enough for another name to be the same method: 2 lines of 20 may differ, and 4 may not. */
export const SAME_CODE = 0.9;
// Shorter bodies are alike by chance.
const FEWEST_DISTINCTIVE_PAIRS = 20;

const shapes = new WeakMap<Endpoint, { pairs: Set<string>; isEmpty: boolean }>();

/** Its code in the form that is compared: pairs of tokens, without its name and its markers. */
function shapeOf(endpoint: Endpoint) {
  return cached(shapes, endpoint, ({ container: { source }, node }) => {
    const span =
      node.type === 'method' ? { start: parametersStart(source.text, node), end: node.end } : node.body;
    const tokens = span ? tokensOf(source.text, span, node.scope) : [];
    return { pairs: tokenPairs(tokens), isEmpty: !node.body || tokens.at(-2) === '{' };
  });
}

/** Two endpoints with identical code have the same key. */
export const codeKeyOf = (endpoint: Endpoint): string => [...shapeOf(endpoint).pairs].join();

export const codeLikeness = (one: Endpoint, other: Endpoint): number =>
  likenessOf(shapeOf(one).pairs, shapeOf(other).pairs);

export const hasAnyCode = (endpoint: Endpoint): boolean => !shapeOf(endpoint).isEmpty;

export const hasDistinctiveCode = (endpoint: Endpoint): boolean =>
  shapeOf(endpoint).pairs.size >= FEWEST_DISTINCTIVE_PAIRS;

/** What its markers name. An editor that renames a class also updates `X::class`, so the name of a `renamed` class is left out. */
export function markerKeysOf({ node }: Endpoint, renamed?: Set<Bytes>): Set<string> {
  const links = node.markers.filter(({ form }) => form !== 'see');
  return new Set(
    (links.length > 0 ? links : node.markers).flatMap(({ value }) => {
      if (value.type !== 'target') return value.type === 'placeholder' ? value.id : [];
      return targetKey(
        renamed?.has(foldCase(value.className)) ? { className: '', member: value.member } : value,
      );
    }),
  );
}

/** What its markers name, without the brackets and the description after a `@see` tag's method. */
export const targetsOn = ({ node }: { node: { markers: Marker[] } }): Target[] =>
  node.markers.flatMap((marker) => {
    const { value } = marker;
    if (value.type !== 'target') return [];
    return marker.form === 'see' && marker.kind ? withoutBrackets(value) : value;
  });

export const classesNamedIn = (containers: Container[]): Set<Bytes> =>
  new Set(
    containers
      .flatMap(({ endpoints }) => endpoints.flatMap(targetsOn))
      .map(({ className }) => foldCase(className)),
  );
