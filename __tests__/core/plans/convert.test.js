import fc from 'fast-check';
import { runCli } from '../../support/cli.js';
import { linksIn } from '../../support/codebase.js';
import {
  cart,
  CART,
  COMMENTS,
  composer,
  COVERS,
  docblock,
  INDIRECT_TAG,
  LINKS,
  MODEL,
  pestTest,
  shop,
  TAG,
  TEST,
  TESTED_BY,
  unitTest,
} from '../../support/comment-links.js';
import { installed, lockOf, psr4 } from '../../support/composer.js';
import { runCore } from '../../support/core.js';
import { endsOf, filesOf, projectModel } from '../../support/generated-project.js';
import { classFile, method } from '../../support/php-source.js';
import { commitAll, git, project, snapshot, testlink } from '../../support/project.js';

const [TO_COMMENTS, TO_ATTRIBUTES, TO_NONE] = ['comments', 'attributes', 'none --force'].map(
  (to) => `convert --to=${to}`,
);
const [PEST_PACKAGE, ATTRIBUTES_PACKAGE] = ['testflowlabs/testlink', 'testflowlabs/test-attributes'];
const ON_UNIT = "#[TestedBy('Tests\\CartTest', 'testAdd')]";

const after = (files, ...commands) => commands.reduce((state, args) => runCore(state, args).files, files);
const code = (method, test) => ({ [CART]: method, [TEST]: test });
const WITH_ATTRIBUTES = code(cart(TESTED_BY), pestTest('', COVERS));

describe.each([
  ['linksAndCovers()', WITH_ATTRIBUTES, pestTest(TAG)],
  ['links()', code(cart(TESTED_BY), pestTest('', LINKS)), pestTest(INDIRECT_TAG)],
  [
    '#[LinksAndCovers]',
    code(cart(ON_UNIT), unitTest("#[LinksAndCovers(Cart::class, 'add')]")),
    unitTest(TAG),
  ],
  ['#[Links]', code(cart(ON_UNIT), unitTest("#[Links(Cart::class, 'add')]")), unitTest(INDIRECT_TAG)],
])('a link with %s', (_, attributes, tagged) => {
  const comments = code(cart(), tagged);
  const withTags = after(attributes, 'sync');

  test('becomes one tag, and its imports and repeated tags go', () => {
    expect(withTags[CART]).toContain('@see');
    expect(runCore(withTags, TO_COMMENTS)).toMatchObject({ code: 0, rules: [], files: comments });
  });

  test.each([[undefined], [{ style: 'comments' }]])(
    'comes back from the tag under the settings %j',
    (settings) => {
      const files = { ...comments, ...composer(settings) };
      expect(after(files, `${TO_ATTRIBUTES} --no-see`)).toEqual({ ...files, ...attributes });
      expect(after(files, TO_ATTRIBUTES)).toEqual({ ...files, ...withTags });
    },
  );

  test('loses only its repeated tags to --to=attributes --no-see', () => {
    expect(after(withTags, `${TO_ATTRIBUTES} --no-see`)).toEqual(attributes);
  });

  test('is left alone in the style that it has', () => {
    expect(after(withTags, TO_ATTRIBUTES)).toEqual(withTags);
    expect(after(comments, TO_COMMENTS)).toEqual(comments);
  });

  test('keeps CRLF and tabs both ways', () => {
    const odd = (files) =>
      code(
        ...[files[CART], files[TEST]].map((text) => text.replaceAll('\n', '\r\n').replaceAll('    ', '\t')),
      );
    expect(after(odd(withTags), TO_COMMENTS)).toEqual(odd(comments));
    expect(after(odd(comments), TO_ATTRIBUTES)).toEqual(odd(withTags));
  });
});

