// Which edits can be offered as one-click suggestions, and how they read.
import { encodingOf, readable } from '../core/php/bytes.js';
import type { Gate } from '../core/rewrite/carry-out.js';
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

/** Lets a placeholder or link through only if every one of its edits fits in the review. */
export class SuggestionGate implements Gate {
  /** Whether anything was turned away. */
  hasRefused = false;
  private readonly byPath = new Map<string, Suggestion[]>();

  constructor(
    /** From the repository to the project. The core's paths lack it, GitHub's have it. */
    private readonly prefix: string,
    private readonly ranges: Map<string, LineRange[]>,
    private readonly read: (path: string) => string | undefined,
  ) {}

  get suggestions(): Suggestion[] {
    return [...this.byPath.values()].flat();
  }

  isOpenTo(path: string): boolean {
    const isOpen =
      !!this.ranges.get(this.prefix + path)?.length &&
      (this.byPath.has(path) || this.suggestions.length < MOST_COMMENTS);
    this.hasRefused ||= !isOpen;
    return isOpen;
  }

  take(texts: Map<string, string>): boolean {
    const trial = new Map<string, Suggestion[] | undefined>(this.byPath);
    for (const [path, after] of texts) {
      trial.set(
        path,
        suggestionsFor(
          this.prefix + path,
          this.read(path) ?? '',
          after,
          this.ranges.get(this.prefix + path) ?? [],
        ),
      );
    }
    const all = [...trial.values()].flat();
    if (all.length > MOST_COMMENTS || all.includes(undefined)) {
      this.hasRefused = true;
      return false;
    }
    for (const [path, suggestions] of trial) this.byPath.set(path, suggestions ?? []);
    return true;
  }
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
    const body = `This links the code with its tests. Apply all of testlink's suggestions together.\n\n${fenced(readable(bytes), 'suggestion')}`;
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
