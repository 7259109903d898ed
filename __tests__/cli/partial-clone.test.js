// Git fetches on its own whatever such a clone is asked about and lacks.
import { runCli } from '../support/cli.js';
import { linked } from '../support/php-source.js';
import { commitAll, git, partialClone, project, snapshot, write } from '../support/project.js';

const [LAMP, TESTS] = ['src/Lamp.php', 'tests/LampTest.php'];
const lamp = (method, note = '') => ({
  [LAMP]: `<?php\nnamespace App;\nclass Lamp { public function ${method}() { return $this->on = true; } }\n${note}`,
});

let origin;
beforeAll(() => {
  origin = project({
    ...lamp('light'),
    [TESTS]: "<?php\n/** @see \\App\\Lamp::light() */\nit('shines', fn () => 1);\n",
  });
  const manifest = {
    ...JSON.parse(snapshot(origin)['composer.json']),
    extra: { testlink: { style: 'comments' } },
  };
  git(origin, 'init', '-q');
  commitAll(origin, {
    'composer.json': JSON.stringify(manifest),
    'modules/Fan.php': linked('Fan')['src/Fan.php'],
  });
  commitAll(origin, lamp('light', '// Later.\n'));
});

async function runOffline(root, args) {
  const before = git(root, 'count-objects', '-v');
  const ran = await runCli(root, args);
  expect(git(root, 'count-objects', '-v')).toBe(before);
  return ran;
}

test.each([
  ['an uncommitted rename in a blobless clone', 'blob:none', write],
  ['a committed rename in a blobless clone', 'blob:none', commitAll],
  ['an uncommitted rename in a treeless clone', 'tree:0', write],
])('%s is followed with what is there', async (_, filter, change) => {
  const root = partialClone(origin, filter);
  change(root, lamp('glow'));
  await runOffline(root, 'sync');
  expect(snapshot(root)[TESTS]).toContain('Lamp::glow()');
});

test.each(['blob:none', 'tree:0'])(
  'a base that %s left out is missing, until the advice is taken',
  async (filter) => {
    const root = partialClone(origin, filter);
    const run = () => runOffline(root, 'validate --only-new --base=HEAD~1');
    const [, advice] = /"git (.*?)" fetches them/.exec((await run()).err);
    git(root, ...advice.split(' '));
    expect(await run()).toMatchObject({ code: 0, err: '' });
  },
);

test('what is staged is judged without the files that a sparse clone never had', async () => {
  const root = partialClone(origin, 'blob:none', '--sparse');
  git(root, 'sparse-checkout', 'set', 'src', 'tests');
  expect((await runOffline(root, 'validate --staged --json')).json).toMatchObject({
    valid: true,
    totalLinks: 1,
  });
});
