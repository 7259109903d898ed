import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli.js';
import { method, pest, pestFile, phpClass } from '../support/php-source.js';
import { commitAll, git, posixTest, project, snapshot } from '../support/project.js';

const linkTo = (target) => ({ 'tests/LinkTest.php': pestFile([pest('links', target)]) });
const testedBy = (args) => ({ 'src/Cart.php': phpClass('Cart', [method('add', [args])]) });
const installed = (autoload) =>
  JSON.stringify({ packages: [{ name: 'acme/kit', 'install-path': '../acme/kit', autoload }] });
const USER = { 'src/User.php': phpClass('User', [], 'extends \\Acme\\Model') };
const MODEL = '<?php namespace Acme; class Model { use Saves; }';
const KIT = {
  'vendor/composer/installed.json': installed({ 'psr-4': { 'Acme\\': 'src' } }),
  'vendor/acme/kit/src/Model.php': MODEL,
  'vendor/acme/kit/src/Saves.php': '<?php namespace Acme; trait Saves { function save() {} }',
};
const NAMED = testedBy("'Tests\\CartTest', 'adds tea'");

async function prune(root, ...args) {
  const before = snapshot(root);
  const { json } = await runCli(root, ['sync', '--prune', '--force', '--no-see', '--json', ...args]);
  return {
    isKept: JSON.stringify(snapshot(root)) === JSON.stringify(before),
    rules: json.findings.map(({ rule }) => rule),
  };
}

test.each([
  ['a parent that is not installed', { ...USER, ...linkTo('App\\User::save') }, ['unverified-link']],
  ['a trait of an installed parent', { ...USER, ...KIT, ...linkTo('App\\User::save') }, []],
  [
    'an installed parent that is broken',
    { ...USER, ...KIT, 'vendor/acme/kit/src/Saves.php': '<?php trait {', ...linkTo('App\\User::ban') },
    ['unverified-link'],
  ],
  [
    "a parent of PHP's own",
    { 'src/Oops.php': phpClass('Oops', [], 'extends \\Exception'), ...linkTo('App\\Oops::getMessage') },
    ['unverified-link'],
  ],
  [
    'a broken parent',
    {
      'src/User.php': phpClass('User', [], 'extends Base'),
      'src/Base.php': '<?php namespace App; class Base {',
      ...linkTo('App\\User::save'),
    },
    ['unreadable-file'],
  ],
  [
    'a broken file of another name',
    { 'src/all.php': '<?php namespace App; class User { (', ...linkTo('App\\User::save') },
    ['unreadable-file'],
  ],
  [
    'a UTF-16 file',
    { 'src/User.php': Buffer.from(`\uFEFF${phpClass('User', [])}`, 'utf16le'), ...linkTo('App\\User::save') },
    ['unreadable-file'],
  ],
  [
    '__call',
    { 'src/User.php': phpClass('User', [method('__call')]), ...linkTo('App\\User::save') },
    ['unverified-link'],
  ],
  [
    'a generated class that git ignores',
    { '.gitignore': '/src/Generated\n', ...linkTo('App\\Generated\\Api::call') },
    ['unverified-link'],
  ],
  [
    'a submodule that is not checked out',
    { '.gitmodules': '[submodule "m"]\n\tpath = src/Module\n', ...linkTo('App\\Module\\Api::call') },
    ['unverified-link'],
  ],
  [
    'a class alias',
    { 'src/aliases.php': "<?php class_alias(App\\Next::class, 'App\\Old');", ...linkTo('App\\Old::run') },
    ['unverified-link'],
  ],
  [
    'a class declared in a function',
    { 'src/f.php': '<?php namespace App; function f() { class Late {} }', ...linkTo('App\\Late') },
    ['unverified-link'],
  ],
  [
    "a locked package in the project's namespace",
    { 'composer.lock': installed({ 'psr-4': { 'App\\Kit\\': 'src' } }), ...linkTo('App\\Kit\\Tool::run') },
    ['unverified-link'],
  ],
  [
    "a test's fake in a dependency's namespace",
    { 'tests/Fake.php': '<?php namespace Acme; class Fake {}', ...linkTo('Acme\\Model::save') },
    ['unverified-link'],
  ],
  [
    'computed test names',
    { ...NAMED, 'tests/CartTest.php': '<?php foreach ($all as $one) { test("adds $one"); }' },
    ['unverified-link'],
  ],
  [
    'tests made in a closure',
    { ...NAMED, 'tests/CartTest.php': "<?php test('a'); $all->each(fn ($one) => it($one));" },
    ['unverified-link'],
  ],
  [
    'tests made by a helper',
    { ...NAMED, 'tests/CartTest.php': "<?php test('a'); itBehavesLikeAList('tea');" },
    ['unverified-link'],
  ],
  [
    'tests from another file',
    { ...NAMED, 'tests/CartTest.php': "<?php test('a'); require __DIR__.'/shared.php';" },
    ['unverified-link'],
  ],
  [
    'tests made by a static helper',
    { ...NAMED, 'tests/CartTest.php': "<?php use Tests\\Shared; test('a'); Shared::lists();" },
    ['unverified-link'],
  ],
  ['a todo', { ...NAMED, 'tests/CartTest.php': "<?php todo('adds tea');" }, ['unverified-link']],
  ['a broken test file', { ...NAMED, 'tests/CartTest.php': "<?php test('adds" }, ['unreadable-file']],
])('keeps a link into %s', async (_, files, rules) => {
  expect(await prune(project(files))).toEqual({ isKept: true, rules });
});

