import type { Method } from './outline.js';
import { Scanner } from './scanner.js';

/** A method's code without what cannot change its behaviour: comments, layout, line ends and links. */
export function fingerprint(text: string, method: Method): string {
  const links = new Set(method.markers.map((marker) => marker.form === 'attribute' && marker.item.start));
  const attributes = method.attributes.filter(({ start }) => !links.has(start));
  const tokens: string[] = [];
  for (const span of [...attributes, { start: method.head, end: method.end }]) {
    const scanner = new Scanner(text, span);
    while (!scanner.is('end')) {
      // `+ +` is not `++`, and the scanner reads operators a character at a time.
      const isSplit = scanner.start > scanner.previousEnd && scanner.is(scanner.previousKind);
      tokens.push(isSplit && '+-&'.includes(scanner.kind) ? ` ${scanner.kind}` : scanner.source());
      scanner.next();
    }
  }
  return tokens.join('\0').replace(/\r\n?/g, '\n');
}
