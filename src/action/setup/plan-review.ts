import type { FileChange } from '../../core/result/result.js';
import { diffOf } from '../../github/review.js';
import { suggester, type Suggestion } from '../../github/suggestions.js';
import type { Commits } from './commits.js';
import type { BranchFix } from './plan-fix.js';
import type { Committed, Unread } from './read-commit.js';

export type Review =
  | { suggestions: Suggestion[]; files: FileChange[]; changes: number }
  /** The pull request has a newer head. */
  | { isOutdated: true }
  | { error: unknown };

/** The part of the fix whose every edit is on a line of the pull request's diff. */
export async function planReview(
  { client, location: { prefix } }: Commits,
  number: number,
  head: string,
  remote: (Committed & BranchFix) | Unread,
): Promise<Review | undefined> {
  if ('error' in remote || remote.result.files.length === 0) return undefined;
  try {
    const ranges = await diffOf(client, number, head);
    if (!ranges) return { isOutdated: true };
    const suggest = suggester(prefix, ranges);
    const { files, changes } = await remote.limitedTo((edits) => suggest(edits) !== undefined);
    return { suggestions: suggest(files) ?? [], files, changes: changes.length };
  } catch (error) {
    return { error };
  }
}
