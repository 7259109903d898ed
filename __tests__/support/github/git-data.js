import { refuseUnless } from './refusal.js';

export function gitDataRoutes(github) {
  const { repository } = github;
  const { objects } = repository;

  function found(value) {
    refuseUnless(value, 'Not Found', 404);
    return value;
  }

  const view = ({ sha, tree, parents, message, author }) => ({
    sha,
    tree: { sha: tree },
    parents: parents.map((parent) => ({ sha: parent })),
    message,
    author: { name: author },
    verification: { verified: github.signedCommits.has(sha) },
  });

  return {
    'contents GET /commits': (_, { sha: revision = 'main' }) =>
      repository
        .log(found(repository.commit(revision)).sha)
        .map(view)
        .map(({ sha, parents, ...commit }) => ({ sha, parents, commit })),
    'contents GET /git/commits/(\\w+)': ([sha]) => view(found(objects.commit(sha))),
    'contents POST /git/commits': (_, { tree, parents, message, author, committer }, account) => {
      refuseUnless(objects.read('tree', tree), 'Tree SHA does not exist');
      refuseUnless(
        parents.every((sha) => objects.commit(sha)),
        'Parent SHA does not exist',
      );
      const sha = objects.writeCommit(tree, parents, message, author?.name ?? account.author);
      if (account.kind !== 'pat' && !author && !committer) github.signedCommits.add(sha);
      return view(objects.commit(sha));
    },
    'contents GET /git/trees/(\\w+)': ([sha], { recursive }) => {
      found(objects.read('tree', sha));
      const tree = objects
        .entries(sha, Boolean(recursive))
        .map((entry) => ({ ...entry, mode: entry.mode.padStart(6, '0') }));
      const most = recursive ? github.mostTreeEntries : Infinity;
      return { sha, tree: tree.slice(0, most), truncated: tree.length > most };
    },
    'contents POST /git/trees': (_, { base_tree: base, tree }) => {
      refuseUnless(tree.length <= 100, 'Sorry, your request timed out.');
      refuseUnless(!base || objects.read('tree', base), 'base_tree is not a valid tree oid');
      const entries = tree.map((entry) => ({
        ...entry,
        sha: entry.sha ?? objects.write('blob', Buffer.from(entry.content)),
      }));
      return { sha: objects.writeTree(base, entries) };
    },
    'contents GET /git/blobs/(\\w+)': ([sha]) => ({
      sha,
      encoding: 'base64',
      content: found(objects.read('blob', sha)).toString('base64').replace(/.{60}/g, '$&\n'),
    }),
    'contents POST /git/blobs': (_, { content, encoding }) => ({
      sha: objects.write('blob', Buffer.from(content, encoding)),
    }),
    'contents GET /compare/(.+)\\.\\.\\.(.+)': (revisions, { page = 1, per_page: size = 250 }) => {
      const [base, head] = revisions.map((revision) => found(repository.commit(revision)).sha);
      const commits = repository.log(head, base).reverse();
      return {
        merge_base_commit: { sha: found(repository.mergeBase(base, head)) },
        total_commits: commits.length,
        commits: commits.slice((page - 1) * size, page * size).map(view),
      };
    },
  };
}
