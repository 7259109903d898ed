import { linked, marked, method, pest, pestFile, phpClass } from '../support/php-source.js';
import { COMPOSER } from '../support/project.js';
import { branchEvent, githubWith, openPull, runAction, TOKENS } from '../support/runner.js';

const calling = (...names) => ({
  'tests/GateTest.php': pestFile(
    names.map((name) => `test('${name}s', fn () => (new App\\Gate)->${name}());\n`),
  ),
});
const GATE = { 'src/Gate.php': phpClass('Gate', [method('open'), method('lock')]), ...calling('open') };
const composerWith = (keys) => ({ 'composer.json': JSON.stringify({ ...JSON.parse(COMPOSER), ...keys }) });
const fileOn = ({ repository }, branch, path) => repository.git('show', `${branch}:${path}`);

describe('mode: discover', () => {
  test('on a pull request, commits links for only the tests that it adds', async () => {
    const github = await githubWith(GATE);
    const event = openPull(github, calling('open', 'lock'));
    const { code, outputs, summary } = await runAction(github, event, { mode: 'discover' });
    expect(code).toBe(0);
    expect(outputs['commit-sha']).toBe(github.repository.tip('topic'));
    expect(fileOn(github, 'topic', 'src/Gate.php').match(/#\[.*/g)).toEqual([
      "#[TestedBy('Tests\\GateTest', 'locks')]",
    ]);
    expect(summary).toContain('named and called');
  });

  test('takes no test for new because the base has deleted it since', async () => {
    const github = await githubWith(GATE);
    const event = openPull(github, linked('Fence'), { baseFiles: { 'tests/GateTest.php': null } });
    expect((await runAction(github, event, { mode: 'discover' })).code).toBe(0);
    expect(github.deliveries).toEqual([]);
  });

  test('can suggest them instead', async () => {
    // The method is new too, as a suggestion can go only on a line of the diff.
    const github = await githubWith({ ...GATE, 'src/Gate.php': phpClass('Gate', [method('open')]) });
    const event = openPull(github, { ...GATE, ...calling('open', 'lock') });
    await runAction(github, event, { mode: 'discover', deliver: 'suggest' });
    expect(github.repository.tip('topic')).toBe(event.head);
    expect(github.pulls[0].reviews.flatMap(({ comments }) => comments)).toMatchObject([
      { path: 'src/Gate.php', body: expect.stringContaining("TestedBy('Tests\\GateTest', 'locks')") },
      { path: 'tests/GateTest.php', body: expect.stringContaining("Gate::class.'::lock')") },
    ]);
  });

  test('when dispatched, opens a pull request for all tests, whose body begins with the packages', async () => {
    const github = await githubWith({ ...GATE, ...calling('open', 'lock') });
    const event = branchEvent(github, 'workflow_dispatch');
    const { outputs } = await runAction(github, event, { mode: 'discover' });
    expect(outputs).toMatchObject({ valid: 'true', links: '2', 'pull-request-number': '1' });
    expect(github.repository.tip('main')).toBe(event.sha);
    const [{ body, branch }] = github.pulls;
    expect(fileOn(github, branch, 'src/Gate.php').match(/#\[TestedBy/g)).toHaveLength(2);
    expect(body).toMatch(/^.*Composer packages.*\s+```sh\ncomposer require testflowlabs\/test-attributes\n/);
    expect(body).toMatch(/named and called[^]*2 tests linked, 0 left/);
  });
});

describe("a project's toolchain", () => {
  const ONE_SIDED = { ...linked('Gate'), 'tests/GateTest.php': pestFile([pest('runs')]) };

  test('the default inputs obey extra.testlink', async () => {
    const testlink = { exclude: ['**/Fence*'], 'see-tags': false, 'link-only': true };
    const github = await githubWith(composerWith({ extra: { testlink } }));
    await runAction(github, openPull(github, { ...ONE_SIDED, ...marked('Fence') }), { mode: 'fix' });
    expect(fileOn(github, 'topic', 'tests/GateTest.php')).toContain("->links(Gate::class.'::run')");
    expect(fileOn(github, 'topic', 'src/Gate.php')).not.toContain('@see');
    expect(fileOn(github, 'topic', 'src/Fence.php')).toContain('@fence');
  });

  test("under Pint the log says once that no @see is written, a given input wins, and the check run links to the rule's section", async () => {
    const github = await githubWith(
      composerWith({
        'require-dev': { 'laravel/pint': '*', 'pestphp/pest': '*' },
        extra: { testlink: { 'link-only': true } },
      }),
    );
    const event = openPull(github, { ...ONE_SIDED, ...marked('Fence') });
    const { log, check } = await runAction(github, event, { mode: 'sync', 'link-only': false });
    expect(log.match(/No @see tags are written/g)).toHaveLength(1);
    expect(fileOn(github, 'topic', 'src/Gate.php')).not.toContain('@see');
    expect(fileOn(github, 'topic', 'tests/GateTest.php')).toContain('->linksAndCovers(');
    expect(check.annotations.find(({ title }) => title === 'missing-package').message).toMatch(
      /\nhttp:\S+\/tools\/testlink-action\/blob\/v1\/docs\/rules\.md#missing-package$/,
    );
  });

  test.each([
    ['v1', /\nhttp:\S+\/tools\/testlink-action\/blob\/v1\/docs\/rules\.md#orphan-placeholder$/],
    [undefined, /^(?![^]*OWNER)/],
  ])("the log and the summary link to the running action's rules, or nowhere (ref %s)", async (ref, link) => {
    const github = await githubWith({});
    const event = openPull(github, { 'src/Gate.php': phpClass('Gate', [method('open', ['@hinge'])]) });
    const { annotations, summary } = await runAction(github, event, { token: TOKENS.readOnly }, undefined, {
      GITHUB_ACTION_REF: ref,
    });
    expect(annotations).toMatchObject([{ message: expect.stringMatching(link) }]);
    expect(summary.includes('/tools/testlink-action/blob/v1/docs/rules.md#orphan-placeholder)')).toBe(!!ref);
    expect(summary).not.toContain('OWNER');
  });
});
