import { refuseUnless } from './refusal.js';

const refOf = (branch, sha) => ({ ref: `refs/heads/${branch}`, object: { type: 'commit', sha } });

export function refRoutes(github) {
  const { repository } = github;
  const openPullsOf = (branch) =>
    github.pulls.filter((pull) => pull.state === 'open' && !pull.isFork && pull.branch === branch);

  function applyRules(branch, sha) {
    const tip = repository.tip(branch);
    refuseUnless(
      !github.protectedBranches.includes(branch),
      tip ? github.refusalByRules : 'Reference update failed',
    );
    refuseUnless(
      !openPullsOf(branch).some((pull) => pull.isQueued),
      'A pull request for this branch has been added to a merge queue. Branches that are queued for merging cannot be updated. To modify this protected branch, dequeue the associated pull request.',
    );
    if (!sha || !github.signedBranches.includes(branch)) return;
    refuseUnless(
      repository.log(sha, tip).every((commit) => github.signedCommits.has(commit.sha)),
      'Repository rule violations found\n\nCommits must have verified signatures.',
    );
  }

  function move(branch, sha, account) {
    applyRules(branch, sha);
    repository.setTip(branch, sha);
    for (const pull of openPullsOf(branch))
      if (!sha || repository.isAncestor(sha, pull.base)) pull.state = 'closed';
    if (sha && account.kind !== 'workflow') github.pushRuns.push({ branch, sha });
    return refOf(branch, sha);
  }

  return {
    'contents GET /git/ref/heads/(.+)': ([branch]) => {
      refuseUnless(repository.tip(branch), 'Not Found', 404);
      return refOf(branch, repository.tip(branch));
    },
    'contents POST /git/refs': (_, { ref, sha }, account) => {
      const branch = ref.replace(/^refs\/heads\//, '');
      refuseUnless(!repository.tip(branch), 'Reference already exists');
      return move(branch, sha, account);
    },
    'contents PATCH /git/refs/heads/(.+)': ([branch], { sha, force }, account) => {
      refuseUnless(repository.tip(branch), 'Reference does not exist');
      refuseUnless(force || repository.isAncestor(branch, sha), 'Update is not a fast forward');
      return move(branch, sha, account);
    },
    'contents DELETE /git/refs/heads/(.+)': ([branch], _, account) => {
      refuseUnless(repository.tip(branch), 'Reference does not exist');
      move(branch, undefined, account);
    },
  };
}
