import { diffArrays } from 'diff';
import type { Span } from '../core/php/outline.js';

/** Whole lines of one text, and those that stand in their place in another. */
export interface LineChange {
  before: Span;
  after: Span;
}

// A diff takes quadratic time in the number of changed lines.
const MOST_CHANGED_LINES = 2000;

const linesOf = (text: string): string[] => text.split(/(?<=\n|\r(?!\n))/);

export function lineChanges(before: string, after: string): LineChange[] {
  if (before === after) return [];
  const parts = diffArrays(linesOf(before), linesOf(after), { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [{ before: { start: 0, end: before.length }, after: { start: 0, end: after.length } }];

  const changes: LineChange[] = [];
  let [old, now] = [0, 0];
  let open: LineChange | undefined;
  for (const { value, added, removed } of parts) {
    if (!added && !removed) open = undefined;
    else if (!open)
      changes.push((open = { before: { start: old, end: old }, after: { start: now, end: now } }));
    const { length } = value.join('');
    if (!added) old += length;
    if (!removed) now += length;
    if (open) [open.before.end, open.after.end] = [old, now];
  }
  return changes;
}
