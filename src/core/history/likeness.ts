// How alike two methods or tests are, by their code and by their markers.
import { type Bytes, foldCase } from '../bytes.js';
import { targetKey } from '../links/past.js';
import type { Endpoint } from '../project/container.js';

const pairsByEndpoint = new WeakMap<Endpoint, Set<string>>();

/** Its code without its name, its markers and its layout. */
export function codeOf({ container, node }: Endpoint): string {
  const { text } = container.source;
  const start = node.type === 'method' ? text.indexOf('(', node.at) : (node.body?.start ?? node.headEnd);
  const tokens = text
    .slice(start, node.type === 'method' ? node.end : node.headEnd)
    .match(/[\w$\x80-\xff]+|[^\w \t\r\n]/g);
  return tokens?.join(' ') ?? '';
}

function tokenPairsOf(endpoint: Endpoint): Set<string> {
  let pairs = pairsByEndpoint.get(endpoint);
  if (!pairs) {
    const tokens = codeOf(endpoint).split(' ');
    pairs = new Set(tokens.map((token, index) => `${tokens[index - 1] ?? ''} ${token}`));
    pairsByEndpoint.set(endpoint, pairs);
  }
  return pairs;
}

/** From 0 to 1: the share of neighbouring tokens that both have. */
export function codeLikeness(one: Endpoint, other: Endpoint): number {
  const [ours, theirs] = [tokenPairsOf(one), tokenPairsOf(other)];
  return (2 * countShared(ours, theirs)) / (ours.size + theirs.size);
}

/** Short bodies are alike by chance. */
export const hasDistinctiveCode = (endpoint: Endpoint): boolean => tokenPairsOf(endpoint).size >= 20;

export function countShared<Item>(ours: Set<Item>, theirs: Set<Item>): number {
  let shared = 0;
  for (const item of ours) if (theirs.has(item)) shared++;
  return shared;
}

/** What its markers name. An editor that renames a class also updates `X::class`, so `renamed` classes all count as one. */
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
