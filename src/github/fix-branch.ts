// Our own branch holds one commit, whose trailer says that it is ours and which fix it holds.
// Later releases must keep reading this trailer.
import { createHash } from 'node:crypto';
import type { Client } from './client.js';
import { createCommit, createTree, type Fix } from './commit.js';
import { mergeBaseOnGitHub } from './objects.js';

const TRAILER = /^Testlink-Fix: tree=(\w+) changes=(\w+)$/m;

/** The same for the same edits to the same files, whatever else has moved on the base. */
export function digestOf({ files }: Fix): string {
  const hash = createHash('sha256');
  for (const { path, before, after } of files) hash.update(JSON.stringify([path, before, after]));
  return hash.digest('hex').slice(0, 32);
}

export async function createFixCommit(client: Client, fix: Fix): Promise<string> {
  const tree = await createTree(client, fix);
  return createCommit(
    client,
    fix.parent,
    tree,
    `${fix.message}\n\nTestlink-Fix: tree=${tree} changes=${digestOf(fix)}`,
  );
}

/** The digest of the fix, if the commit is as we made it. Amending it keeps the message, but not the tree. */
export async function digestIn(client: Client, commit: string): Promise<string | undefined> {
  const { data } = await client.octokit.git.getCommit({ ...client.repository, commit_sha: commit });
  const [, tree, digest] = TRAILER.exec(data.message) ?? [];
  return tree === data.tree.sha && data.parents.length === 1 ? digest : undefined;
}

/** Whether what is on the branch has reached the base, by a merge or by a squashed or rebased pull request. */
export async function isMerged(client: Client, branch: string, tip: string, base: string): Promise<boolean> {
  const { octokit, repository } = client;
  const { data } = await octokit.pulls.list({
    ...repository,
    state: 'closed',
    head: `${repository.owner}:${branch}`,
    per_page: 100,
  });
  if (data.some((pull) => pull.merged_at && pull.head.sha === tip)) return true;
  return (await mergeBaseOnGitHub(client, base, tip)) === tip;
}
