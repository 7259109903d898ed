// GitHub's test merge of a pull request. It is usually what is checked out, but may be that of an earlier head.
import { InputError } from '../../core/input-error.js';
import { mergeRefOf, tipOf } from '../../github/branches.js';
import { parentsOnGitHub } from '../../github/objects.js';
import { isAncestor, readCommit } from '../../workspace/git.js';
import type { Commits } from './commits.js';
import type { Event } from './event.js';
import type { Runner } from './runner.js';
import { sidesOf } from './trial-merge.js';

// GitHub makes the merge in the background, shortly after a push.
const MERGE_DELAYS_MS = [0, 2000, 5000];

export const CONFLICTING = 'the pull request conflicts with its base';
export const RESOLVE = 'Merge or rebase, and resolve the conflicts.';

export interface MergeCommit {
  commit: string;
  base: string;
  head: string;
  /** What the checkout holds: this merge, the merge of another head, or no merge. */
  checkout: 'same' | 'stale' | 'unmerged';
}

type Parents = Omit<MergeCommit, 'checkout'>;

/**
 * The merge of one of `heads`: the event's commit, and what earlier steps have pushed on top.
 * If the checkout holds no merge at all, it is looked for only if `isNeeded`.
 */
export async function findMerge(
  commits: Commits,
  event: Event,
  heads: string[],
  { context }: Runner,
  isNeeded: boolean,
): Promise<MergeCommit | undefined> {
  if (event.type !== 'pull-request' && event.type !== 'commit') return undefined;
  const isOpen = event.type === 'pull-request' && event.isOpen;
  const supplied = isOpen && context.ref === `refs/pull/${event.number}/merge` ? context.sha : undefined;
  const held = await checkedOutMerge(commits, heads, context.sha, supplied);
  if (held && heads.includes(held.head)) return { ...held, checkout: 'same' };
  if (!isOpen || !(held ?? isNeeded)) return undefined;

  const lookup = currentMerge(commits, event.number, heads, held ? undefined : supplied);
  const merge = await (held ? lookup.catch(() => undefined) : lookup);
  if (merge) return { ...merge, checkout: held ? 'stale' : 'unmerged' };
  // GitHub makes no merge while there are conflicts, so running the job again would not help.
  const isConflicting = await conflictsWith(commits, event.baseBranch, event.commit).catch(() => false);
  if (!held) throw new Error(isConflicting ? CONFLICTING : 'GitHub has no merge of it with the base yet');
  throw isConflicting
    ? new InputError(`The checked-out merge is that of an earlier commit, as ${CONFLICTING}. ${RESOLVE}`)
    : staleMerge(event);
}

async function conflictsWith(commits: Commits, branch: string, head: string): Promise<boolean> {
  const tip = await tipOf(commits.client, branch);
  const merged = tip === undefined ? undefined : await (await sidesOf(commits, tip, head)).merge();
  return merged !== undefined && 'conflicts' in merged;
}

export const staleMerge = ({ commit }: Event): InputError =>
  new InputError(
    `The checked-out merge is stale: GitHub made it from another commit than the pull request's head, ${commit.slice(0, 7)}, and no current merge could be read. Run the job again.`,
  );

const parentsOf = (commit: string, [base, head]: string[]): Parents | undefined =>
  base && head ? { commit, base, head } : undefined;

/** `supplied` is the commit that the event calls its merge. The branch's own tip may be a merge too, but is not this one. */
async function checkedOutMerge(
  { folder, head, client }: Commits,
  heads: string[],
  githubSha: string,
  supplied: string | undefined,
): Promise<Parents | undefined> {
  const ifMerge = (commit: string, parents: string[] = [], subject?: string) => {
    const merge = parentsOf(commit, parents);
    if (!merge || commit === heads[0]) return undefined;
    const isGitHubs = commit === supplied || subject === `Merge ${merge.head} into ${merge.base}`;
    return isGitHubs || heads.includes(merge.head) ? merge : undefined;
  };
  if (!head) return ifMerge(githubSha, await parentsOnGitHub(client, githubSha));
  const direct = ifMerge(head.sha, head.parents, head.subject);
  // An earlier step may have committed on top of the merge.
  if (direct || !(await isAncestor(folder, githubSha, head.sha))) return direct;
  return ifMerge(githubSha, (await readCommit(folder, githubSha))?.parents);
}

async function currentMerge(
  { client }: Commits,
  number: number,
  heads: string[],
  supplied?: string,
): Promise<Parents | undefined> {
  for (const delay of MERGE_DELAYS_MS) {
    await client.sleep(delay);
    const commit = (delay === 0 && supplied) || (await mergeRefOf(client, number));
    const merge = commit ? parentsOf(commit, await parentsOnGitHub(client, commit)) : undefined;
    if (merge && heads.includes(merge.head)) return merge;
  }
  return undefined;
}
