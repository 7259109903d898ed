import type { Method, Outline, Span } from './outline.js';
import { attributeSyntaxOf } from './read-attributes.js';
import { chainSyntaxOf } from './read-pest.js';
import { Scanner } from './scanner.js';

const GROUP_PUNCTUATION = new Set(['#[', ',', ']']);

/** A method's code without what cannot change its behaviour: comments, layout, trailing commas, line ends and links. */
export function fingerprint(text: string, method: Method): string {
  const links = new Map(
    Array.from(attributeSyntaxOf(text, method).values(), ({ item }) => [item.start, item.end]),
  );
  const tokens: string[] = [];
  const scanner = new Scanner(text, method);
  let linkEnd = 0;
  while (!scanner.is('end')) {
    const { start, kind, previousKind, previousEnd } = scanner;
    linkEnd = links.get(start) ?? linkEnd;
    if (start >= linkEnd && !(start < method.head && GROUP_PUNCTUATION.has(kind))) {
      // `+ +` is not `++`, and the scanner reads operators a character at a time.
      const isSplit = start > previousEnd && kind === previousKind && '+-&'.includes(kind);
      if (previousKind === ',' && ')]}'.includes(kind) && start > method.head) tokens.pop();
      tokens.push(isSplit ? ` ${kind}` : scanner.source());
    }
    scanner.next();
  }
  return tokens.join('\0').replace(/\r\n?/g, '\n');
}

/** A test file's code without its comments, layout, imports and links. */
export function fileFingerprint(text: string, { scopes, classes, tests }: Outline): string {
  const skipped: Span[] = [
    ...scopes.flatMap(({ statements }) => statements),
    ...classes.flatMap(({ methods }) => methods),
    ...tests.flatMap((test) => chainSyntaxOf(text, test).calls.filter(({ args }) => args.length > 0)),
  ];
  const skippedEnds = new Map(skipped.map(({ start, end }) => [start, end]));
  const tokens = classes.flatMap(({ methods }) => methods.map((method) => fingerprint(text, method)));
  let skippedEnd = 0;
  const scanner = Scanner.ofFile(text);
  while (!scanner.is('end') && scanner.word() !== '__halt_compiler') {
    skippedEnd = skippedEnds.get(scanner.start) ?? skippedEnd;
    if (scanner.start >= skippedEnd) tokens.push(scanner.source());
    scanner.next();
  }
  return tokens.join('\0').replace(/\r\n?/g, '\n');
}
