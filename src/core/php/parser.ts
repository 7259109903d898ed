import load from '../libraries.cjs';
import { addShortcuts, type EngineParts } from './parser-shortcuts.js';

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
  body?: Node[] | Node | null;
  children?: Node[];
  items?: Node[];
  uses?: Node[];
  test?: Node;
  alternate?: Node | null;
  trueExpr?: Node | null;
  falseExpr?: Node;
  source?: Node;
  target?: Node;
  operator?: string;
  parenthesizedExpression?: boolean;
  unpack?: boolean;
  variadic?: boolean;
  byref?: boolean;
  variable?: Node | null;
  constants?: Node[];
  properties?: Node[] | Node;
  adaptations?: Node[] | null;
  trait?: Node | null;
  traits?: Node[];
  method?: string | Node;
  as?: Node | null;
  arguments?: Node[];
  extends?: Node | null;
}

export const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'kind' in value;

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) children.push(item);
    } else if (isNode(value)) children.push(value);
  }
  return children;
}

/** The members of a class, or the one body of anything else. */
export const bodyOf = (node: Node | undefined): Node[] =>
  Array.isArray(node?.body) ? node.body : node?.body ? [node.body] : [];

type Engine = InstanceType<ReturnType<typeof load.phpParser>['Engine']>;

function newEngine(): Engine {
  const made = new (load.phpParser().Engine)({ parser: { version: '8.5' }, lexer: { short_tags: true } });
  addShortcuts(made as unknown as EngineParts);
  return made;
}

let engine: Engine | undefined;

/** A file's statements, or undefined if php-parser rejects it, as it does some valid PHP. */
export const parseFile = (text: string): Node[] | undefined => statementsOf(text, true);

/** The first statement of code that has no opening tag. */
export const parseStatement = (code: string): Node | undefined => statementsOf(code, false)?.[0];

function statementsOf(code: string, isFile: boolean): Node[] | undefined {
  engine ??= newEngine();
  // It lacks PHP 8.5's `(void)`, which changes nothing that we read.
  const known = code.replace(/\(void\)(?<=[;{}]\s{0,200}\(void\))/gi, '');
  try {
    return (isFile ? engine.parseCode(known, '') : engine.parseEval(known)).children;
  } catch {
    // The lexer keeps state after an error.
    engine = undefined;
    // Of PHP 8.5's `clone()`, php-parser takes only some forms.
    const asFunction = code.replace(/\bclone\s*\(/gi, 'clone_(');
    return asFunction === code ? undefined : statementsOf(asFunction, isFile);
  }
}

export function nameOf(node: string | Node | null | undefined): string | undefined {
  if (typeof node === 'string') return node;
  if (typeof node?.name !== 'string') return undefined;
  return node.resolution === 'rn' ? `namespace\\${node.name}` : node.name;
}