describe('convert', () => {
  test('needs a style', () => {
    expect(() => runCore(WITH_ATTRIBUTES, 'convert')).toThrow('--to=comments');
  });

  test('writes nothing in a dry run, and otherwise leaves composer.json to Composer', () => {
    const root = project(WITH_ATTRIBUTES);
    const before = snapshot(root);
    expect(testlink(root, `${TO_COMMENTS} --dry-run`)).toMatchObject({
      code: 0,
      out: expect.stringContaining('Would change'),
    });
    expect(snapshot(root)).toEqual(before);
    expect(testlink(root, TO_COMMENTS).out).toContain('composer config extra.testlink.style comments');
    expect(snapshot(root)).toEqual({ ...before, ...code(cart(), pestTest(TAG)) });
  });

  test('with --path takes both ends of the links there, and no others', () => {
    const other = {
      'src/Bag.php': cart(TESTED_BY).replaceAll('Cart', 'Bag'),
      'tests/BagTest.php': pestTest('', COVERS).replaceAll('Cart', 'Bag'),
    };
    expect(runCore({ ...WITH_ATTRIBUTES, ...other }, `${TO_COMMENTS} --path=${CART}`)).toMatchObject({
      code: 0,
      files: { ...code(cart(), pestTest(TAG)), ...other },
    });
  });

  test('takes a link to a method that a model inherits there and back', () => {
    const files = code(cart('', MODEL), pestTest('', "->links(Cart::class.'::save')"));
    expect(after(files, TO_COMMENTS)[TEST]).toBe(pestTest('/** @see Cart::save() (indirectly) */'));
    expect(after(files, TO_COMMENTS, TO_ATTRIBUTES)).toEqual(files);
  });

  test('gives the test its call when its tag has a description', () => {
    const files = after(shop(pestTest('/** @see Cart::add() (indirectly) by the route */')), TO_ATTRIBUTES);
    expect(linksIn(files, 'attributes')).toEqual(['Tests\\CartTest::adds an item links App\\Cart::add']);
  });

  test.each(['/** @see Cart::add() for the rounding */', TAG])(
    'keeps the kind of links() beside %s',
    (note) => {
      const files = code(cart(TESTED_BY), pestTest(note, LINKS));
      expect(linksIn(after(files, TO_COMMENTS), 'comments')).toEqual(linksIn(files, 'attributes'));
    },
  );
});

describe('what cannot be converted stays, with a finding:', () => {
  const inLoop = `<?php\n\nforeach ([1, 2] as $n) {\n    /** @see \\App\\Cart::add() */\n    it("adds $n", fn () => true);\n}\n`;

  test.each([
    ['a link to a whole class', TO_COMMENTS, pestTest('', '->links(Cart::class)'), 'whole class'],
    ['a call whose method is gone', TO_COMMENTS, pestTest('', "->links(Cart::class.'::clear')"), 'not found'],
    ['a tag whose method is gone', TO_ATTRIBUTES, pestTest('/** @see Cart::clear() */'), 'not found'],
    ['a computed target', TO_COMMENTS, pestTest('', '->links($target)'), '$target'],
    ['a placeholder', TO_COMMENTS, pestTest('', "->links('@add')"), 'testlink pair'],
    ['a tag on a test whose name is computed', TO_ATTRIBUTES, inLoop, 'App\\Cart::add'],
  ])('%s', (_, args, test, words) => {
    expect(runCore(shop(test), args)).toMatchObject({
      code: 1,
      files: shop(test),
      json: { findings: [{ rule: 'unconverted-link', file: TEST, message: expect.stringContaining(words) }] },
    });
  });

  test('a link in a file that cannot be read', () => {
    const files = code(cart(), `${pestTest('', COVERS)}{`);
    expect(runCore(files, TO_COMMENTS)).toMatchObject({ code: 1, files, rules: ['unreadable-file'] });
  });
});

