import { linked, marked } from '../../support/php-source.js';
import { branchEvent, githubWith, runAction } from '../../support/runner.js';

describe('where the input `branch` names the base', () => {
  async function runOn(files) {
    const github = await githubWith(files);
    const step = await runAction(github, branchEvent(github, 'schedule'), { mode: 'pair', branch: 'main' });
    expect(github.deliveries).toEqual([]);
    return step;
  }

  test('a fix fails the step, and nothing is written to it', async () => {
    const error = expect.stringMatching(/main.*which the pull request goes into/);
    expect(await runOn(marked('Cart'))).toMatchObject({ code: 1, error });
  });

  test('with nothing to fix, the step passes', async () => {
    expect((await runOn(linked('Cart'))).code).toBe(0);
  });
});
