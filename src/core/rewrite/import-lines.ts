// Where a new `use` statement goes.
import { foldCase } from '../bytes.js';
import { comparePaths } from '../links/selection.js';
import type { ImportStatement, Scope } from '../php/outline.js';
import { skipComment } from '../php/skip.js';
import type { FileEditor } from './file-editor.js';
import { ALPHABETICAL, BY_LENGTH, importedBy, orderOf } from './import-order.js';
import { importKindOf } from './style.js';

export function insertImports(editor: FileEditor, scope: Scope, names: string[]): void {
  const leading = scope.statements.filter(({ start }) => start < (scope.bodyStart ?? scope.end));
  const { text, style } = editor;
  const orders = style.sortsImportsByLength ? BY_LENGTH : ALPHABETICAL;
  const isOneList = style.formatter.mixesImports && orderOf(text, leading, orders) !== undefined;
  const peers = isOneList ? leading : leading.filter(({ items }) => items[0]?.isClass);
  const keyOf = orderOf(text, peers, orders);
  const sortKey = keyOf ?? foldCase;
  const sorted = names.toSorted((a, b) => comparePaths(sortKey(a), sortKey(b)));

  const first = peers[0] ?? leading[0];
  if (!first) {
    insertFirstImports(editor, scope, sorted);
    return;
  }
  if (peers.length === 0) {
    insertClassGroup(editor, leading, first, sorted);
    return;
  }
  for (const name of sorted) {
    const previous = peers.findLast(
      (statement) => !keyOf || keyOf(importedBy(text, statement)) <= keyOf(name),
    );
    if (previous) insertBelow(editor, previous, `use ${name};`);
    else editor.insertAbove(first.start, `use ${name};`);
  }
}

/** Classes come before functions. Constants come first in Laravel's style, and last in the others. */
function insertClassGroup(
  editor: FileEditor,
  others: ImportStatement[],
  first: ImportStatement,
  names: string[],
): void {
  const { lines, text, style } = editor;
  const firstFunction = others.find((statement) => importKindOf(text, statement) === 'function');
  const gap = style.separatesImports && lines.beginsLine(first.start) ? lines.ending(first.start) : '';
  const last = others.at(-1) ?? first;
  if (!firstFunction && style.formatter.putsConstImportsFirst && lines.endsLine(last.end)) {
    editor.insert(lines.nextStart(last.end), gap);
    for (const name of names) insertBelow(editor, last, `use ${name};`);
    return;
  }
  const { start } = firstFunction ?? first;
  for (const name of names) editor.insertAbove(start, `use ${name};`);
  if (lines.beginsLine(start)) editor.insert(lines.start(start), gap);
}

function insertBelow(editor: FileEditor, { start, end }: ImportStatement, text: string): void {
  const { lines } = editor;
  if (editor.text[end - 1] !== ';') editor.insertAbove(start, text);
  else if (editor.lineEndAfter(end) === undefined) editor.insert(end, ` ${text}`);
  else editor.insert(lines.nextStart(end), lines.indent(start) + text + lines.ending(end));
}

function insertFirstImports(editor: FileEditor, scope: Scope, names: string[]): void {
  const { lines, text } = editor;
  const opening = scope.headerEnd ?? scope.start;
  const headerEnd =
    scope.namespace || text[opening - 1] === '{' ? opening : afterFileComment(editor, opening);
  const statements = names.map((name) => `use ${name};`);
  if (editor.lineEndAfter(headerEnd) === undefined) {
    editor.insert(headerEnd, ` ${statements.join(' ')}`);
    return;
  }
  const eol = lines.ending(headerEnd);
  const below = lines.nextStart(headerEnd);
  const isSpaced = lines.endsLine(below);
  const indent = text[headerEnd - 1] === '{' ? lines.indent(isSpaced ? lines.nextStart(below) : below) : '';
  editor.insert(
    below,
    (isSpaced ? eol : '') + statements.map((statement) => indent + statement + eol).join(''),
  );
}

/** A comment that follows the opening tag or `declare` and stands apart from the code is about the file, and stays on top. */
function afterFileComment({ lines, text }: FileEditor, headerEnd: number): number {
  const SPACE = /[ \t\r\n]*/y;
  for (let end = headerEnd; ;) {
    SPACE.lastIndex = end;
    SPACE.test(text);
    end = skipComment(text, SPACE.lastIndex);
    if (end === SPACE.lastIndex) return headerEnd;
    if (lines.endsLine(end) && lines.endsLine(lines.nextStart(end))) return end;
  }
}
