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
    const isForced = tip && sha && !repository.isAncestor(tip, sha);
    refuseUnless(
      !github.appendOnlyBranches.includes(branch) || (sha && !isForced),
      `Repository rule violations found\n\nCannot ${sha ? 'force-push to' : 'delete'} this branch\n\n`,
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
    'contents GET /git/ref/pull/(\\d+)/merge': ([number]) => {
      const sha = github.pulls[number - 1]?.mergeSha;
      refuseUnless(sha, 'Not Found', 404);
      return { ref: `refs/pull/${number}/merge`, object: { type: 'commit', sha } };
    },
    'contents GET /git/matching-refs/heads/(.+)': ([start]) =>
      repository
        .branches()
        .filter((branch) => branch.startsWith(start))
        .map((branch) => refOf(branch, repository.tip(branch))),
    'contents POST /git/refs': (_, { ref, sha }, account) => {
      const branch = ref.replace(/^refs\/heads\//, '');
      refuseUnless(!repository.tip(branch), 'Reference already exists');
      refuseUnless(
        !repository
          .branches()
          .some((other) => other.startsWith(`${branch}/`) || branch.startsWith(`${other}/`)),
        'Reference update failed',
      );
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
