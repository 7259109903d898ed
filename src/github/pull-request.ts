import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../core/project/input-error.js';
import { deleteBranch, moveBranch, tipOf } from './branches.js';
import type { Client } from './client.js';
import type { Fix } from './commit.js';
import { forbidsPullRequests, isUnclear, statusOf } from './failure.js';
import { changesOf, createFixCommit, isLeftover, markedBody, markIn, stampOf } from './fix-branch.js';

export interface Proposal {
  branch: string;
  base: string;
  title: string;
  body: string;
  labels: string[];
  /** Tells this job from another that was given the same branch. */
  job: string;
  /** Whether a push to the base starts a run of its own, as on `push` but not on a schedule. */
  yieldsToNewerRun: boolean;
}

export interface PullRequest {
  number: number;
  url: string;
  /** The fix that its body describes, if we wrote the body. */
  changes?: string | undefined;
}

export type Convergence =
  | {
      state: 'created' | 'updated' | 'unchanged';
      pull: PullRequest;
      commit: string;
      labelError?: string | undefined;
    }
  | { state: 'closed'; pull: PullRequest }
  /** Somebody else's commits are on the branch. */
  | { state: 'taken'; pull: PullRequest | undefined }
  /** The branch is pushed, but the repository lets no workflow open a pull request. */
  | { state: 'not-permitted'; commit: string }
  | { state: 'other-job' | 'superseded' | 'nothing' };

/** Brings one branch and one pull request in line with the fix, which may be empty. */
export async function converge(client: Client, proposal: Proposal, fix: Fix): Promise<Convergence> {
  const { branch, base, job } = proposal;
  const hasFix = fix.files.length > 0;
  const tip = await tipOf(client, branch);
  if (!hasFix && tip === undefined) return { state: 'nothing' };
  // A run on an older commit may open a pull request, but must not undo what a newer one did.
  const baseTip = await tipOf(client, base);
  if (baseTip === undefined || (baseTip !== fix.parent && (tip !== undefined || proposal.yieldsToNewerRun))) {
    return { state: hasFix ? 'superseded' : 'nothing' };
  }

  const open = await findOpen(client, proposal);
  const stamp = tip === undefined ? undefined : await stampOf(client, tip);
  if (
    tip !== undefined &&
    stamp?.job !== job &&
    (open !== undefined || !(await isLeftover(client, branch, tip, fix.parent)))
  ) {
    if (stamp) return { state: hasFix ? 'other-job' : 'nothing' };
    return hasFix || open ? { state: 'taken', pull: open } : { state: 'nothing' };
  }
  if (!hasFix) {
    if (open) await update(client, open, { state: 'closed' });
    if (tip !== undefined) await deleteBranch(client, branch, tip);
    return open ? { state: 'closed', pull: open } : { state: 'nothing' };
  }

  const changes = changesOf(fix);
  // Without a pull request, the same fix on an older base may be one that was merged and then undone.
  const isSame =
    tip !== undefined && stamp?.changes === changes && (open !== undefined || stamp.parent === fix.parent);
  const commit = isSame ? tip : await createFixCommit(client, fix, { job, changes });
  // In one move: a branch that rests on its base, however briefly, has its pull request closed.
  if (!isSame && !(await moveBranch(client, { branch, from: tip, to: commit, force: true })))
    return { state: 'superseded' };

  const body = markedBody(proposal.body, changes);
  if (open) {
    if (!isSame || (open.changes ?? changes) !== changes) await update(client, open, { body });
    return { state: isSame ? 'unchanged' : 'updated', pull: open, commit };
  }
  try {
    const pull = await create(client, { ...proposal, body });
    return { state: 'created', pull, commit, labelError: await label(client, pull, proposal.labels) };
  } catch (error) {
    if (forbidsPullRequests(error)) return { state: 'not-permitted', commit };
    throw error;
  }
}

async function findOpen(
  { octokit, repository }: Client,
  { branch, base }: Proposal,
): Promise<PullRequest | undefined> {
  const { data } = await octokit.pulls.list({
    ...repository,
    state: 'open',
    head: `${repository.owner}:${branch}`,
    base,
  });
  return data[0] && { number: data[0].number, url: data[0].html_url, changes: markIn(data[0].body) };
}

async function create(client: Client, proposal: Proposal): Promise<PullRequest> {
  const { branch: head, base, title, body } = proposal;
  const write = async () => {
    const { data } = await client.octokit.pulls.create({ ...client.repository, head, base, title, body });
    return { number: data.number, url: data.html_url };
  };
  try {
    return await client.persist(write, () => findOpen(client, proposal));
  } catch (error) {
    // Another run got there first.
    const other = statusOf(error) === 422 ? await findOpen(client, proposal) : undefined;
    if (other) return other;
    throw error;
  }
}

async function update(
  client: Client,
  { number }: PullRequest,
  fields: { body: string } | { state: 'closed' },
): Promise<void> {
  await client.persist(() =>
    client.octokit.pulls.update({ ...client.repository, pull_number: number, ...fields }),
  );
}

/** Returns why it failed, if it did. A missing label is no reason to fail a delivered fix. */
async function label(client: Client, { number }: PullRequest, labels: string[]): Promise<string | undefined> {
  for (let attempt = 1; labels.length > 0; attempt++) {
    try {
      await client.octokit.issues.addLabels({ ...client.repository, issue_number: number, labels });
      break;
    } catch (error) {
      // A new pull request can take a moment to be known as an issue.
      if (attempt === 3 || (statusOf(error) !== 422 && !isUnclear(error))) return messageOf(error);
      await sleep(1000);
    }
  }
  return undefined;
}
