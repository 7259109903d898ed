import { foldCase } from '../bytes.js';
import { childrenOf, nameOf, type Node } from '../php/parser.js';

// What a piece of a parsed test is called.

/** Through arrays only: what a nested call or closure is given is that one's business. */
export const descendantsOf = (node: Node): Node[] =>
  node.kind === 'entry' || node.kind === 'array'
    ? childrenOf(node).flatMap((child) => [child, ...descendantsOf(child)])
    : [];

export const calledName = ({ what }: Node): string =>
  foldCase(
    nameOf(what?.kind === 'name' ? what : what?.offset?.kind === 'identifier' ? what.offset : undefined) ??
      '',
  );

export function variableNameOf(node: Node): string | undefined {
  const { kind, what, offset } = node;
  if (kind === 'variable') return nameOf(node);
  const isOwn =
    kind === 'staticlookup'
      ? what?.kind.endsWith('reference') && offset?.kind === 'variable'
      : kind === 'propertylookup' && what?.name === 'this';
  return isOwn ? `this.${nameOf(offset) ?? ''}` : undefined;
}
