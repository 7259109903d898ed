import { argumentFor, evaluate, readArguments, valueSource } from './arguments.js';
import { extended } from './compact.js';
import { markerValue } from './marker-value.js';
import type { Argument, Marker, MarkerValue, PestTest, Role, Scope, Span } from './outline.js';
import { Scanner } from './scanner.js';

/** A call or a property in a chain. It starts at its arrow. */
export interface Call extends Span {
  /** In lower case. */
  name: string;
  /** Only those of a link call. */
  args: Argument[];
}

export interface ChainSyntax {
  calls: Call[];
  /** By each marker's `at`. */
  markers: Map<number, { call: Call; arg: Argument }>;
}

const CALL_ROLES = new Map<string, Role>([
  ['linksandcovers', 'covers'],
  ['links', 'links'],
]);
const WORD_OPERATORS = new Set(['and', 'or', 'xor', 'instanceof']);

/** Reads `->a(...)->b`, if that follows, and returns the markers in it. */
export function readChain(scanner: Scanner, scope: Scope, syntax?: ChainSyntax): Marker[] {
  let markers: Marker[] = [];
  while (scanner.is('->')) {
    const { start } = scanner;
    scanner.next();
    if (!scanner.is('name') && !scanner.is('variable') && !scanner.is('{'))
      throw scanner.unexpected('a name');
    const name = scanner.word();
    scanner.skip();
    const role = CALL_ROLES.get(name);
    const args = role && scanner.is('(') ? readArguments(scanner) : [];
    if (scanner.is('(')) scanner.skip();
    const call = { name, start, args, end: scanner.previousEnd };
    syntax?.calls.push(call);
    if (!role) continue;
    for (const arg of args) {
      const at = args.length > 1 ? arg.start : start;
      const source = valueSource(scanner.text, arg);
      // As in the attribute's `(Cart::class, 'add')`, where 'add' would be taken for a class and pruned.
      const isMethodAlone = arg !== args[0] && /^["'][a-z_]\w*["']$/.test(source);
      const value: MarkerValue = isMethodAlone
        ? { type: 'malformed', source }
        : markerValue(scanner.text, scope, role, arg);
      markers = extended(markers, { form: 'call', role, at, value, unimportedAs: undefined });
      syntax?.markers.set(at, { call, arg });
    }
  }
  return markers;
}

/** Throws if a chain's statement lacks its semicolon. */
export function expectChainEnd(scanner: Scanner): void {
  const isFileEnd = scanner.is('end') && scanner.start >= scanner.text.length;
  if (isFileEnd || scanner.is('variable') || (scanner.is('name') && !WORD_OPERATORS.has(scanner.word())))
    throw scanner.unexpected('";"');
}

/** The markers of the tests that lie anywhere in a span, or undefined if no test does. */
export function testsWithin(text: string, span: Span, scope: Scope): Marker[] | undefined {
  if (!/(?:test|it)\s*\(/i.test(text.slice(span.start, span.end))) return undefined;
  let markers: Marker[] | undefined;
  const scanner = new Scanner(text, span);
  while (!scanner.is('end')) {
    const isTest = /^\\?(?:test|it)$/.test(scanner.word()) && !scanner.isMember();
    scanner.next();
    // With no argument, test() is the running test.
    if (!isTest || !scanner.is('(') || !/[^()\s]/.test(text.slice(scanner.start, scanner.take().end)))
      continue;
    markers ??= [];
    for (const marker of readChain(scanner, scope)) markers.push(marker);
  }
  return markers;
}

export function chainSyntaxOf(text: string, test: PestTest): ChainSyntax {
  const syntax: ChainSyntax = { calls: [], markers: new Map() };
  readChain(new Scanner(text, { start: test.headEnd, end: test.end }), test.scope, syntax);
  return syntax;
}

/** The description given to `test()`, `it()` or `describe()`, unless it is computed. */
export function descriptionOf(args: Argument[], text: string, scope: Scope): string | undefined {
  const arg = argumentFor(args, 0, 'description');
  return arg && evaluate(valueSource(text, arg), scope)?.text;
}
