// The branches, pull requests and reviews that release 1.0.0 left on GitHub are still known as ours.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from '../support/php-source.js';
import { ROOT } from '../support/project.js';
import { branchEvent, githubWith, openPull, runAction } from '../support/runner.js';

const SAMPLE = JSON.parse(readFileSync(join(ROOT, 'fixtures/release-1.0.0/github.json'), 'utf8'));

test.each(SAMPLE.pullRequests)(
  'its pull request on $branch is left alone, then updated, then closed',
  async ({ inputs, branch, title, body, message, files }) => {
    const github = await githubWith(SAMPLE.files);
    const { repository } = github;
    repository.push(branch, files, { from: 'main', message });
    const pull = github.addPull({ branch, base: 'main', title, body });
    const schedule = () => runAction(github, branchEvent(github, 'schedule'), inputs);

    expect((await schedule()).summary).toContain('The same fix is already in the pull request');
    expect(github.deliveries).toEqual([]);

    repository.push('main', marked('Bill'));
    expect((await schedule()).summary).toContain('Updated the pull request');

    repository.push('main', { ...files, 'src/Bill.php': null, 'tests/BillTest.php': null });
    await schedule();
    expect(pull.state).toBe('closed');
    expect(repository.branches()).toEqual(['main']);
  },
);

test('its suggestions are not posted again', async () => {
  const github = await githubWith({});
  const event = openPull(github, SAMPLE.files);
  github.pulls[0].reviews.push(SAMPLE.review);
  const { summary } = await runAction(github, event, { mode: 'pair', deliver: 'suggest' });
  expect(summary).toContain('The review has 2 suggestions (0 new)');
  expect(github.deliveries).toEqual([]);
});
