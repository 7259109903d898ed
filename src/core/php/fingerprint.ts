import type { Method } from './outline.js';
import { attributeSyntaxOf } from './read-attributes.js';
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
