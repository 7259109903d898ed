import { messageOf } from '../core/input-error.js';
import type { Client } from './client.js';
import { BranchNotCreated, ifExists, isLostRace, isRefusedByRules, statusOf } from './failure.js';

export async function tipOf(client: Client, branch: string): Promise<string | undefined> {
  return (await ifExists(client.octokit.git.getRef({ ...client.repository, ref: `heads/${branch}` })))?.data
    .object.sha;
}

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
    );
  } catch (error) {
    if (isLostRace(error) || (statusOf(error) === 422 && (await tipOf(client, branch)) !== from))
      return false;
    if (from === undefined && (isRefusedByRules(error) || /reference update failed/i.test(messageOf(error))))
      throw new BranchNotCreated(branch, error);
    throw error;
  }
}

/** Leaves it if it is no longer at `from`. */
export async function deleteBranch(client: Client, branch: string, from: string): Promise<void> {
  const isDone = async () => (await tipOf(client, branch)) !== from || undefined;
  if (await isDone()) return;
  await client.retryWithReadBack(async () => {
    await client.octokit.git.deleteRef({ ...client.repository, ref: `heads/${branch}` });
    return true;
  }, isDone);
}
