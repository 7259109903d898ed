// The job has done something before our step: run us already, or run a formatter.
import fs from 'node:fs';
import { join } from 'node:path';
import { linked, marked, method, phpClass } from '../../support/php-source.js';
import { commitAll, git } from '../../support/project.js';
import { branchEvent, checkout, githubWith, openPull, pullEvent, runAction } from '../../support/runner.js';

const STRICT = { mode: 'pair', strict: true };
const FILES = { ...marked('Cart'), ...linked('Bill'), 'src/Bill.php': phpClass('Bill', [method('run')]) };

describe('two steps of one job', () => {
  test('each land their commit, and the second passes under strict', async () => {
    const github = await githubWith({});
    const event = openPull(github, FILES, { baseFiles: linked('Tax') });
    const first = await runAction(github, event, { mode: 'pair' }, checkout(github, event.sha));
    const second = await runAction(
      github,
      event,
      { mode: 'sync', strict: true },
      first.workspace,
      first.exported,
    );
    expect(second.code).toBe(0);
    expect(github.repository.log('topic', event.head)).toMatchObject([
      { sha: second.outputs['commit-sha'], message: 'Sync test links' },
      { sha: first.outputs['commit-sha'], message: 'Pair test link placeholders' },
    ]);
    expect(github.pushRuns).toEqual([]);
    expect((await runAction(github, pullEvent(github, github.pulls[0]), { strict: true })).code).toBe(0);
  });

  test("a check after the fix stands on the fix's commit", async () => {
    const github = await githubWith({});
    const event = openPull(github, marked('Cart'));
    const { workspace, exported } = await runAction(github, event, STRICT);
    await runAction(github, event, { strict: true }, workspace, exported);
    expect(github.checksShownOn(github.repository.tip('topic'))).toEqual({
      'TestLink (pair)': 'success',
      'TestLink (validate)': 'success',
    });
  });

  test('a first step that only suggested its fix does not make the second pass', async () => {
    const github = await githubWith({});
    const event = openPull(github, marked('Cart'));
    const { workspace, exported } = await runAction(github, event, { mode: 'pair', deliver: 'suggest' });
    const { code, error } = await runAction(
      github,
      event,
      { mode: 'sync', strict: true, 'see-tags': false },
      workspace,
      exported,
    );
    expect(code).toBe(1);
    expect(error).toContain('An earlier step');
  });

  test('a fix that the first step only wrote is delivered by the second', async () => {
    const github = await githubWith({});
    const event = openPull(github, marked('Cart'));
    const { workspace } = await runAction(github, event, { mode: 'pair', deliver: 'none' });
    const { code, outputs } = await runAction(github, event, STRICT, workspace);
    expect(code).toBe(0);
    expect(github.repository.log('topic', event.head)).toMatchObject([{ sha: outputs['commit-sha'] }]);
  });
});

describe('a formatter', () => {
  function format(workspace) {
    fs.appendFileSync(join(workspace, 'src/Cart.php'), '// formatted\n');
    return commitAll(workspace, {}, 'Format');
  }

  async function formatted(name, isMerge) {
    const github = await githubWith({});
    const pull = openPull(github, marked('Cart'), { baseFiles: linked('Tax') });
    const event = name === 'push' ? branchEvent(github, 'push', 'topic') : pull;
    const workspace = isMerge
      ? checkout(github, pull.sha, { depth: 2 })
      : checkout(github, pull.head, { branch: 'topic' });
    const push = () => git(workspace, 'push', '-q', 'origin', 'HEAD:refs/heads/topic');
    return { github, event, workspace, head: pull.head, commit: format(workspace), push };
  }

  test.each([
    { name: 'push', isMerge: false },
    { name: 'pull_request', isMerge: false },
    { name: 'pull_request', isMerge: true },
  ])(
    'that has pushed gets the fix on top ($name, from the merge commit: $isMerge)',
    async ({ name, isMerge }) => {
      const { github, event, workspace, commit, push } = await formatted(name, isMerge);
      push();
      const { code, check, summary } = await runAction(github, event, STRICT, workspace);
      expect(code).toBe(0);
      expect(github.repository.commit('topic')).toMatchObject({ sha: check.head_sha, parents: [commit] });
      expect(github.repository.text('topic', 'src/Cart.php')).toMatch(/'runs'[^]*formatted/);
      expect(summary).not.toContain('newer run');
    },
  );

  test('that has pushed leaves room for two steps of ours', async () => {
    const { github, event, workspace, commit, push } = await formatted('push');
    push();
    const { exported } = await runAction(github, event, STRICT, workspace);
    expect((await runAction(github, event, { mode: 'sync' }, workspace, exported)).code).toBe(0);
    expect(github.repository.log('topic', commit)).toHaveLength(2);
  });

  test('that has pushed a new file from the head has that judged with the merge', async () => {
    const { github, event, workspace, push } = await formatted('pull_request');
    commitAll(workspace, { 'src/Bill.php': marked('Bill')['src/Bill.php'], 'tests/CartTest.php': null });
    push();
    expect((await runAction(github, event, STRICT, workspace)).outputs.errors).toBe('2');
  });

  test('that has not pushed keeps its commit out of the branch', async () => {
    const { github, event, workspace, head } = await formatted('pull_request', true);
    expect((await runAction(github, event, STRICT, workspace)).code).toBe(0);
    expect(github.repository.commit('topic').parents).toEqual([head]);
    expect(github.repository.changedPaths(head, 'topic')).toEqual(['src/Cart.php', 'tests/CartTest.php']);
    expect(github.repository.text('topic', 'src/Cart.php')).not.toContain('formatted');
  });

  test('gets no fix on top once a person has pushed after it, and strict fails', async () => {
    const { github, event, workspace, push } = await formatted('push');
    push();
    github.repository.push('topic', { 'notes.txt': 'text' });
    expect(await runAction(github, event, STRICT, workspace)).toMatchObject({
      code: 1,
      title: 'Not fixed yet: the branch has moved on from this commit',
    });
    expect(github.deliveries).toEqual([]);
  });
});

describe('the input placeholder', () => {
  const ONLY_CART = { ...STRICT, placeholder: '@cart' };

  test('does not fail the run that its own fix starts', async () => {
    const github = await githubWith({});
    await runAction(github, openPull(github, marked('Cart')), ONLY_CART);
    const { code, summary, outputs } = await runAction(github, pullEvent(github, github.pulls[0]), ONLY_CART);
    expect(code).toBe(0);
    expect(outputs['commit-sha']).toBe('');
    expect(summary).toContain('If it is paired already');
  });

  test('does not let another placeholder through under strict', async () => {
    const github = await githubWith({});
    const { code, summary } = await runAction(
      github,
      openPull(github, { ...marked('Cart'), ...marked('Bill') }),
      ONLY_CART,
    );
    expect(summary).toContain('run `testlink pair` and commit the result.');
    expect(code).toBe(1);
    expect(github.repository.text('topic', 'src/Cart.php')).not.toContain('@cart');
    expect(github.repository.text('topic', 'src/Bill.php')).toContain('@bill');
  });
});
