import type { Client } from './client.js';
import { commentableRanges, type LineRange, type Suggestion } from './suggestions.js';

/** The lines open to comment in each file of a pull request, or undefined if its head is no longer `head`. */
export async function diffOf(
  client: Client,
  number: number,
  head: string,
): Promise<Map<string, LineRange[]> | undefined> {
  const { octokit, repository } = client;
  const pull = { ...repository, pull_number: number };
  const files = await octokit.paginate(octokit.pulls.listFiles, { ...pull, per_page: 100 });
  if ((await octokit.pulls.get(pull)).data.head.sha !== head) return undefined;
  return new Map(files.map(({ filename, patch }) => [filename, commentableRanges(patch)]));
}

/** Posts, as one review, the suggestions that are not there yet. Returns how many those were. */
export async function postReview(
  client: Client,
  number: number,
  head: string,
  suggestions: Suggestion[],
  body: string,
): Promise<number> {
  const { octokit, repository } = client;
  const pull = { ...repository, pull_number: number };
  const keyOf = (path: string, line: number | undefined, text: string) =>
    JSON.stringify([path, line, text.replaceAll('\r\n', '\n').trim()]);
  const unposted = async () => {
    const comments = await octokit.paginate(octokit.pulls.listReviewComments, { ...pull, per_page: 100 });
    const posted = new Set(comments.map(({ path, line, body: text }) => keyOf(path, line, text)));
    return suggestions.filter(({ path, last, body: text }) => !posted.has(keyOf(path, last, text)));
  };

  const fresh = suggestions.length > 0 ? await unposted() : [];
  if (fresh.length === 0) return 0;
  const comments = fresh.map(({ path, first, last, body: text }) => ({
    path,
    body: text,
    line: last,
    side: 'RIGHT',
    ...(first < last && { start_line: first, start_side: 'RIGHT' }),
  }));
  await client.retryWithReadBack<unknown>(
    () => octokit.pulls.createReview({ ...pull, commit_id: head, event: 'COMMENT', body, comments }),
    async () => (await unposted()).length < fresh.length || undefined,
  );
  return fresh.length;
}
