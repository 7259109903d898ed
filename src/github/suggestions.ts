// Which edits can be offered as one-click suggestions, and how they read.
import { decodeForDisplay, encodingOf } from '../core/bytes.js';
import type { FileChange } from '../core/result/result.js';
import { fenced } from '../output/markdown/text.js';
import { hunksOf } from '../output/patch.js';

/** Lines of the pull request's head, both ends included. */
export interface LineRange {
  first: number;
  last: number;
}

export interface Suggestion extends LineRange {
  path: string;
  body: string;
}

// Larger reviews are known to time out.
const MOST_COMMENTS = 30;
const MOST_COMMENT_CHARACTERS = 65_536;

/** The lines that a review may comment on: those of each hunk of a file's `patch`. */
export function commentableRanges(patch: string | undefined): LineRange[] {
  return Array.from(
    patch?.matchAll(/(?:^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g) ?? [],
    ([, start, length = '1']) => ({
      first: Number(start),
      last: Number(start) + Number(length) - 1,
    }),
  );
}

/**
 * Turns edits into one review's suggestions, or undefined if they do not all fit in it. `prefix` leads
 * from the repository to the project: the edits' paths lack it, and GitHub's have it.
 */
export function suggester(
  prefix: string,
  ranges: Map<string, LineRange[]>,
): (edits: FileChange[]) => Suggestion[] | undefined {
  // It is asked again and again, with one more edit each time.
  const known = new WeakMap<FileChange, Suggestion[] | undefined>();
  return (edits) => {
    const all = edits.flatMap((edit) => {
      const path = prefix + edit.path;
      const open = ranges.get(path) ?? [];
      if (!known.has(edit) && open.length > 0)
        known.set(edit, suggestionsFor(path, edit.before, edit.after, open));
      return known.get(edit);
    });
    return all.length <= MOST_COMMENTS && all.every((suggestion) => suggestion !== undefined)
      ? all
      : undefined;
  };
}

/** Undefined if any of the file's edits cannot be one. */
function suggestionsFor(
  path: string,
  before: string,
  after: string,
  ranges: LineRange[],
): Suggestion[] | undefined {
  const original = before.split('\n');
  const fits = (first: number, last: number) =>
    ranges.some((range) => range.first <= first && last <= range.last);
  const edits: (LineRange & { lines: string[] })[] = [];
  for (const { oldStart, oldLines, lines } of hunksOf(before, after, 0)) {
    const added = lines.filter((line) => line.startsWith('+')).map((line) => line.slice(1));
    const previous = edits.at(-1);
    // A suggestion replaces lines, so a mere insertion takes a neighbour with it.
    if (oldLines > 0) edits.push({ first: oldStart, last: oldStart + oldLines - 1, lines: added });
    else if (fits(oldStart, oldStart))
      edits.push({ first: oldStart, last: oldStart, lines: [...added, original[oldStart - 1] ?? ''] });
    else if (previous?.last === oldStart - 1) previous.lines = previous.lines.concat(added);
    else
      edits.push({
        first: oldStart - 1,
        last: oldStart - 1,
        lines: [original[oldStart - 2] ?? '', ...added],
      });
  }

  const suggestions = edits.map(({ first, last, lines }) => {
    const bytes = lines.map((line) => `${line.replace(/\r$/, '')}\n`).join('');
    const body = `This links the code with its tests. Apply all of testlink's suggestions together.\n\n${fenced(decodeForDisplay(bytes), 'suggestion')}`;
    // A comment is UTF-8, and Markdown reads a lone CR as a line end.
    const isOfferable =
      encodingOf(bytes) !== 'other' && !bytes.includes('\r') && body.length <= MOST_COMMENT_CHARACTERS;
    return isOfferable && fits(first, last) ? { path, first, last, body } : undefined;
  });
  // Nothing says that GitHub keeps the other bytes of a file that is not UTF-8.
  return encodingOf(before) !== 'other' && suggestions.every((suggestion) => suggestion !== undefined)
    ? suggestions
    : undefined;
}
