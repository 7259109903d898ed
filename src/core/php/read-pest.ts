import { argumentFor, evaluate, readArguments, valueSource } from './arguments.js';
import { extended } from './compact.js';
import { markerValue } from './marker-value.js';
import type { Argument, Marker, PestTest, Role, Scope, Span } from './outline.js';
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
      const value = markerValue(scanner.text, scope, arg);
      markers = extended(markers, { form: 'call', role, at, value, unimportedAs: undefined });
      syntax?.markers.set(at, { call, arg });
    }
  }
  const isFileEnd = scanner.is('end') && scanner.start >= scanner.text.length;
  if (isFileEnd || scanner.is('variable') || (scanner.is('name') && !WORD_OPERATORS.has(scanner.word()))) {
    throw scanner.unexpected('";"');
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
