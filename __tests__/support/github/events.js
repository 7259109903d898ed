// Things that happen on GitHub, each as the event that a workflow gets for it.
import { write } from '../project.js';

const REPOSITORY = { full_name: 'acme/shop', default_branch: 'main' };
const repositoryOf = (isFork) => ({ full_name: isFork ? 'other/shop' : 'acme/shop' });

/** Opens a pull request with these files, and returns its event. `baseFiles` land on main after it branches off. */
export function openPull(github, files, { baseFiles, branch = 'topic', isFork = false, author } = {}) {
  const { repository } = github;
  const headSha = isFork
    ? repository.commitOn('main', files, { author })
    : repository.push(branch, files, { from: 'main', author });
  if (baseFiles) repository.push('main', baseFiles);
  return pullEvent(github, github.addPull({ branch, base: 'main', isFork, ...(isFork && { headSha }) }));
}

/** The event for a pull request as it is now. */
export function pullEvent(
  { repository, pulls },
  { number, state, branch, base, isFork, headSha = repository.tip(branch) },
) {
  const sha = repository.merge(base, headSha);
  const ref = `refs/pull/${number}/merge`;
  write(repository.folder, { [ref]: `${sha}\n` });
  pulls[number - 1].mergeSha = sha;
  const pull = {
    number,
    state,
    head: { sha: headSha, ref: branch, repo: repositoryOf(isFork) },
    base: { sha: repository.tip(base), ref: base, repo: REPOSITORY },
  };
  const payload = { pull_request: pull, repository: REPOSITORY };
  return { name: 'pull_request', ref, sha, head: headSha, payload };
}

export function branchEvent({ repository }, name, branch = 'main', payload = {}) {
  const sha = repository.tip(branch);
  return { name, ref: `refs/heads/${branch}`, sha, payload: { repository: REPOSITORY, ...payload } };
}

/** Puts a pull request in the merge queue, behind the commit `ahead` if given. Returns its two events by name. */
export function enqueue(github, pull, ahead) {
  const { repository } = github;
  const base = ahead ?? repository.tip(pull.base);
  const branch = `gh-readonly-queue/${pull.base}/pr-${pull.number}-${base}`;
  const sha = repository.merge(base, pull.headSha ?? pull.branch);
  repository.setTip(branch, sha);
  pull.isQueued = true;
  return {
    merge_group: branchEvent(github, 'merge_group', branch, {
      merge_group: { head_sha: sha, base_sha: base, base_ref: `refs/heads/${pull.base}` },
    }),
    push: branchEvent(github, 'push', branch, { before: '0'.repeat(40) }),
  };
}

/** A `workflow_run` or an `issue_comment` about a pull request. Its GITHUB_SHA is the default branch's tip. */
export function indirectEvent(github, name, { number, branch, isFork, headSha }) {
  const run = {
    head_sha: headSha ?? github.repository.tip(branch),
    head_branch: branch,
    head_repository: repositoryOf(isFork),
  };
  const payload = name === 'workflow_run' ? { workflow_run: run } : { issue: { number, pull_request: {} } };
  return branchEvent(github, name, 'main', payload);
}
