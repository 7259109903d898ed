// A package of a monorepo keeps its history when it moves to another folder.
import { linksIn } from '../../support/codebase.js';
import { manifest } from '../../support/composer.js';
import { runCore } from '../../support/core.js';
import { runOnCommits } from '../../support/history.js';
import { classFile, method, pest, pestFile } from '../../support/php-source.js';

/** A package with one link. Its markers keep the first names, so only the history can join the two ends. */
function packageAt(folder, { name = 'across', test = 'is wide', prefix = 'Box' } = {}) {
  const marks = [`'${prefix}\\Tests\\BoxTest', 'is wide'`];
  return {
    [`${folder}/composer.json`]: manifest({ [`${prefix}\\`]: 'src/' }, { [`${prefix}\\Tests\\`]: 'tests/' }),
    [`${folder}/src/Box.php`]: classFile(`${prefix}\\Box`, method(name, marks, 'return $this->right;')),
    [`${folder}/tests/BoxTest.php`]: pestFile([pest(test, `${prefix}\\Box::across`)]),
  };
}
const renamedAt = (folder, prefix) => packageAt(folder, { name: 'width', test: 'has a width', prefix });

const LINK = 'Box\\Tests\\BoxTest::has a width links Box\\Box::width';
const prunedLinks = async (states) => linksIn((await runOnCommits(states, 'sync --prune --force')).files);

test.each([
  ['before a move', [packageAt('box'), renamedAt('box'), renamedAt('packages/box')]],
  ['after a move', [packageAt('box'), packageAt('packages/box'), renamedAt('packages/box')]],
  ['in the same commit as a move', [packageAt('box'), renamedAt('packages/box')]],
  ['before two moves', [packageAt('box'), renamedAt('box'), renamedAt('lib/box'), renamedAt('packages/box')]],
])('a rename %s is followed', async (_, states) => {
  expect(await prunedLinks(states)).toEqual([LINK]);
});

test('two packages with the same file names that move together each keep their own', async () => {
  const both = (at, top) => ({ ...at(`${top}/box`), ...at(`${top}/crate`, 'Crate') });
  const first = (folder, prefix) => packageAt(folder, { prefix });
  expect(
    await prunedLinks([both(first, 'lib'), both(renamedAt, 'lib'), both(renamedAt, 'packages')]),
  ).toEqual([LINK, 'Crate\\Tests\\BoxTest::has a width links Crate\\Box::width']);
});

test('two packages with the same file names that are renamed together are told apart by their files', async () => {
  const first = (folder, prefix) => packageAt(folder, { prefix });
  const both = (at, box, crate) => ({ ...at(box), ...at(crate, 'Crate') });
  const states = [both(first, 'a', 'b'), both(renamedAt, 'a', 'b'), both(renamedAt, 'box', 'crate')];
  expect(await prunedLinks(states)).toEqual([
    LINK,
    'Crate\\Tests\\BoxTest::has a width links Crate\\Box::width',
  ]);
});

test('a package keeps its history when some of its files move to a new one', async () => {
  const extra = (folder) => ({ [`${folder}/src/Lid.php`]: classFile('Lid\\Lid') });
  const lid = { 'lid/composer.json': manifest({ 'Lid\\': 'src/' }), ...extra('lid') };
  const links = await prunedLinks([
    { ...packageAt('box'), ...extra('box') },
    { ...renamedAt('box'), ...extra('box') },
    { ...renamedAt('box'), ...lid },
  ]);
  expect(links).toEqual([LINK]);
});

test('a move makes no finding new, and no method changed', () => {
  const at = (folder) => ({
    ...renamedAt(folder),
    [`${folder}/src/Lid.php`]: classFile('Box\\Lid', method('open', [], 'return 1;')),
  });
  const args = 'validate --only-new --require-links';
  expect(runCore(at('packages/box'), args, { base: at('box') })).toMatchObject({ code: 0, rules: [] });
});
