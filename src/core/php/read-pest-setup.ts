import type { Bytes } from '../bytes.js';
import { QUALIFIED_NAME, resolveName } from './names.js';
import type { Outline, Scope, Span } from './outline.js';
import { Scanner } from './scanner.js';
import { skipNested } from './skip.js';

/** What a Pest file says outside its tests. Only `discover` needs it, so it is no part of the outline. */
export interface PestSetup {
  /** Each `beforeEach`: its arguments, and the part of the file whose tests it prepares. */
  hooks: { code: Span; range: Span }[];
  /** The classes in `covers()` and `mutates()`. */
  covered: Bytes[];
}

export function readPestSetup(text: string, { tests }: Outline, scope: Scope): PestSetup {
  const setup: PestSetup = { hooks: [], covered: [] };
  const testEnds = new Map(tests.map(({ start, end }) => [start, end]));
  const ranges: Span[] = [{ start: 0, end: text.length }];
  let scanner = Scanner.ofFile(text);
  while (!scanner.is('end') && scanner.word() !== '__halt_compiler') {
    const { start } = scanner;
    const testEnd = testEnds.get(start);
    const word = scanner.isMember() ? '' : scanner.word();
    if (testEnd === undefined) scanner.next();
    else scanner = new Scanner(text, { start: testEnd, end: text.length });
    if (!scanner.is('(')) continue;
    const range = ranges.findLast(({ end }) => end > start) ?? { start, end: start };
    if (word === 'describe') ranges.push({ start, end: skipNested(text, scanner.start) });
    else if (word === 'beforeeach') setup.hooks.push({ code: scanner.take(), range });
    else if (word === 'covers' || word === 'mutates')
      setup.covered.push(...classesIn(text, scanner.take(), scope));
  }
  return setup;
}

/** Each `X::class` in a piece of code. */
export function classesIn(text: string, { start, end }: Span, scope: Scope): Bytes[] {
  const names = text.slice(start, end).matchAll(new RegExp(`(${QUALIFIED_NAME})::class`, 'g'));
  return Array.from(names, ([, name = '']) => resolveName(name, scope).text);
}
