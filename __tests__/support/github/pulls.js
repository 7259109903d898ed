import { refuseUnless } from './refusal.js';

export function pullRoutes(github) {
  const { repository, pulls } = github;
  const headOf = (pull) => pull.headSha ?? repository.tip(pull.branch);
  const view = (pull) => ({
    number: pull.number,
    state: pull.state,
    body: pull.body ?? null,
    merged_at: pull.mergedAt ?? null,
    html_url: `${github.serverUrl}/acme/shop/pull/${pull.number}`,
    head: { ref: pull.branch, sha: headOf(pull) },
  });

  function filesOf(pull) {
    const from = repository.mergeBase(pull.base, headOf(pull));
    const diffs = repository
      .git('diff', '--no-renames', from, headOf(pull))
      .split(/^diff --git /m)
      .slice(1);
    return repository
      .git('diff', '--no-renames', '--name-only', '-z', from, headOf(pull))
      .split('\0')
      .filter(Boolean)
      .map((filename, index) => ({
        filename,
        patch: github.filesWithoutPatch.includes(filename) ? undefined : /^@@[^]*/m.exec(diffs[index])?.[0],
      }));
  }

  function isInOneHunk(files, { path, line, start_line: start = line }) {
    const hunks =
      files.find(({ filename }) => filename === path)?.patch?.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm) ?? [];
    return [...hunks].some(
      ([, first, length = 1]) => Number(first) <= start && line < Number(first) + Number(length),
    );
  }

  return {
    'pull-requests GET /pulls': (_, { state, head, base }) =>
      pulls
        .filter(
          (pull) =>
            pull.state === state &&
            !pull.isFork &&
            `acme:${pull.branch}` === head &&
            (!base || pull.base === base),
        )
        .map(view),
    'pull-requests POST /pulls': (_, { head, base, title, body }, account) => {
      refuseUnless(
        github.mayOpenPullRequests || account.kind !== 'workflow',
        'GitHub Actions is not permitted to create or approve pull requests.',
        403,
      );
      refuseUnless(body.length <= 65_536, 'body is too long (maximum is 65536 characters)');
      refuseUnless(
        repository.tip(head) && repository.tip(base) && !repository.isAncestor(head, base),
        `No commits between ${base} and ${head}`,
      );
      refuseUnless(
        !pulls.some((pull) => pull.state === 'open' && pull.branch === head && pull.base === base),
        'A pull request already exists',
      );
      return view(github.addPull({ branch: head, base, title, body }));
    },
    'pull-requests GET /pulls/(\\d+)': ([number]) => view(pulls[number - 1]),
    'pull-requests PATCH /pulls/(\\d+)': ([number], fields) => {
      refuseUnless((fields.body ?? '').length <= 65_536, 'body is too long (maximum is 65536 characters)');
      return view(Object.assign(pulls[number - 1], fields));
    },
    'pull-requests POST /issues/(\\d+)/labels': ([number], { labels }, account) => {
      const created = labels.filter((name) => !github.labels.includes(name));
      refuseUnless(
        created.length === 0 || account.writes.includes('issues'),
        'You do not have permission to create labels on this repository.',
        403,
      );
      github.labels.push(...created);
      return (pulls[number - 1].labels = labels).map((name) => ({ name }));
    },
    'pull-requests GET /pulls/(\\d+)/files': ([number]) => filesOf(pulls[number - 1]).slice(0, 3000),
    'pull-requests GET /pulls/(\\d+)/comments': ([number]) =>
      pulls[number - 1].reviews.flatMap(({ comments }) => comments),
    'pull-requests POST /pulls/(\\d+)/reviews': ([number], review) => {
      const pull = pulls[number - 1];
      const files = filesOf(pull);
      refuseUnless(
        review.commit_id === headOf(pull) && review.event === 'COMMENT' && review.body,
        'Unprocessable Entity',
      );
      for (const comment of review.comments) {
        refuseUnless(
          comment.side === 'RIGHT' && !(comment.start_line >= comment.line),
          'start_line must precede the end line',
        );
        refuseUnless(isInOneHunk(files, comment), 'Line could not be resolved');
      }
      return { id: pull.reviews.push(review) };
    },
  };
}
