import { foldersAbove } from '../core/project/file-set.js';
import type { Client } from './client.js';
import {
  BranchRefused,
  claimsBranchMoved,
  ifExists,
  isRefusedByRules,
  isUnclear,
  reasonOf,
  statusOf,
} from './failure.js';

async function commitAt({ octokit, repository }: Client, ref: string): Promise<string | undefined> {
  return (await ifExists(octokit.git.getRef({ ...repository, ref })))?.data.object.sha;
}

export const tipOf = (client: Client, branch: string): Promise<string | undefined> =>
  commitAt(client, `heads/${branch}`);

/** GitHub's latest test merge of a pull request. */
export const mergeRefOf = (client: Client, number: number): Promise<string | undefined> =>
  commitAt(client, `pull/${number}/merge`);

export interface Move {
  branch: string;
  /** Undefined to create the branch. */
  from: string | undefined;
  to: string;
  /** Only ever for our own branch, whose one commit is replaced. */
  force: boolean;
}

/** False if the branch is no longer at `from`. */
export async function moveBranch(client: Client, { branch, from, to, force }: Move): Promise<boolean> {
  const { octokit, repository } = client;
  // Even without force GitHub would fast-forward a branch that somebody has just rewound.
  if ((await tipOf(client, branch)) !== from) return false;
  try {
    return await client.retryWithReadBack(
      async () => {
        if (from === undefined)
          await octokit.git.createRef({ ...repository, ref: `refs/heads/${branch}`, sha: to });
        else await octokit.git.updateRef({ ...repository, ref: `heads/${branch}`, sha: to, force });
        return true;
      },
      async () => {
        const tip = await tipOf(client, branch);
        return tip === from ? undefined : tip === to;
      },
      (error) => isUnclear(error) || claimsBranchMoved(error),
    );
  } catch (error) {
    if (statusOf(error) === 422 && (await tipOf(client, branch)) !== from) return false;
    const blocker =
      from === undefined && statusOf(error) === 422 ? await blockerOf(client, branch) : undefined;
    const isByRules = isRefusedByRules(error) || /reference update failed/i.test(reasonOf(error));
    if (force && (blocker !== undefined || isByRules))
      throw new BranchRefused(branch, from === undefined ? 'create' : 'force-push', error, blocker);
    throw error;
  }
}

/** Git cannot have both a branch `a` and a branch `a/b`. */
async function blockerOf(client: Client, branch: string): Promise<string | undefined> {
  for (const folder of foldersAbove(branch)) if (folder && (await tipOf(client, folder))) return folder;
  const { data } = await client.octokit.git.listMatchingRefs({
    ...client.repository,
    ref: `heads/${branch}/`,
  });
  return data.map(({ ref }) => ref.slice('refs/heads/'.length)).find((name) => name.startsWith(`${branch}/`));
}

/** Leaves it if it is no longer at `from`. */
export async function deleteBranch(client: Client, branch: string, from: string): Promise<void> {
  const isDone = async () => (await tipOf(client, branch)) !== from || undefined;
  if (await isDone()) return;
  try {
    await client.retryWithReadBack(async () => {
      await client.octokit.git.deleteRef({ ...client.repository, ref: `heads/${branch}` });
      return true;
    }, isDone);
  } catch (error) {
    throw isRefusedByRules(error) ? new BranchRefused(branch, 'delete', error) : error;
  }
}
