import load from '../libraries.cjs';

/** The parts of php-parser's tree that we read. Its own typings do not tell the kinds apart. */
export interface Node {
  kind: string;
  name?: string | Node;
  raw?: string;
  key?: unknown;
  value?: unknown;
  /** An operator, a cast's type or a parameter's. */
  type?: string | Node | null;
  resolution?: string;
  left?: Node;
  right?: Node;
  what?: Node;
  offset?: Node;
  expr?: Node[] | Node;
  expression?: Node;
  body?: Node[];
  adaptations?: Node[] | null;
  trait?: Node | null;
  method?: string | Node;
  as?: Node | null;
  arguments?: Node[];
  extends?: Node | null;
}

export const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'kind' in value;

export const childrenOf = (node: Node): Node[] => Object.values(node).flat().filter(isNode);

/** A file's statements, or undefined if php-parser rejects it, as it does some valid PHP. */
export function parse(code: string): Node[] | undefined {
  const { Engine } = load.phpParser();
  // A fresh engine each time: the lexer keeps state after an error.
  const engine = new Engine({ parser: { version: '8.5' }, lexer: { short_tags: true } });
  try {
    return engine.parseCode(code, '').children;
  } catch {
    return undefined;
  }
}

export function nameOf(node: string | Node | null | undefined): string | undefined {
  if (typeof node === 'string') return node;
  if (typeof node?.name !== 'string') return undefined;
  return node.resolution === 'rn' ? `namespace\\${node.name}` : node.name;
}
