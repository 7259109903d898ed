import type { context } from '@actions/github';

/** What started the run, as far as it decides where things go. */
export type Event = { commit: string } & (
  | {
      type: 'pull-request';
      number: number;
      branch: string;
      baseBranch: string;
      baseCommit: string;
      isDefault: boolean;
      isFork: boolean;
      isOpen: boolean;
    }
  | {
      type: 'branch';
      branch: string;
      /** Also set for a branch that a workflow checks out by name, which is treated alike. */
      isDefault: boolean;
      /** `indirect` is `workflow_run` or `issue_comment`, whose GITHUB_SHA says nothing of what is checked out. */
      trigger: 'push' | 'schedule' | 'indirect' | 'other';
      baseCommit?: string;
    }
  | { type: 'merge-group'; baseBranch?: string; baseCommit?: string }
  | { type: 'tag'; baseCommit?: string }
  /** The workflow checked out a commit of its own choice, on no branch that we know. */
  | { type: 'commit'; baseCommit?: string }
);

interface Payload {
  pull_request?: {
    number: number;
    state?: string;
    head: { sha: string; ref: string; repo?: { full_name?: string } | null };
    base: { sha: string; ref: string };
  };
  merge_group?: { head_sha?: string; base_sha?: string; base_ref?: string };
  repository?: { default_branch?: string };
  before?: string;
}

/** Whether somebody will merge the event's commit, going by our verdict. */
export function leadsToMerge(event: Event): boolean {
  if (event.type === 'pull-request') return event.isOpen;
  if (event.type === 'branch') return !event.isDefault && event.trigger !== 'schedule';
  return event.type !== 'tag';
}

/** `commit` is the one to annotate and build on. On a pull request that is the head, never the merge commit. */
export function eventOf({ eventName, ref, sha, repo, payload }: typeof context): Event {
  const { pull_request: pull, merge_group: group, repository, before } = payload as Payload;
  if (pull) {
    return {
      type: 'pull-request',
      commit: pull.head.sha,
      number: pull.number,
      branch: pull.head.ref,
      baseBranch: pull.base.ref,
      baseCommit: pull.base.sha,
      isDefault: pull.head.ref === repository?.default_branch,
      // A deleted fork has no repository.
      isFork: pull.head.repo?.full_name?.toLowerCase() !== `${repo.owner}/${repo.repo}`.toLowerCase(),
      isOpen: pull.state !== 'closed',
    };
  }
  // A merge queue's branch names the branch that it goes into, and the commit that it builds on.
  const [, target, ahead] = /^refs\/heads\/gh-readonly-queue\/(.+)\/.*?(?:-([\da-f]{40,}))?$/.exec(ref) ?? [];
  if (eventName === 'merge_group') {
    const baseBranch = group?.base_ref?.replace(/^refs\/heads\//, '') ?? target;
    return { type: 'merge-group', commit: group?.head_sha ?? sha, baseBranch, baseCommit: group?.base_sha };
  }

  // The first push of a branch has only zeros before it.
  const baseCommit = eventName === 'push' && before && /[^0]/.test(before) ? before : undefined;
  if (!ref.startsWith('refs/heads/')) return { type: 'tag', commit: sha, baseCommit };
  const branch = ref.slice('refs/heads/'.length);
  // A merge queue also fires `push`.
  if (target)
    return { type: 'merge-group', commit: sha, baseBranch: target, baseCommit: ahead ?? baseCommit };
  const isIndirect = eventName === 'workflow_run' || eventName === 'issue_comment';
  const trigger =
    eventName === 'push' || eventName === 'schedule' ? eventName : isIndirect ? 'indirect' : 'other';
  // Not knowing the default branch is no reason to push to it.
  return {
    type: 'branch',
    commit: sha,
    branch,
    isDefault: branch === (repository?.default_branch ?? branch),
    trigger,
    baseCommit,
  };
}
