// Files before and after a command, in one text. As in `git diff --word-diff`, [-this-] goes and {+this+} comes.
import { runCore } from './core.js';

export const PRUNE = 'sync --prune --force --no-see';

export const before = (diff) => diff.replace(/\{\+[^]*?\+\}/g, '').replace(/\[-([^]*?)-\]/g, '$1');
export const after = (diff) => diff.replace(/\[-[^]*?-\]/g, '').replace(/\{\+([^]*?)\+\}/g, '$1');

export const sideOf = (diffs, side) =>
  Object.fromEntries(Object.entries(diffs).map(([path, diff]) => [path, side(diff)]));

/** The command makes exactly these edits, and no other. */
export function expectEdits(args, diffs) {
  const outcome = runCore(sideOf(diffs, before), args);
  expect(outcome.files).toEqual(sideOf(diffs, after));
  return outcome;
}

/** The same, but any edit may be made to `others`. */
export function expectEditsAmong(others, args, diffs) {
  expect(runCore({ ...others, ...sideOf(diffs, before) }, args).files).toMatchObject(sideOf(diffs, after));
}

export const PINT = { 'pint.json': '{}' };
export const SYMFONY = { 'pint.json': '{"preset": "symfony"}' };
