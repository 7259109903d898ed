import { runCli } from '../support/cli.js';
import { method, pestFile, phpClass } from '../support/php-source.js';
import { commitAll, git, project, snapshot, write } from '../support/project.js';

const FIX = 'fix --discover --base=main';
const GATE = { 'src/Gate.php': phpClass('Gate', [method('open'), method('lock'), method('ring')]) };
const calls = (name, title = `${name}s`, marker = '') =>
  `test('${title}', function () {\n    $gate = new App\\Gate;\n    expect($gate->${name}())->toBe('${name}');\n})${marker};\n`;
const tests = (...added) => ({ 'tests/GateTest.php': pestFile([calls('open'), ...added]) });
const linksBy = async (root, args) =>
  (await runCli(root, `${args} --json`)).json.links.map(({ method }) => method);

/** On the branch `topic`, with a commit that adds these files. */
function branchWith(files) {
  const root = project({ ...GATE, ...tests() });
  git(root, 'init', '-q', '-b', 'main');
  commitAll(root);
  git(root, 'switch', '-q', '-c', 'topic');
  commitAll(root, files);
  return root;
}

describe('fix --discover', () => {
  test.each(['attributes', 'comments'])(
    'links only new tests, committed or not, and once (%s)',
    async (style) => {
      const root = write(branchWith(tests(calls('lock'))), tests(calls('lock'), calls('ring')));
      const { code, out } = await runCli(root, `${FIX} --strict --style=${style}`);
      expect(code).toBe(0);
      expect(out.match(/GateTest::\w+ → Gate::\w+ +\(named and called\)/g)).toHaveLength(2);
      const fixed = snapshot(root);
      expect(fixed['tests/GateTest.php'].match(/(?<=::)(?:open|lock|ring)/g)).toEqual(['lock', 'ring']);
      await runCli(root, `${FIX} --style=${style}`);
      expect(snapshot(root)).toEqual(fixed);
    },
  );

  test("a test's placeholder is paired, and it gets no other link", async () => {
    const root = branchWith({
      'src/Gate.php': phpClass('Gate', [method('open'), method('lock'), method('ring', ['@bell'])]),
      ...tests(calls('lock', 'locks', "->links('@bell')")),
    });
    expect(await linksBy(root, FIX)).toEqual([]);
    expect(snapshot(root)['tests/GateTest.php'].match(/::\w+'/g)).toEqual(["::ring'"]);
  });

  test('a placeholder that was taken off is no removed link', async () => {
    const root = branchWith(tests(calls('lock', 'locks', "->links('@bell')")));
    commitAll(root, tests(calls('lock')));
    expect(await linksBy(root, FIX)).toEqual(['App\\Gate::lock']);
  });

  test.each(['', '--base=nowhere'])('with no base (%s), links nothing and says so', async (base) => {
    const root = branchWith(tests(calls('lock')));
    const { code, err } = await runCli(root, `fix --discover ${base}`);
    expect([code, git(root, 'status', '--short')]).toEqual([0, '']);
    expect(err).toContain('No new test was linked, as there is no base');
  });
});

describe.each([FIX, 'discover --base=main'])('%s', (command) => {
  test('a removed link stays away: uncommitted, and after the test is renamed and moved', async () => {
    const root = branchWith(tests(calls('lock')));
    expect(await linksBy(root, command)).toEqual(['App\\Gate::lock']);
    commitAll(root);
    write(root, { ...GATE, ...tests(calls('lock')) });
    expect((await runCli(root, command)).err).toContain('Not linked: GateTest::locks, as somebody removed');
    commitAll(root);
    commitAll(root, tests(calls('lock', 'locks up')));
    commitAll(root, { ...tests(), 'tests/Unit/GateTest.php': pestFile([calls('lock', 'locks up')]) });
    expect((await runCli(root, command)).err).toContain(
      'Not linked: GateTest::locks up, as somebody removed',
    );
    expect(git(root, 'status', '--short')).toBe('');
  });
});
