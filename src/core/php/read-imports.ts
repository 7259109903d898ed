import { foldCase } from '../bytes.js';
import { rightSized } from '../small-lists.js';
import { shortName } from './names.js';
import type { Import, Scope } from './outline.js';
import type { Scanner } from './scanner.js';

/** Reads a `use` statement, from after the keyword at `start`, into the scope. */
export function readImports(scanner: Scanner, scope: Scope, start: number): void {
  const items: Import[] = [];
  const areClasses = readsClass(scanner);
  let prefix = '';
  for (;;) {
    const itemStart = scanner.start;
    const isClass = areClasses && (!prefix || readsClass(scanner));
    const name = (prefix + scanner.name()).replace(/^\\/, '');
    if (!prefix && name.endsWith('\\') && scanner.accept('{')) {
      prefix = name;
      continue;
    }
    let alias = shortName(name);
    if (scanner.word() === 'as') {
      scanner.next();
      alias = scanner.name();
    }
    const comma = scanner.is(',') ? scanner.start : undefined;
    const item = { start: itemStart, end: scanner.previousEnd, comma, name, alias, isClass };
    items.push(item);
    if (isClass) scope.imports.set(foldCase(alias), item);
    if (!scanner.accept(',') || scanner.is('}')) break;
  }
  if (prefix) scanner.expect('}');
  // A closing tag ends the statement too, but is not part of it.
  const end = scanner.source() === ';' ? scanner.end : scanner.previousEnd;
  scanner.expect(';');
  scope.statements.push({ start, end, items: rightSized(items) });
  if (scope.resolved.size > 0) scope.resolved.clear();
}

function readsClass(scanner: Scanner): boolean {
  const word = scanner.word();
  if (word !== 'function' && word !== 'const') return true;
  scanner.next();
  return false;
}
