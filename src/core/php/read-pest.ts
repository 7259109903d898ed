import { argumentFor, evaluate, readArguments, valueSource } from './arguments.js';
import { extended } from './compact.js';
import { markerValue } from './marker-value.js';
import type { Call, Marker, Role, Scope } from './outline.js';
import type { Scanner } from './scanner.js';

export interface Chain {
  head: Call;
  /** Each call and property after `head`. */
  calls: Call[];
  markers: Marker[];
}

const CALL_ROLES = new Map<string, Role>([
  ['linksandcovers', 'covers'],
  ['links', 'links'],
]);
const WORD_OPERATORS = new Set(['and', 'or', 'xor', 'instanceof']);

/** Reads `name(...)->a(...)->b`, from the bracket after the name that began at `start`. */
export function readChain(scanner: Scanner, scope: Scope, name: string, start: number): Chain {
  const head = { name, start, args: readArguments(scanner), end: scanner.previousEnd };
  const chain: Chain = { head, calls: [], markers: [] };
  while (scanner.is('->')) {
    const arrow = scanner.start;
    scanner.next();
    if (!['name', 'variable', '{'].includes(scanner.kind)) throw scanner.unexpected('a name');
    const callName = scanner.word();
    scanner.skip();
    const role = CALL_ROLES.get(callName);
    const args = role && scanner.is('(') ? readArguments(scanner) : [];
    if (scanner.is('(')) scanner.skip();
    const call = { name: callName, start: arrow, args, end: scanner.previousEnd };
    chain.calls = extended(chain.calls, call);
    if (!role) continue;
    for (const arg of args) {
      const at = args.length > 1 ? arg.start : arrow;
      chain.markers = extended(chain.markers, {
        form: 'call',
        role,
        at,
        value: markerValue(scanner.text, scope, arg),
        call,
        arg,
      });
    }
  }
  const isFileEnd = scanner.is('end') && scanner.start >= scanner.text.length;
  if (isFileEnd || scanner.is('variable') || (scanner.is('name') && !WORD_OPERATORS.has(scanner.word()))) {
    throw scanner.unexpected('";"');
  }
  return chain;
}

/** The description given to `test()`, `it()` or `describe()`, unless it is computed. */
export function descriptionOf(head: Call, text: string, scope: Scope): string | undefined {
  const arg = argumentFor(head.args, 0, 'description');
  return arg && evaluate(valueSource(text, arg), scope)?.text;
}
