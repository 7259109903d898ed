// Which calls on a Pest chain are markers.
import { runCore } from '../../support/core.js';
import { method, phpClass } from '../../support/php-source.js';

const inPest = (code) => ({
  'src/Feed.php': phpClass('Feed', [method('fetch'), method('parse')]),
  'tests/FeedTest.php': `<?php\n\nuse App\\Feed;\n\n${code}\n`,
});
const FIX = 'fix --prune --force';

test.each([
  "it('pages')->expect(fn () => page())->links()->toHaveCount(3);",
  "it('pages')->expect(fn () => page())->links('vendor.pagination.tailwind')->toContain('2');",
  "it('pages')->expect(fn () => page())->links('pagination::bootstrap-5', ['a' => 1])->not->toBeEmpty();",
  "it('pages')->expect(fn () => page())->meta->links('Next')->toBeString();",
  "it('pages')->expect(fn () => page())->links($view)->toBeString();",
  "it('pages')->expect(fn () => page())->links->toBeArray();",
  "it('pages', function () { expect(page())->links('App\\Gone::run')->toBeString(); });",
  "it('pages', fn () => page()->links('pagination::simple'));",
  "paginate(3)->links('pagination::simple');",
])("the value's own links() is left alone: %s", (code) => {
  const files = inPest(code);
  expect(runCore(files, FIX)).toMatchObject({ files, rules: [] });
});

test('a link before ->expect() counts, and only that one is pruned', () => {
  const rest = "->expect(fn () => page())->links('theme::pages')->toBeString();";
  const { files } = runCore(inPest(`it('pages')->links('App\\Feed::gone')${rest}`), FIX);
  expect(files).toEqual(inPest(`it('pages')${rest}`));
});

test("a new link goes before ->expect(), and not beside the value's links()", () => {
  const files = {
    ...inPest("it('pages')->expect(1)->links('theme::pages');"),
    'src/Feed.php': phpClass('Feed', [method('fetch', ["'Tests\\FeedTest', 'pages'"])]),
  };
  expect(runCore(files, FIX).files['tests/FeedTest.php']).toContain(
    "it('pages')->linksAndCovers(Feed::class.'::fetch')->expect(1)->links('theme::pages');",
  );
});

// What a message says of each cause.
const CAUSES = {
  todo: 'todo()',
  arch: 'arch()',
  describe: 'on describe()',
  closure: 'in a closure',
  hook: 'defines no test',
  wrapper: 'does not start at',
  expect: 'After ->expect()',
  arguments: 'as one argument',
};

test.each([
  ['todo', "todo('fetches')->links('@a');"],
  ['arch', "arch('is final')->links('@a');"],
  ['describe', "describe('fetching', function () {})->links(Feed::class.'::fetch');"],
  ['closure', "array_map(function () { test('fetches')->links('@a'); }, []);"],
  ['hook', "beforeEach(fn () => 1)->linksAndCovers(Feed::class.'::fetch');"],
  ['wrapper', "asAdmin('fetches', fn () => 1)->links(Feed::class.'::fetch');"],
  ['wrapper', "\\Tests\\story('fetches')->with([1])->linksAndCovers('App\\Gone::run');"],
  ['wrapper', "describe('feeds', function () { story('fetches')->links('@a'); });"],
  ['wrapper', "slow(test('fetches', fn () => 1))->linksAndCovers('@a');"],
  ['wrapper', "Story::make('fetches')->linksAndCovers('@a');"],
  ['wrapper', "$story('fetches')->linksAndCovers('@a');"],
  ['expect', "it('fetches')->expect(1)->toBe(1)->links(Feed::class.'::fetch');"],
  ['expect', "it('fetches')->expect(1)->links('@a');"],
  ['expect', "it('fetches')->expect(1)->links('App\\Gone::run');"],
  ['expect', "it('fetches')->expect(1)->linksAndCovers($target);"],
  ['arguments', "it('fetches')->links(Feed::class, 'fetch');"],
])('a link call that cannot be followed names its cause, %s, and no other: %s', (cause, code) => {
  const files = inPest(code);
  const { findings } = runCore(files, 'validate').json;
  expect(findings).toMatchObject([{ rule: 'unreadable-link' }]);
  expect(Object.keys(CAUSES).filter((key) => findings[0].message.includes(CAUSES[key]))).toEqual([cause]);
  expect(runCore(files, FIX).files).toEqual(files);
});

test.each([
  "foreach (['rss', 'atom'] as $kind) { story($kind)->links(Feed::class.'::fetch'); }",
  "array_map(fn ($kind) => story($kind)->links(Feed::class.'::fetch'), ['rss']);",
  "$test = story('fetches')->links(Feed::class.'::fetch');",
  "$test = test('fetches'); $test->linksAndCovers(Feed::class.'::fetch');",
  "return story('fetches')->linksAndCovers('@a');",
])('a link on a test that is made some other way is never silent: %s', (code) => {
  expect(runCore(inPest(code), 'validate').rules).toEqual(['unreadable-link']);
});

describe('the class and the method as two arguments', () => {
  test.each([
    ["Feed::class, 'fetch'", "Feed::class.'::fetch'"],
    ['Feed::class, "fetch()"', "Feed::class.'::fetch'"],
    ["Feed::class, '::fetch'", "Feed::class.'::fetch'"],
    ["Feed::class, 'Fetch'", "Feed::class.'::Fetch'"],
    ["'App\\Feed', 'fetch'", "'App\\Feed'.'::fetch'"],
    ["class: Feed::class, method: 'fetch'", "Feed::class.'::fetch'"],
  ])('(%s) is told to be %s, and tests no method', (args, form) => {
    const files = inPest(`it('fetches')->linksAndCovers(${args});`);
    expect(runCore(files, 'validate').json.findings).toMatchObject([
      { rule: 'unreadable-link', message: expect.stringContaining(`Write ${form}.`) },
    ]);
    expect(runCore(files, 'report').json.summary.linked_public_methods).toBe(0);
    expect(runCore(files, 'validate --require-links', { base: {} }).rules).toEqual([
      'unlinked-method',
      'unlinked-method',
      'unreadable-link',
    ]);
  });

  test('are not seen in two targets', () => {
    const files = inPest("it('fetches')->links(Feed::class.'::fetch', Feed::class.'::parse');");
    expect(Object.keys(runCore(files, 'report').json.links)).toEqual([
      'App\\Feed::fetch',
      'App\\Feed::parse',
    ]);
  });
});
