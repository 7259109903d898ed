import { isUtf8 } from 'node:buffer';
import type { FileChange } from '../core/result/result.js';
import { moveBranch, tipOf } from './branches.js';
import type { Client } from './client.js';

/** Changes to the files of one commit, by their paths in the repository. */
export interface Fix {
  parent: string;
  files: (FileChange & { isExecutable: boolean })[];
  message: string;
}

type Entry = { path: string; mode: '100644' | '100755'; type: 'blob' } & (
  { content: string } | { sha: string }
);

const ENTRIES_A_TREE = 100;
const BYTES_A_TREE = 4_000_000;

export async function createTree(client: Client, { parent, files }: Fix): Promise<string> {
  const { octokit, repository } = client;
  let tree = (await octokit.git.getCommit({ ...repository, commit_sha: parent })).data.tree.sha;
  let entries: Entry[] = [];
  let size = 0;
  for (const [index, { path, after, isExecutable }] of files.entries()) {
    const bytes = Buffer.from(after, 'latin1');
    // Inline content is JSON text, which cannot carry any other encoding.
    const body = isUtf8(bytes)
      ? { content: bytes.toString('utf8') }
      : {
          sha: (
            await octokit.git.createBlob({
              ...repository,
              content: bytes.toString('base64'),
              encoding: 'base64',
            })
          ).data.sha,
        };
    entries.push({ path, mode: isExecutable ? '100755' : '100644', type: 'blob', ...body });
    size += bytes.length;
    if (entries.length < ENTRIES_A_TREE && size < BYTES_A_TREE && index < files.length - 1) continue;
    tree = (await octokit.git.createTree({ ...repository, base_tree: tree, tree: entries })).data.sha;
    [entries, size] = [[], 0];
  }
  return tree;
}

/** With no author or committer, GitHub signs a bot's commit. */
export async function createCommit(
  client: Client,
  parent: string,
  tree: string,
  message: string,
): Promise<string> {
  return (await client.octokit.git.createCommit({ ...client.repository, message, tree, parents: [parent] }))
    .data.sha;
}

/** The new commit, or undefined if the branch has moved or gone. Never forced. */
export async function commitTo(client: Client, branch: string, fix: Fix): Promise<string | undefined> {
  if ((await tipOf(client, branch)) !== fix.parent) return undefined;
  const commit = await createCommit(client, fix.parent, await createTree(client, fix), fix.message);
  return (await moveBranch(client, { branch, from: fix.parent, to: commit, force: false }))
    ? commit
    : undefined;
}
