// Where a new `use` statement goes.
import { comparePaths } from '../commands/selection.js';
import { fold } from '../php/bytes.js';
import type { ImportStatement, Scope } from '../php/outline.js';
import { skipComment } from '../php/skim.js';
import type { Draft } from './draft.js';

// The orders that formatters keep imports in: by segment, without case, and by byte.
const SORT_KEYS = [(name: string) => fold(name).replaceAll('\\', ' '), fold, (name: string) => name];

const nameOf = ({ items }: ImportStatement): string => items[0]?.name ?? '';

export function insertImports(draft: Draft, scope: Scope, names: string[]): void {
  const leading = scope.statements.filter(({ start }) => start < (scope.bodyStart ?? scope.end));
  const ofClasses = leading.filter(({ items }) => items[0]?.isClass);
  const keyOf = SORT_KEYS.find((key) =>
    ofClasses
      .map((statement) => key(nameOf(statement)))
      .every((name, index, all) => (all[index - 1] ?? '') <= name),
  );
  const sorted = names.toSorted((a, b) => comparePaths((keyOf ?? fold)(a), (keyOf ?? fold)(b)));

  const first = ofClasses[0] ?? leading[0];
  if (!first) {
    insertFirstImports(draft, scope, sorted);
    return;
  }
  for (const name of sorted) {
    const previous = ofClasses.findLast((statement) => !keyOf || keyOf(nameOf(statement)) <= keyOf(name));
    if (previous) insertBelow(draft, previous, `use ${name};`);
    else draft.insertAbove(first.start, `use ${name};`);
  }
}

function insertBelow(draft: Draft, { start, end }: ImportStatement, text: string): void {
  const { lines } = draft;
  if (draft.text[end - 1] !== ';') draft.insertAbove(start, text);
  else if (draft.lineEndAfter(end) === undefined) draft.insert(end, ` ${text}`);
  else draft.insert(lines.nextStart(end), lines.indent(start) + text + lines.ending(end));
}

function insertFirstImports(draft: Draft, scope: Scope, names: string[]): void {
  const { lines, text } = draft;
  const opening = scope.headerEnd ?? scope.start;
  const headerEnd = scope.namespace || text[opening - 1] === '{' ? opening : afterFileComment(draft, opening);
  const statements = names.map((name) => `use ${name};`);
  if (draft.lineEndAfter(headerEnd) === undefined) {
    draft.insert(headerEnd, ` ${statements.join(' ')}`);
    return;
  }
  const eol = lines.ending(headerEnd);
  const below = lines.nextStart(headerEnd);
  const isSpaced = lines.endsLine(below);
  const indent = text[headerEnd - 1] === '{' ? lines.indent(isSpaced ? lines.nextStart(below) : below) : '';
  draft.insert(
    below,
    (isSpaced ? eol : '') + statements.map((statement) => indent + statement + eol).join(''),
  );
}

/** A comment that follows the opening tag or `declare` and stands apart from the code is about the file, and stays on top. */
function afterFileComment({ lines, text }: Draft, headerEnd: number): number {
  const SPACE = /[ \t\r\n]*/y;
  for (let end = headerEnd; ;) {
    SPACE.lastIndex = end;
    SPACE.test(text);
    end = skipComment(text, SPACE.lastIndex);
    if (end === SPACE.lastIndex) return headerEnd;
    if (lines.endsLine(end) && lines.endsLine(lines.nextStart(end))) return end;
  }
}