describe('--to=none', () => {
  test('needs --force', () => {
    expect(() => runCore(WITH_ATTRIBUTES, 'convert --to=none')).toThrow('--force');
  });

  describe.each(['comments', 'attributes'])('after discover and fix with %s', (style) => {
    const expectUndone = (files) => {
      const linked = after(files, `discover --style=${style}`, `fix --style=${style}`);
      expect(linked).not.toEqual(files);
      expect(after(linked, TO_NONE)).toEqual(files);
    };

    test.each([
      ['a Pest test', code(cart(), pestTest())],
      ['a PHPUnit test', code(cart(), unitTest())],
      [
        'docblocks',
        code(cart(docblock('Adds one.', '', '@param string $item')), unitTest(docblock('Pens are free.'))),
      ],
      [
        'other tags',
        code(
          cart(docblock('@see Cart::total()', '@see https://example.com')),
          unitTest(docblock('@see \\Illuminate\\Support\\Str::slug()', '@group slow')),
        ),
      ],
      [
        'a file that gained its first import',
        {
          ...code(cart(), "<?php\n\nit('adds an item', fn () => (new App\\Cart)->add('pen'));\n"),
          'pint.json': '{}',
        },
      ],
    ])('restores %s', (_, files) => expectUndone(files));

    test('restores a docblock of one line, in a project that writes them so', () => {
      const total = (text) => text.replace('    public function total', '    /** @return int */\n$&');
      expectUndone(code(total(cart('/** @param string $item */')), unitTest('/** @group slow */')));
    });
  });

  test.each([
    ['one line', '/** @param string $item */', docblock('@return int')],
    ['three lines', docblock('@param string $item'), '/** @return int */'],
  ])('restores a committed docblock of %s, against the habit', async (_, doc, other) => {
    const total = (text) => text.replace('    public function total', `${other.replace(/^/gm, '    ')}\n$&`);
    const files = code(total(cart(doc)), pestTest());
    const root = project(files);
    git(root, 'init', '-q');
    commitAll(root);
    for (const args of ['discover', 'fix']) await runCli(root, args);
    expect(snapshot(root)[CART]).toContain('@see');
    await runCli(root, TO_NONE);
    expect(snapshot(root)[CART]).toBe(files[CART]);
  });

  test.each([
    ['placeholders', code(cart("#[TestedBy('@add')]"), pestTest('/** @see @add */'))],
    ['broken links', code(cart(TESTED_BY.replace('adds', 'took')), pestTest('/** @see Cart::clear() */'))],
    ['a link to a whole class', code(cart(), pestTest('', '->links(Cart::class)'))],
  ])('removes %s', (_, files) => {
    expect(runCore({ ...files, ...COMMENTS }, TO_NONE)).toMatchObject({ code: 0, files: shop(pestTest()) });
  });

  test('keeps a tag with a description', () => {
    const files = shop(pestTest('/** @see Cart::add() for the rounding */'));
    expect(after(files, TO_NONE)).toEqual(files);
  });

  test('keeps a tag that leads nowhere in a project without the setting', () => {
    const files = code(cart(), pestTest('/** @see Cart::clear() */'));
    expect(after(files, TO_NONE)).toEqual(files);
  });

  test('is not failed by a plain comment that names a dependency', () => {
    expect(runCore(code(cart(), pestTest('// @see \\Illuminate\\Support\\Str::slug()')), TO_NONE).code).toBe(
      0,
    );
  });
});

