import { withItem } from '../small-lists.js';
import { isRelativeClass, QUALIFIED_NAME, resolveName } from './names.js';
import type { Argument, Scope } from './outline.js';
import { nameOf, type Node, parseStatement } from './parser.js';
import type { Scanner } from './scanner.js';
import { unquote } from './strings.js';

/** The value of a constant expression. */
export interface Constant {
  text: string;
  /** If it begins with `Name::class` and nothing imports that name, the name. */
  unimported?: string | undefined;
}

// A lone string and the spellings that we write ourselves, which are nearly all there are, need no parser.
const PLAIN_STRING = /^(?:'[^']*'|"[^"$]*")$/;
const PLAIN_CLASS = new RegExp(String.raw`^(${QUALIFIED_NAME})::class(?: ?\. ?'([^'\\]*)')?$`);

/** Splits the argument list that opens at the scanner's token. */
export function readArguments(scanner: Scanner): Argument[] {
  let args: Argument[] = [];
  scanner.expect('(');
  while (!scanner.accept(')')) {
    if (scanner.is(',')) throw scanner.unexpected();
    const { start } = scanner;
    let name: string | undefined;
    let valueStart = start;
    if (scanner.accept('name') && scanner.is(':')) {
      name = scanner.text.slice(start, scanner.previousEnd);
      scanner.next();
      valueStart = scanner.start;
    }
    while (!scanner.is(',') && !scanner.is(')')) {
      if (scanner.is(';') || scanner.is('end')) throw scanner.unexpected('")"');
      scanner.skip();
    }
    const comma = scanner.is(',') ? scanner.start : undefined;
    args = withItem(args, { start, end: scanner.previousEnd, comma, name, valueStart });
    scanner.accept(',');
  }
  return args;
}

export function argumentFor(args: Argument[], position: number, name: string): Argument | undefined {
  const positional = args[position];
  return positional && !positional.name ? positional : args.find((arg) => arg.name === name);
}

export const valueSource = (text: string, arg: Argument): string => text.slice(arg.valueStart, arg.end);

/** Undefined if only running the code would tell. */
export function evaluate(source: string, scope: Scope): Constant | undefined {
  if (PLAIN_STRING.test(source)) return { text: unquote(source), unimported: undefined };
  const plain = PLAIN_CLASS.exec(source);
  if (plain) return classConstant(plain[1], scope, plain[2]);

  const pending = [parseStatement(`(${source}\n);`)?.expression];
  const parts: Constant[] = [];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node?.kind === 'bin' && node.type === '.') {
      pending.push(node.right, node.left);
      continue;
    }
    const part = node && evaluateOperand(node, scope);
    if (!part) return undefined;
    parts.push(part);
  }
  return { text: parts.map((part) => part.text).join(''), unimported: parts[0]?.unimported };
}

function evaluateOperand(node: Node, scope: Scope): Constant | undefined {
  if (node.kind === 'string' && node.raw) return { text: unquote(node.raw) };
  if (node.kind === 'nowdoc' && typeof node.value === 'string') return { text: node.value };
  if (node.kind === 'staticlookup' && node.what?.kind === 'name' && node.offset?.kind === 'identifier') {
    if (nameOf(node.offset)?.toLowerCase() === 'class') return classConstant(nameOf(node.what), scope);
  }
  return undefined;
}

function classConstant(name: string | undefined, scope: Scope, suffix = ''): Constant | undefined {
  if (!name || isRelativeClass(name)) return undefined;
  const resolved = resolveName(name, scope);
  return suffix ? { text: resolved.text + suffix, unimported: resolved.unimported } : resolved;
}
