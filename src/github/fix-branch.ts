// Our own branch holds one commit, whose trailer says that it is ours, which job made it and which fix it
// holds. The pull request's body repeats the last. Later releases must keep reading both.
import { createHash } from 'node:crypto';
import type { Client } from './client.js';
import { createCommit, createTree, type Fix } from './commit.js';
import { mergeBaseOnGitHub } from './merge-bases.js';

const TRAILER = /^Testlink-Fix: tree=(\w+) job=(\w+) changes=(\w+)$/m;
const SINCE = /^Testlink-Since: ([\da-f]{40,})$/m;
const BODY_MARK = /<!-- testlink changes=(\w+) -->/;

/** What our trailer says of a commit. */
export interface Trailer {
  job: string;
  changes: string;
  /** The commit since which it links the new tests, if it links any. */
  since?: string | undefined;
}

export const fixBranchOf = (mode: string, base: string): string => `testlink/${mode}/${base}`;

export const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** The same for the same edits to the same files, whatever else has moved on the base. */
export const changesOf = ({ files }: Fix): string =>
  digestOf(files.map(({ path, before, after }) => digestOf([path, before, after])));

export const markedBody = (body: string, changes: string): string =>
  `${body}\n<!-- testlink changes=${changes} -->`;
export const markIn = (body: string | null): string | undefined => BODY_MARK.exec(body ?? '')?.[1];

export async function createFixCommit(
  client: Client,
  fix: Fix,
  { job, changes, since }: Trailer,
): Promise<string> {
  const tree = await createTree(client, fix);
  return createCommit(
    client,
    fix.parent,
    tree,
    `${fix.message}\n\nTestlink-Fix: tree=${tree} job=${job} changes=${changes}${since ? `\nTestlink-Since: ${since}` : ''}`,
  );
}

/** Undefined unless the commit is as we made it. Amending it keeps the message, but not the tree. */
export async function trailerOf(
  client: Client,
  commit: string,
): Promise<(Trailer & { parent: string }) | undefined> {
  const { data } = await client.octokit.git.getCommit({ ...client.repository, commit_sha: commit });
  const [, tree, job = '', changes = ''] = TRAILER.exec(data.message) ?? [];
  const [parent, second] = data.parents;
  return tree === data.tree.sha && parent && !second
    ? { job, changes, since: SINCE.exec(data.message)?.[1], parent: parent.sha }
    : undefined;
}

/** Whether the branch is what a merged fix of ours left behind. That somebody's own branch is merged is not enough. */
export async function isLeftover(
  client: Client,
  branch: string,
  tip: string,
  base: string,
): Promise<boolean> {
  const { octokit, repository } = client;
  const { data } = await octokit.pulls.list({
    ...repository,
    state: 'closed',
    head: `${repository.owner}:${branch}`,
    per_page: 100,
  });
  if (data.some((pull) => pull.merged_at && pull.head.sha === tip && markIn(pull.body))) return true;
  return branch.startsWith('testlink/') && (await mergeBaseOnGitHub(client, base, tip)) === tip;
}

/** Whether the branch carries an open pull request of ours, untouched. A rebase merge brings our trailer to other branches too. */
export async function isOpenFixBranch(client: Client, branch: string, tip: string): Promise<boolean> {
  if (!(await trailerOf(client, tip))) return false;
  const { octokit, repository } = client;
  const { data } = await octokit.pulls.list({
    ...repository,
    state: 'open',
    head: `${repository.owner}:${branch}`,
  });
  return data.some(({ body }) => markIn(body));
}