describe('the commands that convert prints', () => {
  const INSTALLED = { require: { [ATTRIBUTES_PACKAGE]: '*' }, 'require-dev': { [PEST_PACKAGE]: '*' } };
  const REMOVALS = [`composer remove --dev ${PEST_PACKAGE}`, `composer remove ${ATTRIBUTES_PACKAGE}`];
  const commandsOf = (files, args) => runCore({ 'composer.lock': '{}', ...files }, args).json.commands;

  test('set the comments style, renew the lock and remove the packages', () => {
    expect(commandsOf({ ...WITH_ATTRIBUTES, ...composer(undefined, INSTALLED) }, TO_COMMENTS)).toEqual([
      'composer config extra.testlink.style comments',
      'composer update --lock',
      ...REMOVALS,
    ]);
  });

  test('set the attributes style and add the packages', () => {
    expect(commandsOf(shop(pestTest(TAG)), TO_ATTRIBUTES)).toEqual([
      'composer config extra.testlink.style attributes',
      'composer update --lock',
      `composer require ${ATTRIBUTES_PACKAGE}`,
      `composer require --dev ${PEST_PACKAGE}`,
    ]);
  });

  test('remove the settings and the packages with the last link', () => {
    expect(
      commandsOf({ ...WITH_ATTRIBUTES, ...composer({ 'see-tags': false }, INSTALLED) }, TO_NONE),
    ).toEqual(['composer config --unset extra.testlink', 'composer update --lock', ...REMOVALS]);
  });

  test('are none if the project is set up already', () => {
    expect(commandsOf(shop(pestTest(TAG)), TO_COMMENTS)).toEqual([]);
  });

  test('remove no package that a marker may still need', () => {
    const installed = composer({ style: 'comments' }, INSTALLED);
    expect(commandsOf(shop(pestTest('', '->links(Cart::class)'), installed), TO_COMMENTS)).toEqual([]);
    expect(commandsOf({ ...WITH_ATTRIBUTES, ...installed }, `${TO_COMMENTS} --path=src`)).toEqual([]);
  });

  test('remove no package that an excluded test still calls', () => {
    const files = {
      ...WITH_ATTRIBUTES,
      ...composer({ exclude: ['tests/Legacy/**'] }, INSTALLED),
      'tests/Legacy/OldTest.php': pestTest('', LINKS),
    };
    expect(commandsOf(files, TO_COMMENTS)).not.toContain(REMOVALS[0]);
  });

  test('renew no lock in a project that has none', () => {
    expect(runCore(WITH_ATTRIBUTES, TO_COMMENTS).json.commands).not.toContain('composer update --lock');
  });

  test('remove a package from the list that has it', () => {
    const files = {
      ...WITH_ATTRIBUTES,
      ...composer(undefined, { 'require-dev': { [ATTRIBUTES_PACKAGE]: '*' } }),
    };
    expect(commandsOf(files, TO_COMMENTS)).toContain(`composer remove --dev ${ATTRIBUTES_PACKAGE}`);
  });
});

test('in any project, there and back keeps every link and kind, and none leaves no marker', () => {
  const property = fc.property(projectModel, (holders) => {
    const ends = endsOf(holders);
    const expected = ends
      .filter(({ isMethod }) => isMethod)
      .flatMap((method) =>
        ends
          .filter((end) => !end.isMethod && end.member.marks.some((id) => method.member.marks.includes(id)))
          .map(({ role }) => role),
      );
    const attributes = after(filesOf(holders), 'fix');
    const links = linksIn(attributes, 'attributes');
    expect(links.map((link) => / (\w+) \S+$/.exec(link)[1]).sort()).toEqual(expected.sort());

    const comments = after(attributes, TO_COMMENTS);
    expect(linksIn(comments, 'comments')).toEqual(links);
    expect(linksIn(after(comments, TO_ATTRIBUTES), 'attributes')).toEqual(links);
    const bare = after(comments, TO_NONE);
    expect(runCore(bare, 'validate --style=comments').json).toMatchObject({ totalLinks: 0, findings: [] });
    expect(Object.values(bare).join('')).not.toContain('@see');
  });
  fc.assert(property, { seed: 20261221, numRuns: Number(process.env.PROPERTY_RUNS ?? 12) });
});

