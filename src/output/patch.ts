import { formatPatch, structuredPatch, type StructuredPatchHunk } from 'diff';
import type { FileChange } from '../core/result/result.js';

// A diff takes time with the square of its edits. Past this many, the whole file is one hunk.
const MOST_EDITS = 4000;

export function hunksOf(before: string, after: string, context: number): StructuredPatchHunk[] {
  const patch = structuredPatch('', '', before, after, '', '', { context, maxEditLength: MOST_EDITS });
  if (patch) return patch.hunks;
  const whole = (sign: string, text: string) => {
    const lines = text
      .replace(/\n$/, '')
      .split('\n')
      .map((line) => sign + line);
    return {
      count: lines.length,
      lines: text.endsWith('\n') ? lines : [...lines, '\\ No newline at end of file'],
    };
  };
  const [old, fresh] = [whole('-', before), whole('+', after)];
  return [
    {
      oldStart: 1,
      oldLines: old.count,
      newStart: 1,
      newLines: fresh.count,
      lines: [...old.lines, ...fresh.lines],
    },
  ];
}

/** A unified diff that `git apply` takes, as bytes. */
export function patchOf({ path, before, after }: FileChange, prefix = ''): string {
  const [oldFileName, newFileName] = [`a/${prefix}${path}`, `b/${prefix}${path}`];
  const hunks = hunksOf(before, after, 3);
  return formatPatch({
    oldFileName,
    newFileName,
    oldHeader: undefined,
    newHeader: undefined,
    hunks,
    isGit: true,
  });
}

/** Maps a line of one text to the same line of another. An edited line maps to where its edit begins. */
export function lineMapper(from: string, to: string): (line: number) => number {
  const hunks = from === to ? [] : hunksOf(from.replaceAll('\r\n', '\n'), to.replaceAll('\r\n', '\n'), 0);
  return (line) => {
    const hunk = hunks.findLast(({ oldStart }) => oldStart <= line);
    if (!hunk) return line;
    const past = line - hunk.oldStart - hunk.oldLines;
    return past < 0 ? hunk.newStart : hunk.newStart + hunk.newLines + past;
  };
}
