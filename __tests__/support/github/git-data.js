import { refuseUnless } from './refusal.js';

const refOf = (branch, sha) => ({ ref: `refs/heads/${branch}`, object: { type: 'commit', sha } });

export function gitDataRoutes(github) {
  const { repository } = github;

  function move(branch, sha) {
    refuseUnless(!github.protectedBranches.includes(branch), github.refusalByRules);
    repository.git('update-ref', ...(sha ? [`refs/heads/${branch}`, sha] : ['-d', `refs/heads/${branch}`]));
    for (const pull of github.pulls.filter(
      ({ state, branch: head }) => state === 'open' && head === branch,
    )) {
      if (!sha || repository.isAncestor(sha, pull.base)) pull.state = 'closed';
    }
    return refOf(branch, sha);
  }

  return {
    'contents GET /git/ref/heads/(.+)': ([branch]) => {
      refuseUnless(repository.tip(branch), 'Not Found', 404);
      return refOf(branch, repository.tip(branch));
    },
    'contents POST /git/refs': (_, { ref, sha }) => {
      const branch = ref.replace(/^refs\/heads\//, '');
      refuseUnless(!repository.tip(branch), 'Reference already exists');
      return move(branch, sha);
    },
    'contents PATCH /git/refs/heads/(.+)': ([branch], { sha, force }) => {
      refuseUnless(repository.tip(branch), 'Reference does not exist');
      refuseUnless(
        force || repository.isAncestor(repository.tip(branch), sha),
        'Update is not a fast forward',
      );
      return move(branch, sha);
    },
    'contents DELETE /git/refs/heads/(.+)': ([branch]) => {
      refuseUnless(repository.tip(branch), 'Reference does not exist');
      move(branch, undefined);
    },
    'contents GET /git/commits/(\\w+)': ([sha]) => {
      const text = repository.ask('show', '-s', '--format=%T%x00%P%x00%B', sha);
      refuseUnless(text, 'Not Found', 404);
      const [tree, parents, message] = text.split('\0');
      return {
        sha,
        tree: { sha: tree },
        parents: parents
          .split(' ')
          .filter(Boolean)
          .map((parent) => ({ sha: parent })),
        message,
      };
    },
    'contents POST /git/commits': (_, { tree, parents, message }) => ({
      sha: repository.writeCommit(tree, parents, message),
    }),
    'contents GET /git/trees/(\\w+)': ([sha], { recursive }) => {
      const listing = repository.git('ls-tree', '-z', ...(recursive ? ['-r', '-t'] : []), sha);
      const tree = Array.from(
        listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)/g),
        ([, mode, type, id, path]) => ({ mode, type, sha: id, path }),
      );
      const most = recursive ? github.mostTreeEntries : Infinity;
      return { sha, tree: tree.slice(0, most), truncated: tree.length > most };
    },
    'contents POST /git/trees': (_, { base_tree: base, tree }) => {
      refuseUnless(tree.length <= 100, 'Sorry, your request timed out.');
      refuseUnless(
        !base || repository.ask('cat-file', '-t', base) === 'tree',
        'base_tree is not a valid tree oid',
      );
      const entries = tree.map((entry) => ({
        ...entry,
        sha: entry.sha ?? repository.writeBlob(Buffer.from(entry.content)),
      }));
      return { sha: repository.writeTree(base, entries) };
    },
    'contents GET /git/blobs/(\\w+)': ([sha]) => ({
      sha,
      encoding: 'base64',
      content: repository.bytes(sha).toString('base64').replace(/.{60}/g, '$&\n'),
    }),
    'contents POST /git/blobs': (_, { content, encoding }) => ({
      sha: repository.writeBlob(Buffer.from(content, encoding)),
    }),
    'contents GET /compare/(.+)\\.\\.\\.(.+)': ([base, head]) => ({
      merge_base_commit: { sha: repository.git('merge-base', base, head) },
    }),
  };
}