describe('a link to a method that a class inherits from a dependency', () => {
  const [CALL, SAVE] = ["->links(Cart::class.'::save')", '/** @see Cart::save() (indirectly) */'];
  const model = (test) => code(cart('', MODEL), test);

  test.each([
    [TO_COMMENTS, pestTest(SAVE)],
    [TO_ATTRIBUTES, pestTest('', CALL)],
  ])('is no change for %s if it has that style', (args, test) => {
    expect(runCore(model(test), args).out).not.toContain('save');
  });

  test('is converted too where the dependency is installed', () => {
    const vendor = installed(lockOf({ name: 'acme/orm', autoload: psr4({ 'Orm\\': 'src/' }) }), {
      'acme/orm/src/Model.php': classFile('Orm\\Model', method('save')),
    });
    const files = { ...vendor, ...code(cart('', 'extends \\Orm\\Model'), pestTest('', CALL)) };
    expect(after(files, TO_COMMENTS)[TEST]).toBe(pestTest(SAVE));
  });

  test('gets its call beside a tag with a description', () => {
    const described = SAVE.replace(' */', ' by the route */');
    expect(after(model(pestTest(described)), TO_ATTRIBUTES)[TEST]).toBe(pestTest(described, CALL));
  });

  test.each([
    ['a tag on a method that is no test', TO_ATTRIBUTES, unitTest(SAVE).replace('testAdd', 'fill')],
    ['an attribute there', TO_COMMENTS, unitTest("#[Links(Cart::class, 'save')]").replace('testAdd', 'fill')],
    ["a link to the dependency's own class", TO_COMMENTS, pestTest('', "->links('Orm\\Model::save')")],
  ])('is not seen in %s', (_, args, test) => {
    expect(after(model(test), args)).toEqual(model(test));
  });
});

describe('--to=attributes', () => {
  test('adds no second #[TestedBy], and keeps a description', () => {
    const note = '/** @see Cart::add() for the rounding */';
    const files = code(cart(TESTED_BY), pestTest(note));
    expect(after(files, `${TO_ATTRIBUTES} --no-see`)).toEqual(code(cart(TESTED_BY), pestTest(note, COVERS)));
  });

  test("leaves a method's tag that is no link, also with --no-see", () => {
    const files = code(cart('/** @see \\Tests\\CartTest::adds an item */'), pestTest());
    expect(after(files, `${TO_ATTRIBUTES} --no-see`)).toEqual(files);
  });

  test('completes a one-sided link', () => {
    for (const files of [code(cart(), pestTest('', COVERS)), code(cart(TESTED_BY), pestTest())])
      expect(after(files, `${TO_ATTRIBUTES} --no-see`)).toEqual(WITH_ATTRIBUTES);
  });
});

describe('--to=none takes', () => {
  const [SEE_TEST, SEE_GONE] = ['testAdd', 'testGone'].map((name) => `@see \\Tests\\CartTest::${name}`);
  const FILL = (above) => unitTest(above).replace('testAdd', 'fill');

  test('the tag that repeats a broken link, and no other dead tag', () => {
    const files = code(
      cart(`${docblock(SEE_GONE, `${SEE_GONE}Too`)}\n${ON_UNIT.replace('Add', 'Gone')}`),
      unitTest(),
    );
    expect(after(files, TO_NONE)[CART].match(/@see \S+|#\[/g)).toEqual([`${SEE_GONE}Too`]);
  });

  test('two tags that name each other, but not one that stands alone', () => {
    const onMethod = cart(`/** ${SEE_TEST.replace('testAdd', 'fill')} */`);
    expect(after(code(onMethod, FILL('/** @see \\App\\Cart::add */')), TO_NONE)).toEqual(
      code(cart(), FILL()),
    );
    expect(after(code(onMethod, FILL()), TO_NONE)).toEqual(code(onMethod, FILL()));
  });

  test('only the placeholders under --path', () => {
    const files = code(cart("#[TestedBy('@add')]"), pestTest('', "->links('@put')"));
    expect(after(files, `${TO_NONE} --path=src`)).toEqual({ ...files, [CART]: cart() });
  });

  test('a call whose target is computed', () => {
    expect(after(code(cart(), pestTest('', '->links($target)')), TO_NONE)[TEST]).toBe(pestTest());
  });
});
