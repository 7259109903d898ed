// What the other tests take on trust from the stand-in.
import { refuse } from '../support/github/refusal.js';
import { times } from '../support/php-source.js';
import { git } from '../support/project.js';
import { checkout, githubWith, openPull, TOKENS } from '../support/runner.js';

const get = (url) => fetch(url, { headers: { authorization: `token ${TOKENS.readOnly}` } });

test('git finds its objects sound, and its merge and checkout the same as its own', async () => {
  const github = await githubWith({ 'a/b.txt': 'b', 'a.txt': 'a', 'a-é/c.txt': 'c', 'gone/d.txt': 'd' });
  const { repository } = github;
  const head = { 'gone/d.txt': null, 'a/run': { content: 'run', mode: '100755' } };
  const { sha } = openPull(github, head, { baseFiles: { 'a/b.txt': 'new' } });
  expect(repository.git('fsck', '--strict', '--no-dangling')).toBe('');
  expect(repository.commit(sha).tree).toBe(repository.git('merge-tree', '--write-tree', 'main', 'topic'));
  const workspace = checkout(github, sha);
  expect(git(workspace, 'fsck', '--strict')).toBe('');
  expect(git(workspace, 'rev-list', 'HEAD')).toBe(sha);
});

test('lists commits as git does, newest first and by pages', async () => {
  const github = await githubWith({});
  times(3, (n) => github.repository.push('main', { 'notes.txt': `Note ${n}` }));
  const { sha } = openPull(github, { 'a.txt': 'a' }, { baseFiles: { 'b.txt': 'b' } });
  const pages = [];
  for (let url = `${github.apiUrl}/repos/acme/shop/commits?sha=${sha}&per_page=3`; url;) {
    const response = await get(url);
    pages.push(await response.json());
    url = /<(.*)>; rel="next"/.exec(response.headers.get('link'))?.[1];
  }
  expect(pages.map((page) => page.length)).toEqual([3, 3, 1]);
  const lines = pages
    .flat()
    .map(({ sha, commit, parents }) =>
      [sha, commit.tree.sha, ...parents.map((parent) => parent.sha)].join(' '),
    );
  expect(lines.join('\n')).toBe(github.repository.git('log', '--format=%H %T %P', sha));
});

test('reports an interceptor that never ran, which fails the test that set it', async () => {
  const github = await githubWith({});
  github.intercept(/GET .commits/, refuse(502, 'Bad Gateway'));
  github.intercept(/POST .pulls/, refuse(502, 'Bad Gateway'), Infinity);
  expect((await get(`${github.apiUrl}/repos/acme/shop/commits`)).status).toBe(502);
  expect(github.stop()).toEqual([expect.stringContaining('/POST .pulls/ ran 0 times')]);
});
