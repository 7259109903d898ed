// Reading commits through the API, for a checkout that has no credentials or no .git.
import type { Client } from './client.js';

interface Entry {
  path: string;
  mode: string;
  sha: string;
}

// A blob costs a request, and a workflow's token has 1,000 an hour.
const MOST_BLOBS = 600;
const BLOBS_AT_ONCE = 6;

export async function treeOf(client: Client, commit: string): Promise<Entry[]> {
  const { data } = await client.octokit.git.getCommit({ ...client.repository, commit_sha: commit });
  return listTree(client, data.tree.sha, '');
}

async function listTree(client: Client, sha: string, folder: string): Promise<Entry[]> {
  const get = async (recursive?: string) =>
    (await client.octokit.git.getTree({ ...client.repository, tree_sha: sha, recursive })).data;
  const whole = await get('1');
  // Part of a tree would make the rest look deleted.
  const { tree, truncated } = whole.truncated ? await get() : whole;
  if (truncated) throw new Error(`GitHub cannot list all of the folder /${folder}`);
  let entries = tree
    .filter(({ type }) => type !== 'tree')
    .map(({ path, mode, sha: id }) => ({ path: folder + path, mode, sha: id }));
  for (const child of whole.truncated ? tree : []) {
    if (child.type === 'tree')
      entries = entries.concat(await listTree(client, child.sha, `${folder}${child.path}/`));
  }
  return entries;
}

export async function blobsOf(client: Client, shas: string[]): Promise<string[]> {
  if (shas.length > MOST_BLOBS) {
    throw new Error(
      `${shas.length} files differ from the checkout, too many to read through the API; a checkout with git and its credentials can fetch them`,
    );
  }
  const blobs: string[] = [];
  while (blobs.length < shas.length) {
    const batch = shas.slice(blobs.length, blobs.length + BLOBS_AT_ONCE);
    const answers = await Promise.all(
      batch.map((sha) => client.octokit.git.getBlob({ ...client.repository, file_sha: sha })),
    );
    blobs.push(...answers.map(({ data }) => Buffer.from(data.content, 'base64').toString('latin1')));
  }
  return blobs;
}

export async function parentsOnGitHub(client: Client, commit: string): Promise<string[]> {
  const { data } = await client.octokit.git.getCommit({ ...client.repository, commit_sha: commit });
  return data.parents.map(({ sha }) => sha);
}

export async function authorOf(client: Client, commit: string): Promise<string> {
  return (await client.octokit.git.getCommit({ ...client.repository, commit_sha: commit })).data.author.name;
}
