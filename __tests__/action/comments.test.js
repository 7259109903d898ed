import { CART, cart, composer, pestTest, shop, TAG, TEST } from '../support/comment-links.js';
import { snapshot } from '../support/project.js';
import { branchEvent, githubWith, openPull, runAction } from '../support/runner.js';

const MARK = '/** @see @add */';
const MARKED = { [CART]: cart(MARK), [TEST]: pestTest(MARK) };
const codeOn = ({ repository }, branch) =>
  [CART, TEST].map((path) => `${repository.git('show', `${branch}:${path}`)}\n`);
const LINKED = [cart(), pestTest(TAG)];

describe('in the comments style', () => {
  test('a commit takes the placeholder off the method and links the test', async () => {
    const github = await githubWith(shop(pestTest()));
    const { code } = await runAction(github, openPull(github, MARKED), { mode: 'fix' });
    expect(code).toBe(0);
    expect(codeOn(github, 'topic')).toEqual(LINKED);
  });

  test('suggestions do the same', async () => {
    const github = await githubWith(shop(pestTest()));
    const event = openPull(github, MARKED);
    await runAction(github, event, { mode: 'fix', deliver: 'suggest' });
    const accepted = github.pulls[0].reviews[0].comments.map(
      ({ path, line, start_line: start = line, body }) =>
        MARKED[path]
          .split(/(?<=\n)/)
          .toSpliced(start - 1, line - start + 1, /```suggestion\n([^]*)```/.exec(body)[1])
          .join(''),
    );
    expect(accepted).toEqual(LINKED);
    expect(github.repository.tip('topic')).toBe(event.head);
  });

  test('chosen by the input, discover opens a pull request that asks for no package', async () => {
    const github = await githubWith(shop(pestTest(), composer()));
    const event = branchEvent(github, 'workflow_dispatch');
    await runAction(github, event, { mode: 'discover', style: 'comments' });
    const [{ body, branch }] = github.pulls;
    expect(codeOn(github, branch)).toEqual(LINKED);
    expect(body).not.toContain('composer require');
    expect(github.repository.tip('main')).toBe(event.sha);
  });

  test('deliver: none writes the files and pushes nothing', async () => {
    const github = await githubWith(shop(pestTest()));
    const { workspace } = await runAction(github, openPull(github, MARKED), {
      mode: 'pair',
      deliver: 'none',
    });
    expect(snapshot(workspace)).toMatchObject(shop(pestTest(TAG)));
    expect(github.deliveries).toEqual([]);
  });

  test("require-links fails a pull request that deletes a method's last test", async () => {
    const github = await githubWith(shop(pestTest(TAG)));
    const { code, check } = await runAction(github, openPull(github, { [TEST]: null }), {
      mode: 'validate',
      'require-links': true,
    });
    expect(code).toBe(1);
    expect(check.annotations).toMatchObject([{ title: 'unlinked-method', path: CART }]);
  });
});
