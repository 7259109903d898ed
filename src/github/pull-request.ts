import { deleteBranch, moveBranch, tipOf } from './branches.js';
import type { Client } from './client.js';
import type { Fix } from './commit.js';
import { forbidsPullRequests, isInMergeQueue, isUnclear, statusOf } from './failure.js';
import { changesOf, createFixCommit, isLeftover, markedBody, markIn, trailerOf } from './fix-branch.js';

export interface WantedPullRequest {
  branch: string;
  base: string;
  title: string;
  body: string;
  labels: string[];
  /** Tells this job from another that was given the same branch. */
  job: string;
  /** The commit since which the fix links the new tests, for the next run to go on from. */
  since: string | undefined;
  /** Whether the fix has to sit on the base's tip. On a schedule it need not, as no newer run would follow. */
  needsTip: boolean;
}

export interface PullRequest {
  number: number;
  url: string;
  /** The fix that its body describes, if we wrote the body. */
  changes?: string | undefined;
}

export type PullRequestOutcome =
  | {
      state: 'created' | 'updated' | 'unchanged';
      pull: PullRequest;
      commit: string;
      labelError?: unknown;
    }
  | { state: 'in-merge-queue'; pull: PullRequest }
  /** There is no fix. An earlier one's pull request is closed, and its branch deleted. */
  | { state: 'nothing'; closed?: PullRequest | undefined; deletionError?: unknown }
  /** Somebody else's commits are on the branch. */
  | { state: 'changed-by-others'; pull: PullRequest | undefined }
  /** `not-permitted`: the repository lets no workflow open a pull request. */
  | { state: 'not-permitted' | 'other-job' | 'branch-moved' };

/** Brings one branch and one pull request in line with the fix, which may be empty. */
export async function syncPullRequest(
  client: Client,
  wanted: WantedPullRequest,
  fix: Fix,
): Promise<PullRequestOutcome> {
  const { branch, base, job } = wanted;
  const hasFix = fix.files.length > 0;
  const tip = await tipOf(client, branch);
  if (!hasFix && tip === undefined) return { state: 'nothing' };
  // A run on an older commit may open a pull request, but must not undo what a newer one did.
  const baseTip = await tipOf(client, base);
  if (baseTip === undefined || (baseTip !== fix.parent && (tip !== undefined || wanted.needsTip))) {
    return { state: hasFix ? 'branch-moved' : 'nothing' };
  }

  const open = await findOpen(client, wanted);
  const trailer = tip === undefined ? undefined : await trailerOf(client, tip);
  if (
    tip !== undefined &&
    trailer?.job !== job &&
    (open !== undefined || !(await isLeftover(client, branch, tip, fix.parent)))
  ) {
    if (trailer) return { state: hasFix ? 'other-job' : 'nothing' };
    return hasFix || open ? { state: 'changed-by-others', pull: open } : { state: 'nothing' };
  }
  if (!hasFix) {
    if (open) await update(client, open, { state: 'closed' });
    const deletionError = tip && (await deleteBranch(client, branch, tip).catch((error: unknown) => error));
    return { state: 'nothing', closed: open, deletionError };
  }

  const changes = changesOf(fix);
  // Without a pull request, the same fix on an older base may be one that was merged and then undone.
  const isSame =
    tip !== undefined &&
    trailer?.changes === changes &&
    (open !== undefined || trailer.parent === fix.parent);
  const commit = isSame ? tip : await createFixCommit(client, fix, { job, changes, since: wanted.since });
  try {
    // In one move: a branch that rests on its base, however briefly, has its pull request closed.
    if (!isSame && !(await moveBranch(client, { branch, from: tip, to: commit, force: true })))
      return { state: 'branch-moved' };
  } catch (error) {
    if (open && isInMergeQueue(error)) return { state: 'in-merge-queue', pull: open };
    throw error;
  }

  const body = markedBody(wanted.body, changes);
  if (open) {
    if (!isSame || (open.changes ?? changes) !== changes) await update(client, open, { body });
    return { state: isSame ? 'unchanged' : 'updated', pull: open, commit };
  }
  try {
    const pull = await create(client, { ...wanted, body });
    return { state: 'created', pull, commit, labelError: await label(client, pull, wanted.labels) };
  } catch (error) {
    // After an unclear failure the pull request may yet appear, and deleting its branch would close it.
    if (!isUnclear(error)) await deleteBranch(client, branch, commit).catch(() => undefined);
    if (forbidsPullRequests(error)) return { state: 'not-permitted' };
    throw error;
  }
}

async function findOpen(
  { octokit, repository }: Client,
  { branch, base }: WantedPullRequest,
): Promise<PullRequest | undefined> {
  const { data } = await octokit.pulls.list({
    ...repository,
    state: 'open',
    head: `${repository.owner}:${branch}`,
    base,
  });
  return data[0] && { number: data[0].number, url: data[0].html_url, changes: markIn(data[0].body) };
}

async function create(client: Client, wanted: WantedPullRequest): Promise<PullRequest> {
  const { branch: head, base, title, body } = wanted;
  const write = async () => {
    const { data } = await client.octokit.pulls.create({ ...client.repository, head, base, title, body });
    return { number: data.number, url: data.html_url };
  };
  try {
    return await client.retryWithReadBack(write, () => findOpen(client, wanted));
  } catch (error) {
    // Another run got there first.
    const other = statusOf(error) === 422 ? await findOpen(client, wanted) : undefined;
    if (other) return other;
    throw error;
  }
}

async function update(
  client: Client,
  { number }: PullRequest,
  fields: { body: string } | { state: 'closed' },
): Promise<void> {
  await client.retryWithReadBack(() =>
    client.octokit.pulls.update({ ...client.repository, pull_number: number, ...fields }),
  );
}

/** Returns why it failed, if it did. A missing label is no reason to fail a delivered fix. */
async function label(client: Client, { number }: PullRequest, labels: string[]): Promise<unknown> {
  for (let attempt = 1; labels.length > 0; attempt++) {
    try {
      await client.octokit.issues.addLabels({ ...client.repository, issue_number: number, labels });
      break;
    } catch (error) {
      // A new pull request can take a moment to be known as an issue.
      if (attempt === 3 || (statusOf(error) !== 422 && !isUnclear(error))) return error;
      await client.sleep(1000);
    }
  }
  return undefined;
}
