import type { FileChange, Result } from '../../core/result/result.js';
import type { EditFilter } from '../../core/rewrite/apply-changes.js';
import type { Client } from '../../github/client.js';
import { diffOf } from '../../github/review.js';
import { suggester, type Suggestion } from '../../github/suggestions.js';

export type Review =
  | { suggestions: Suggestion[]; files: FileChange[]; changes: number }
  /** The pull request has a newer head. */
  | { isOutdated: true }
  | { error: unknown };

/** The part of the fix whose every edit is on a line of the pull request's diff. */
export async function planReview(
  client: Client,
  number: number,
  head: string,
  prefix: string,
  fixWithin: (accepts: EditFilter) => Promise<Result>,
): Promise<Review> {
  try {
    const ranges = await diffOf(client, number, head);
    if (!ranges) return { isOutdated: true };
    const suggest = suggester(prefix, ranges);
    const { files, changes } = await fixWithin((edits) => suggest(edits) !== undefined);
    return { suggestions: suggest(files) ?? [], files, changes: changes.length };
  } catch (error) {
    return { error };
  }
}
