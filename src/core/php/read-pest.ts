import type { Bytes } from '../bytes.js';
import { withItem } from '../small-lists.js';
import { argumentFor, evaluate, readArguments, valueSource } from './arguments.js';
import { intern } from './intern.js';
import { markerValue } from './marker-value.js';
import type { Argument, Marker, MarkerValue, PestBinding, PestTest, Role, Scope, Span } from './outline.js';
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

const BINDING_CALLS = new Set(['uses', 'use', 'extend', 'extends']);

export interface Chain {
  markers: Marker[];
  /** Link calls after `->expect()`. Pest makes those on the value under test. */
  afterExpect: Marker[];
}

/** Reads `->a(...)->b`, if that follows. */
export function readChain(scanner: Scanner, scope: Scope, syntax?: ChainSyntax): Chain {
  const chain: Chain = { markers: [], afterExpect: [] };
  let isAfterExpect = false;
  while (scanner.is('->')) {
    const call = readCall(scanner, (name) => CALL_ROLES.has(name));
    const role = CALL_ROLES.get(call.name);
    isAfterExpect ||= call.name === 'expect';
    syntax?.calls.push(isAfterExpect ? { ...call, args: [] } : call);
    if (!role) continue;
    for (const [arg, value] of valuesOf(scanner.text, scope, role, call.args)) {
      const at = call.args.length > 1 ? arg.start : call.start;
      const marker: Marker = { form: 'call', role, at, value, unimportedAs: undefined };
      if (!isAfterExpect) {
        chain.markers = withItem(chain.markers, marker);
        syntax?.markers.set(at, { call, arg });
      } else if (isPlainlyLink(marker)) chain.afterExpect.push(marker);
    }
  }
  return chain;
}

/** Reads one `->name(...)`. Splitting arguments takes time, so only the wanted ones are. */
function readCall(scanner: Scanner, wantsArguments: (name: string) => boolean): Call {
  const { start } = scanner;
  scanner.next();
  if (!scanner.is('name') && !scanner.is('variable') && !scanner.is('{')) throw scanner.unexpected('a name');
  const name = scanner.word();
  scanner.skip();
  const args = scanner.is('(') && wantsArguments(name) ? readArguments(scanner) : [];
  if (scanner.is('(')) scanner.skip();
  return { name, start, args, end: scanner.previousEnd };
}

/** One value an argument, except that the attribute's form, `(Cart::class, 'add')`, is one mistake. */
function valuesOf(text: string, scope: Scope, role: Role, args: Argument[]): [Argument, MarkerValue][] {
  const values: [Argument, MarkerValue][] = [];
  for (const arg of args) {
    const previous = values.at(-1);
    const source = valueSource(text, arg);
    const method = previous && /^["'](?:::)?([\w\x80-\xff]+)(?:\(\))?["']$/.exec(source)?.[1];
    const classSource = method ? valueSource(text, previous[0]) : '';
    // In ('Cart', 'Bill'), both are classes.
    if (!method || (/^.[A-Z]/.test(source) && !/::class$/i.test(classSource))) {
      values.push([arg, markerValue(text, scope, role, arg)]);
    } else if (previous[1].type === 'target' && previous[1].member === undefined) {
      const meant = `${classSource}.'::${method}'`;
      previous[1] = { type: 'malformed', source: `${classSource}, ${source}`, meant };
    } else values.push([arg, { type: 'malformed', source }]);
  }
  return values;
}

/** Other objects have a `links()` too, as in a paginator's `->links('pagination::simple')`. */
export function isPlainlyLink({ role, value }: Marker): boolean {
  if (role === 'covers' || value.type === 'placeholder') return true;
  if (value.type !== 'target') return /::class\b/i.test(value.source);
  return /^[A-Z]|\\/.test(value.className) && (value.member !== undefined || value.className.includes('\\'));
}

/** Reads the classes and folders of `uses(A::class)->in('Unit')` or `pest()->extend(A::class)`. */
export function readBinding(text: string, scope: Scope, headArgs: Argument[], chain: Span): PestBinding {
  const constants = (args: Argument[]) => args.map((arg) => evaluate(valueSource(text, arg), scope)?.text);
  const names = constants(headArgs);
  let folders: Bytes[] | undefined;
  for (const scanner = new Scanner(text, chain); scanner.is('->');) {
    const { name, args } = readCall(scanner, () => true);
    if (BINDING_CALLS.has(name)) names.push(...constants(args));
    // A computed folder, such as __DIR__, may be any below the file.
    else if (name === 'in') folders = [...(folders ?? []), ...constants(args).map((folder) => folder ?? '')];
  }
  return { classNames: names.flatMap((name) => name?.replace(/^\\/, '') ?? []), folders };
}

/** Throws if a chain's statement lacks its semicolon. */
export function expectChainEnd(scanner: Scanner): void {
  const isFileEnd = scanner.is('end') && scanner.start >= scanner.text.length;
  if (isFileEnd || scanner.is('variable') || (scanner.is('name') && !WORD_OPERATORS.has(scanner.word())))
    throw scanner.unexpected('";"');
}

/** The markers of the tests that lie anywhere in a span, or undefined if no test does. */
export function testsWithin(text: string, span: Span, scope: Scope): Marker[] | undefined {
  if (!/\((?<=(?:test|it|links|linksAndCovers)\s*\()/i.test(text.slice(span.start, span.end)))
    return undefined;
  let markers: Marker[] | undefined;
  const scanner = new Scanner(text, span);
  while (!scanner.is('end')) {
    // A test that some other function made.
    if (
      scanner.is('->') &&
      /^->\s*links(?:AndCovers)?\b/i.test(text.slice(scanner.start, scanner.start + 80))
    ) {
      const links = readChain(scanner, scope).markers.filter(isPlainlyLink);
      if (links.length > 0) markers = (markers ?? []).concat(links);
      continue;
    }
    const isTest = /^\\?(?:test|it)$/.test(scanner.word()) && !scanner.isMember();
    scanner.next();
    // With no argument, test() is the running test.
    if (!isTest || !scanner.is('(') || !/[^()\s]/.test(text.slice(scanner.start, scanner.take().end)))
      continue;
    markers ??= [];
    const chain = readChain(scanner, scope);
    for (const marker of [...chain.markers, ...chain.afterExpect]) markers.push(marker);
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
  const description = arg && evaluate(valueSource(text, arg), scope)?.text;
  return description && intern(description);
}