test('keeps a link into an excluded file', async () => {
  const root = project({
    'legacy/all.php': '<?php namespace App; class User { function save() {} }',
    ...linkTo('App\\User::save'),
  });
  expect(await prune(root, '--exclude', 'legacy')).toEqual({ isKept: true, rules: [] });
});

test('keeps a link into what a sparse checkout lacks', async () => {
  const root = project({ 'src/User.php': phpClass('User', [method('save')]), ...linkTo('App\\User::save') });
  git(root, 'init', '-q');
  commitAll(root);
  git(root, 'sparse-checkout', 'set', 'tests');
  expect(await prune(root)).toEqual({ isKept: true, rules: ['unverified-link'] });
});

posixTest('keeps a link into a symlinked folder', async () => {
  const root = project(linkTo('App\\Shared\\User::save'));
  mkdirSync(join(root, 'src'));
  symlinkSync(
    project({ 'User.php': '<?php namespace App\\Shared; class User { function save() {} }' }),
    join(root, 'src/Shared'),
  );
  const { json } = await runCli(root, 'sync --prune --force --json');
  expect(json).toMatchObject({ changedFiles: [], findings: [] });
});

test.each([
  ['installed ancestors', { ...USER, ...KIT, ...linkTo('App\\User::ban') }],
  [
    "an ancestor in Composer's class map",
    {
      ...USER,
      'vendor/composer/autoload_classmap.php':
        "<?php return array(\n    'Acme\\\\Model' => $vendorDir . '/acme/kit/all.php',\n);",
      'vendor/acme/kit/all.php': '<?php namespace Acme; class Model {}',
      ...linkTo('App\\User::ban'),
    },
  ],
  [
    'a class with an interface that is not installed',
    { 'src/User.php': phpClass('User', [], 'implements \\Acme\\Thing'), ...linkTo('App\\User::ban') },
  ],
  [
    "a test class with a framework's parent",
    {
      ...testedBy("'Tests\\CartTest', 'test_a'"),
      'tests/CartTest.php': '<?php namespace Tests; class CartTest extends \\PHPUnit\\Framework\\TestCase {}',
    },
  ],
  [
    'a Pest file with hooks and datasets',
    {
      ...NAMED,
      'tests/CartTest.php':
        "<?php uses(A::class); beforeEach(fn () => test()->a()); dataset('a', ['try it (again)']); arch()->preset(); Clock::freeze(); describe('a', function () use ($a) { it('b'); });",
    },
  ],
])('removes a link that is provably not in %s', async (_, files) => {
  expect(await prune(project(files))).toEqual({ isKept: false, rules: [] });
});

test('two orphans and one new name are not taken for a rename', async () => {
  const root = project({
    'src/Cart.php': phpClass('Cart', [
      method('add', ["'Tests\\CartTest', 'one'", "'Tests\\CartTest', 'two'"]),
    ]),
    'tests/CartTest.php': pestFile([pest('three', 'App\\Cart::add')]),
  });
  const { code, json } = await runCli(root, 'sync --json');
  expect(code).toBe(1);
  expect(json.findings.map(({ rule }) => rule)).toEqual(['orphan-link', 'orphan-link']);
});
