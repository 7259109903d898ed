// The orders that formatters keep imports in.
import { type Bytes, foldCase } from '../bytes.js';
import type { ImportStatement } from '../php/outline.js';

/** Takes what follows `use`, such as `App\Cart as Basket`. */
export type SortKey = (imported: Bytes) => string;

const asWritten: SortKey = (imported) => imported;
const withoutKind: SortKey = (imported) => imported.replace(/^(?:function|const) +/, '');
const bySegment: SortKey = (imported) => foldCase(imported).replaceAll('\\', ' ').replaceAll('{', '');

export const ALPHABETICAL = [bySegment, foldCase, asWritten].map(
  (key): SortKey =>
    (imported) =>
      key(withoutKind(imported)),
);

export const BY_LENGTH = [foldCase, asWritten].map(
  (key): SortKey =>
    (imported) =>
      String(imported.length).padStart(6, '0') + key(imported),
);

export const importedBy = (text: Bytes, { start, end }: ImportStatement): Bytes =>
  text.slice(start + 'use'.length, end).replace(/^[ \t\r\n]*\\?|;$/g, '');

/** The first of the orders that the statements are in. */
export function orderOf(text: Bytes, statements: ImportStatement[], orders: SortKey[]): SortKey | undefined {
  return orders.find((key) =>
    statements
      .map((statement) => key(importedBy(text, statement)))
      .every((name, index, all) => (all[index - 1] ?? '') <= name),
  );
}
