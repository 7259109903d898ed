import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { marked } from 'marked';
import { bootstrap, routeFile } from '../support/application.js';
import { runCli } from '../support/cli.js';
import { connectEditor, startEditor } from '../support/editor.js';
import {
  BASE_ENV,
  CLI,
  commitAll,
  COMPOSER,
  git,
  NODE,
  partialClone,
  posixTest,
  project,
  scratch,
  snapshot,
  write,
} from '../support/project.js';
import { ATTRIBUTES, CART, changed, COMMENTS, PEST, UNIT } from './shop.js';

// One file, as each would load the core anew.

// What calls add comes at no fixed moment, so only the tests for that turn it on.
const start = (files, options) =>
  startEditor(project(files), {
    files: [CART, PEST],
    initializationOptions: { linkedOnly: true },
    ...options,
  });
const under = (folder, files) =>
  Object.fromEntries(
    Object.entries({ 'composer.json': COMPOSER, ...files }).map(([path, text]) => [
      `${folder}/${path}`,
      text,
    ]),
  );
const titlesOf = (fixes) => fixes.map(({ title }) => title);
const lensTitles = async (editor, path) =>
  (await editor.lenses(path)).map(({ range, command }) => `${range.start.line + 1} ${command.title}`);

const ADD = `${CART}:11 add`;
const TAKES = `${PEST}:6 it('takes 🍵 and thé'`;
const SUMS = `${UNIT}:11 test_sums`;
const BROKEN = changed(ATTRIBUTES, PEST, 'clear());', "clear())->links(Cart::class.'::gone');");
const PLACEHOLDERS = changed(
  changed(ATTRIBUTES, CART, 'public function clear', "#[TestedBy('@clear')]\n    public function clear"),
  PEST,
  'clear());',
  "clear())->links('@clear');",
);

describe('go to definition', () => {
  test.each([
    ['LF', '\n'],
    ['CRLF', '\r\n'],
  ])('leads from any part of a marker, and from nothing else, with %s', async (_, ending) => {
    const editor = await start(
      Object.fromEntries(
        Object.entries(ATTRIBUTES).map(([path, text]) => [path, text.replaceAll('\n', ending)]),
      ),
    );
    for (const text of ['#[TestedBy', 'Cart|Test', 'and th|é'])
      expect(await editor.jump(CART, text)).toEqual([TAKES]);
    expect(await editor.jump(CART, 'test_sums')).toEqual([SUMS]);
    for (const text of ['->links', "add')|"]) expect(await editor.jump(PEST, text)).toEqual([ADD]);
    expect(await editor.jump(UNIT, "'add'")).toEqual([ADD]);
    expect(await editor.jump(PEST, '1|)->links')).toEqual([]);
    expect(await editor.jump(CART, 'function add')).toEqual([]);
  });

  test('follows unsaved text, and the disk again once the file is closed', async () => {
    const editor = await start(COMMENTS);
    editor.edit(CART, 'class Cart', '\n\nclass Cart');
    expect(await editor.jump(PEST, 'Cart::add')).toEqual([`${CART}:10 add`]);
    editor.close(CART);
    expect(await editor.jump(PEST, 'Cart::add')).toEqual([`${CART}:8 add`]);
  });

  test('answers while a file has changed on disk and is not yet read again', async () => {
    const editor = await start(ATTRIBUTES, { files: [PEST] });
    await editor.findings();
    write(editor.root, { [CART]: `${ATTRIBUTES[CART]}// Pulled.` });
    expect(await editor.jump(PEST, '::add')).toEqual([ADD]);
  });

  test('leads to a class, a parent, a dependency, and the other side of a placeholder', async () => {
    const editor = await start({
      ...PLACEHOLDERS,
      'src/Basket.php': '<?php namespace App;\nfinal class Basket extends Cart {}',
      'vendor/composer/installed.json': JSON.stringify([
        { name: 'acme/pay', autoload: { 'psr-4': { 'Acme\\': '' } } },
      ]),
      'vendor/acme/pay/Till.php': '<?php namespace Acme;\nclass Till { function ring() {} }',
    });
    editor.edit(
      PEST,
      "Cart::class.'::add'",
      String.raw`'App\Basket::add', 'App\Basket', 'Acme\Till::ring', 'App\Cart::gone'`,
    );
    expect(await editor.jump(PEST, 'Basket::add')).toEqual([ADD]);
    expect(await editor.jump(PEST, "Basket',")).toEqual(['src/Basket.php:2 Basket']);
    expect(await editor.jump(PEST, 'ring')).toEqual(['vendor/acme/pay/Till.php:2 ring']);
    expect(await editor.jump(PEST, 'gone')).toEqual([]);
    expect(await editor.jump(PEST, '@clear')).toEqual([`${CART}:14 clear`]);
    expect(await editor.jump(CART, '@clear')).toEqual([`${PEST}:9 it('starts again'`]);
  });

  test('leads to a renamed method, and marks the whole marker for an editor that takes links', async () => {
    const editor = await start(changed(ATTRIBUTES, CART, 'add()', '&put()'), {
      capabilities: { textDocument: { definition: { linkSupport: true } } },
    });
    const [link] = await editor.ask('textDocument/definition', editor.at(PEST, '::add'));
    expect(editor.show({ uri: link.targetUri, range: link.targetRange })).toBe(`${CART}:11 put`);
    expect(editor.show({ uri: editor.uri(PEST), range: link.originSelectionRange })).toBe(
      `${PEST}:6 ->links(Cart::class.'::add')`,
    );
  });
});

describe('from a method to its tests', () => {
  test('in the comments style, by a lens, by references and by hover', async () => {
    const editor = await start(COMMENTS);
    expect(await lensTitles(editor, CART)).toEqual(['8 2 tests']);
    expect(await lensTitles(editor, PEST)).toEqual(['7 Cart::add()']);
    const references = async (text) =>
      (await editor.ask('textDocument/references', editor.at(CART, text))).map(editor.show);
    expect(await references('a|dd()')).toEqual([`${PEST}:7 it('takes 🍵 and thé'`, `${UNIT}:10 test_sums`]);
    expect(await references('return')).toEqual([]);
    expect((await editor.ask('textDocument/hover', editor.at(CART, 'add()'))).contents).toEqual({
      kind: 'plaintext',
      value:
        'Tested by:\n\n- Tests\\CartTest::items > takes 🍵 and thé: linked\n- Tests\\TotalTest::test_sums: linked',
    });
    expect(await editor.ask('textDocument/hover', editor.at(CART, 'clear'))).toBeNull();
  });

  test('a link to a whole class counts for each method', async () => {
    const editor = await start(changed(ATTRIBUTES, PEST, 'clear());', 'clear())->links(Cart::class);'));
    expect(await lensTitles(editor, CART)).toEqual(['11 3 tests', '13 1 test']);
    expect(await lensTitles(editor, PEST)).toEqual(['6 Cart::add()', '9 Cart']);
  });

  test('a click opens the one target, or asks which', async () => {
    const editor = await start(ATTRIBUTES);
    const click = async (path) => {
      await editor.ask('workspace/executeCommand', (await editor.lenses(path))[0].command);
      return editor.received
        .splice(0)
        .map(({ uri, selection, actions }) => actions?.length ?? editor.show({ uri, range: selection }));
    };
    expect(await click(PEST)).toEqual([ADD]);
    expect(await click(CART)).toEqual([2]);
    editor.answers['window/showMessageRequest'] = ({ actions }) => actions[1];
    expect(await click(CART)).toEqual([2, SUMS]);
  });

  test("a test's name and path stay text in a hover", async () => {
    const name = '` [x](command:quit) <img src=x> $(bug)';
    const editor = await start(
      {
        ...COMMENTS,
        'tests/a) (Test.php': `<?php\n/** @see \\App\\Cart::clear() */\nit('${name}', fn () => 1);`,
      },
      { capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } } },
    );
    const html = marked.parse(
      (await editor.ask('textDocument/hover', editor.at(CART, 'clear'))).contents.value,
    );
    expect(html.match(/<\w+/g)).toEqual(['<p', '<ul', '<li', '<a', '<code']);
    expect(decodeURI(/href="(.*?)"/.exec(html)[1])).toMatch(/tests\/a\) \(Test\.php#L3$/);
  });
});

describe('with no link', () => {
  const TAX = 'src/Tax.php';
  const FILES = {
    ...COMMENTS,
    [CART]: COMMENTS[CART].replace(
      'clear() {}',
      'clear() { (new Tax)->rate(); }\n    public function idle() {}',
    ),
    [TAX]:
      '<?php namespace App;\nclass Tax { function rate() { $this->round(); } private function round() {} }',
  };
  const follow = (files, open = [CART, PEST]) =>
    start(files, {
      files: open,
      initializationOptions: null,
      capabilities: { workspace: { codeLens: { refreshSupport: true } } },
    });
  /** As an editor does, it asks again only when the server says so. */
  async function settled(editor, path, titles) {
    for (;;) {
      const seen = editor.received.length;
      if (String(await lensTitles(editor, path)) === String(titles)) return;
      await editor.until(() => editor.received.length > seen);
    }
  }
  const hover = async (editor, path, text) =>
    (await editor.ask('textDocument/hover', editor.at(path, text)))?.contents.value;

  test('links come at once, and then the tests that call a method or reach it', async () => {
    const editor = await follow(FILES, [CART, TAX]);
    expect(await lensTitles(editor, CART)).toEqual(['8 2 tests']);
    await settled(editor, CART, ['8 2 tests', '10 1 test']);
    await settled(editor, TAX, ['2 tests through other code']);
    expect(await hover(editor, CART, 'clear')).toBe(
      'Tested by:\n\n- Tests\\CartTest::starts again: calls Cart::clear',
    );
    expect(await hover(editor, TAX, 'rate')).toMatch(/starts again: through .*Cart::clear/);
    expect(await hover(editor, CART, 'idle')).toBeUndefined();
    expect((await editor.ask('textDocument/references', editor.at(TAX, 'rate'))).map(editor.show)).toEqual([
      `${PEST}:10 it('starts again'`,
    ]);
  });

  test("a test's lens leads to what it calls, and a linked method is counted once", async () => {
    const calls = 'fn () => [(new Cart)->add(), (new Cart)->idle()]';
    const editor = await follow(changed(FILES, PEST, 'fn () => 1', calls));
    await settled(editor, PEST, ['7 Cart::add(), calls 1 more', '10 calls Cart::clear()']);
    expect((await editor.lenses(PEST))[1].command.arguments[2].map(editor.show)).toEqual([
      `${CART}:10 clear`,
    ]);
    editor.edit(PEST, '->clear()', '->add()');
    await settled(editor, CART, ['8 3 tests (2 linked)', '11 1 test']);
  });

  test('an answer outlasts an edit, at its new line, but not its test', async () => {
    const editor = await follow(FILES);
    await settled(editor, CART, ['8 2 tests', '10 1 test']);
    editor.edit(PEST, '<?php', '<?php\n');
    expect((await editor.lenses(CART))[1].command.arguments[2].map(editor.show)).toEqual([
      `${PEST}:11 it('starts again'`,
    ]);
    editor.edit(PEST, /it\('starts again.*/.exec(FILES[PEST])[0], '');
    expect(await lensTitles(editor, CART)).toEqual(['8 2 tests']);
  });

  test('a link to a test that never runs gives no lens, and the hover says why', async () => {
    const todo = "/** @see Cart::idle() */\nit('rests')->todo();";
    const editor = await follow({ ...FILES, [PEST]: FILES[PEST] + todo });
    await settled(editor, CART, ['8 2 tests', '10 1 test']);
    expect(await hover(editor, CART, 'idle')).toContain('rests: linked, but never runs');
  });

  test('the setting turns it off and on, and other settings leave it alone', async () => {
    const editor = await follow(FILES);
    const set = (settings) => editor.tell('workspace/didChangeConfiguration', { settings });
    await settled(editor, CART, ['8 2 tests', '10 1 test']);
    set({ testlink: { linkedOnly: true } });
    set(null);
    editor.edit(CART, 'idle', 'rest');
    await editor.findings();
    editor.edit(CART, 'rest', 'idle');
    await editor.findings();
    expect(await lensTitles(editor, CART)).toEqual(['8 2 tests']);
    set({ testlink: { linkedOnly: false } });
    await settled(editor, CART, ['8 2 tests', '10 1 test']);
  });
});

describe('diagnostics', () => {
  test("are validate's findings, in closed files too, and follow the typing", async () => {
    const editor = await start(changed(BROKEN, UNIT, /#\[.*/, "#[LinksAndCovers('@sum')]"));
    const { findings } = (await runCli(editor.root, 'validate --json')).json;
    expect(await editor.findings()).toEqual([
      `one-sided-link ${CART}:10 #[TestedBy('Tests\\TotalTest', 'test_sums')]`,
      `orphan-link ${PEST}:9 ->links(Cart::class.'::gone')`,
      `orphan-placeholder ${UNIT}:10 #[LinksAndCovers('@sum')]`,
    ]);
    const levels = [undefined, 'error', 'warning', 'notice'];
    expect(
      editor.diagnostics.map(({ code, severity, message }) => [code, levels[severity], message]),
    ).toEqual(findings.map(({ rule, level, message }) => [rule, level, expect.stringContaining(message)]));
    editor.edit(PEST, "->links(Cart::class.'::gone')", '');
    editor.open(UNIT, ATTRIBUTES[UNIT]);
    expect(await editor.findings()).toEqual([]);
  });

  test('a half-typed file has its own finding, keeps its lenses, and changes nothing elsewhere', async () => {
    const editor = await start(PLACEHOLDERS);
    await editor.findings();
    const inTest = () => editor.diagnostics.filter(({ uri }) => uri === editor.uri(PEST));
    const before = inTest();
    editor.edit(CART, 'class Cart\n{\n', 'class Cart\n{\n    public function (\n');
    expect((await editor.findings()).map((finding) => finding.split(':')[0])).toEqual([
      `unreadable-file ${CART}`,
      `unresolved-placeholder ${PEST}`,
    ]);
    expect(inTest()).toEqual(before);
    expect(await lensTitles(editor, CART)).toEqual(['12 2 tests']);
    expect(await editor.jump(PEST, '::add')).toEqual([`${CART}:12 add`]);
    expect(await editor.jump(CART, 'test_sums')).toEqual([SUMS]);
    expect(await editor.jump(CART, 'function (|')).toEqual([]);
    // An edit would be made to a text that the editor no longer has.
    expect(await editor.fixes(PEST, '@clear')).toEqual([]);
  });

  test('a comment that is not closed yet hides no method, until it is saved', async () => {
    const editor = await start(
      changed(PLACEHOLDERS, CART, "#[TestedBy('@", "/** Empties it. */\n    #[TestedBy('@"),
    );
    editor.edit(CART, 'class Cart\n{\n', 'class Cart\n{\n    /** Adds\n');
    expect((await editor.findings()).join()).not.toContain('orphan-link');
    expect(await editor.fixes(PEST, '@clear')).toEqual([]);
    write(editor.root, { [CART]: editor.textOf(CART) });
    editor.tell('textDocument/didSave', { textDocument: { uri: editor.uri(CART) } });
    await editor.until(() => editor.diagnostics.some(({ code }) => code === 'orphan-link'));
    expect(await editor.fixes(PEST, '@clear')).toHaveLength(1);
  });

  test('an editor that can is asked to watch files, and to draw its lenses again after a check', async () => {
    const workspace = {
      codeLens: { refreshSupport: true },
      didChangeWatchedFiles: { dynamicRegistration: true },
    };
    const editor = await start(COMMENTS, { capabilities: { workspace } });
    await editor.findings();
    expect(editor.received.map(({ method }) => method)).toEqual([
      'client/registerCapability',
      'workspace/codeLens/refresh',
    ]);
  });

  test('follow a checkout that the editor says nothing of, though it keeps a deleted file open', async () => {
    const root = project(COMMENTS);
    git(root, 'init', '-q');
    const withCart = commitAll(root);
    const without = commitAll(root, { [CART]: null });
    git(root, 'checkout', '-q', withCart);
    const editor = await startEditor(root, { files: [CART] });
    expect(await editor.findings()).toEqual([]);
    git(root, 'checkout', '-q', without);
    await editor.until(() => editor.diagnostics.length > 0);
    expect(editor.diagnostics.map(({ message }) => message)).toEqual(
      Array(2).fill(expect.stringContaining('it was deleted')),
    );
  });

  test('broken settings are said once, as text, and the server recovers', async () => {
    const editor = await start({
      ...BROKEN,
      'composer.json': '{"extra": {"testlink": {"style": "[a](command:quit)"}}}',
    });
    await editor.until(() => editor.received.length > 0);
    expect(await editor.jump(PEST, '::add')).toEqual([]);
    editor.edit(PEST, '<?php', '<?php ');
    await new Promise((resolve) => setTimeout(resolve, 200));
    write(editor.root, { 'composer.json': COMPOSER });
    editor.tell('workspace/didChangeWatchedFiles', { changes: [] });
    expect(await editor.findings()).toEqual([expect.stringContaining('orphan-link')]);
    expect(editor.received.map(({ message }) => message)).toEqual([
      expect.stringContaining('composer.json:1 has "[a] (command:quit)"'),
    ]);
  });

  test('a file that is not UTF-8 is read as saved, and is never edited', async () => {
    const latin1 = (text) => Buffer.from(text.replace('🍵', 'tea'), 'latin1');
    const editor = await start(
      { ...PLACEHOLDERS, [CART]: latin1(PLACEHOLDERS[CART]), [PEST]: latin1(PLACEHOLDERS[PEST]) },
      { files: [CART] },
    );
    expect((await editor.findings()).map((finding) => finding.split(' ')[0])).toEqual(
      Array(2).fill('unresolved-placeholder'),
    );
    expect(await editor.fixes(CART, '@clear')).toEqual([]);
    expect(await editor.ask('textDocument/completion', editor.at(CART, '@|clear'))).toBeNull();
  });
});

describe('quick fixes', () => {
  const oneSided = changed(ATTRIBUTES, UNIT, / *#\[.*\n/, '');
  const tagged = changed(
    changed(COMMENTS, CART, 'public function clear', '/** @see @clear */\n    public function clear'),
    PEST,
    "it('starts",
    "/** @see @clear */\nit('starts",
  );
  const withMark = {
    ...PLACEHOLDERS,
    [CART]: `\uFEFF${PLACEHOLDERS[CART].replaceAll('\n', '\r\n').replace(/^[^]*?clear'\)\]/, (head) => head.replaceAll('\r\n', ' '))}`,
  };
  const noTags = {
    'composer.json': JSON.stringify({ ...JSON.parse(COMPOSER), extra: { testlink: { 'see-tags': false } } }),
  };

  test.each([
    ['Pair @clear', PLACEHOLDERS, PEST, '@clear', 'pair'],
    ['Pair @clear', tagged, PEST, '@clear', 'pair'],
    ['Pair @clear', withMark, PEST, '@clear', 'pair'],
    [
      'Write the missing side on Tests\\TotalTest::test_sums',
      { ...oneSided, ...noTags },
      CART,
      'test_sums',
      'sync',
    ],
    [
      'Change all 2 such links to App\\Cart::put',
      { ...changed(ATTRIBUTES, CART, 'add()', 'put()'), ...noTags },
      PEST,
      '::add',
      'sync',
    ],
    [
      'Link to App\\Cart::clear',
      changed(ATTRIBUTES, PEST, 'starts again', 'clears'),
      PEST,
      "it('clears",
      'discover',
    ],
    [
      'Link to App\\Cart::clear',
      changed(COMMENTS, PEST, 'starts again', 'clears'),
      PEST,
      "it('clears",
      'discover',
    ],
  ])('%s does what the CLI does, and writes no file (%#)', async (title, files, path, text, command) => {
    const editor = await start(files, { files: [path] });
    const before = snapshot(editor.root);
    const texts = editor.textsAfter((await editor.fixes(path, text)).find((fix) => fix.title === title));
    expect(snapshot(editor.root)).toEqual(before);
    await runCli(editor.root, command);
    const written = Object.entries(snapshot(editor.root)).filter(([file, after]) => after !== before[file]);
    expect(texts).toEqual(
      Object.fromEntries(written.map(([file, after]) => [file, after.replace(/^\uFEFF/, '')])),
    );
  });

  test('an unsaved rename is followed through git, from a link and from the method', async () => {
    const root = project(COMMENTS);
    git(root, 'init', '-q');
    commitAll(root);
    const editor = await startEditor(root, {
      files: [CART, PEST],
      capabilities: { workspace: { workspaceEdit: { documentChanges: true } } },
    });
    editor.edit(CART, 'add()', 'put()');
    const [one] = await editor.fixes(PEST, '@see');
    expect(editor.textsAfter(one)).toEqual({ [PEST]: COMMENTS[PEST].replace('add()', 'put()') });
    const [all] = await editor.fixes(CART, 'put()');
    expect(titlesOf([one, all])).toEqual([
      'Change the link to App\\Cart::put',
      'Update 2 links to App\\Cart::put',
    ]);
    expect(all.edit.documentChanges.map(({ textDocument }) => textDocument)).toEqual([
      { uri: editor.uri(PEST), version: 2 },
      { uri: editor.uri(UNIT), version: null },
    ]);
  });

  describe('a name that git never saw', () => {
    // With a parent that is not installed, the files alone cannot tell that a method is gone.
    const MODEL = changed(COMMENTS, CART, 'class Cart', 'class Cart extends \\Acme\\Model');
    const rename = async (editor, from, to, isSavedFirst) => {
      editor.edit(CART, `${from}()`, `${to}()`);
      if (isSavedFirst) write(editor.root, { [CART]: editor.textOf(CART) });
      const [fix] = await editor.fixes(CART, `${to}()`);
      expect(fix?.title).toBe(`Update 2 links to App\\Cart::${to}`);
      const texts = editor.textsAfter(fix);
      editor.type(PEST, texts[PEST]);
      write(editor.root, { ...texts, [CART]: editor.textOf(CART) });
      editor.tell('textDocument/didSave', { textDocument: { uri: editor.uri(CART) } });
    };

    test.each([
      ['a committed class', (root) => commitAll(root), false],
      ['a class that is not committed', (root) => git(root, 'commit', '--allow-empty', '-m', 'Start'), false],
      ['a class that is saved as it is typed, with no commit at all', () => undefined, true],
    ])('is followed through one rename after another in %s', async (_, prepare, isSavedFirst) => {
      const root = project(MODEL);
      git(root, 'init', '-q');
      prepare(root);
      const editor = await startEditor(root, { files: [CART, PEST] });
      await editor.findings();
      await rename(editor, 'add', 'put', isSavedFirst);
      await rename(editor, 'put', 'push', isSavedFirst);
      expect(snapshot(root)[UNIT]).toContain('@see Cart::push()');
    });

    test('is followed through each half-typed name, though none is saved', async () => {
      const editor = await start(MODEL);
      editor.edit(CART, 'add()', 'put()');
      editor.type(PEST, editor.textsAfter((await editor.fixes(PEST, '@see'))[0])[PEST]);
      for (const name of ['pu', '', 'pus', 'push']) {
        editor.type(CART, MODEL[CART].replace('add()', `${name}()`));
        await editor.fixes(PEST, '@see');
      }
      expect(titlesOf(await editor.fixes(PEST, '@see'))).toEqual(['Change the link to App\\Cart::push']);
      await editor.findings();
      expect(JSON.stringify(editor.diagnostics)).not.toContain('composer install');
    });

    test('is not called gone, where the CLI cannot tell', async () => {
      const editor = await start(MODEL);
      editor.type(CART, MODEL[CART].replace(/.*add\(\).*/, ''));
      expect((await editor.findings()).map((each) => each.split(' ')[0])).toEqual([
        'unverified-link',
        'unverified-link',
      ]);
    });
  });

  test('a guess for a test that sends a request is indirect', async () => {
    const editor = await start({
      ...COMMENTS,
      ...bootstrap("web: __DIR__.'/../routes/web.php'"),
      'routes/web.php': routeFile("Route::get('/a', [App\\Cart::class, 'clear']);"),
      'tests/HeaderTest.php': "<?php\n\nit('has a logo', function () { $this->get('/a')->assertOk(); });\n",
    });
    const [fix] = await editor.fixes('tests/HeaderTest.php', 'it(');
    expect(fix.title).toBe('Link to App\\Cart::clear (a guess)');
    expect(editor.textsAfter(fix)['tests/HeaderTest.php']).toContain('Cart::clear() (indirectly)');
  });

  test('an unsaved rename is followed in a blobless clone, and nothing is fetched', async () => {
    const origin = project(COMMENTS);
    git(origin, 'init', '-q');
    commitAll(origin);
    commitAll(origin, { [CART]: `${COMMENTS[CART]}// Later.\n` });
    const root = partialClone(origin, 'blob:none');
    const before = git(root, 'count-objects', '-v');
    const editor = await startEditor(root, { files: [CART, PEST] });
    editor.edit(PEST, '::add', '::ad');
    editor.edit(CART, 'add()', 'put()');
    expect(titlesOf(await editor.fixes(UNIT, '@see'))).toEqual(['Change the link to App\\Cart::put']);
    expect(git(root, 'count-objects', '-v')).toBe(before);
  });

  test('an edit to a closed file fits what is on disk now', async () => {
    const editor = await start(PLACEHOLDERS, { files: [PEST] });
    await editor.findings();
    write(editor.root, { [CART]: PLACEHOLDERS[CART].replace('class', '// Pulled.\nclass') });
    const texts = editor.textsAfter((await editor.fixes(PEST, '@clear'))[0]);
    expect(texts[CART]).toMatch(
      /Pulled[^]*\n\n {4}#\[TestedBy\('Tests\\CartTest', 'starts again'\)\]\n {4}public function clear/,
    );
  });

  test('a link that discover would not write is offered as a guess', async () => {
    const editor = await start(COMMENTS);
    expect(await editor.fixes(PEST, "it('starts")).toMatchObject([
      { title: 'Link to App\\Cart::clear (a guess)', isPreferred: false },
    ]);
  });

  test('no link is offered to a test whose name fits two', async () => {
    const editor = await start({
      ...ATTRIBUTES,
      [PEST]: `${ATTRIBUTES[PEST]}it('starts again', fn () => 1);`,
    });
    expect(await editor.fixes(PEST, "it('starts")).toEqual([]);
  });

  test('none is offered for a sound link, a linked test, or a link that only a person can mend', async () => {
    const editor = await start(BROKEN);
    for (const text of ['::add', '::gone']) expect(await editor.fixes(PEST, text)).toEqual([]);
  });
});

describe('completion', () => {
  /** Types a line, in which `|` is the cursor, and gives the line as each completion would leave it. */
  async function completed(editor, path, line) {
    const saved = fs.readFileSync(join(editor.root, path), 'utf8');
    editor.type(
      path,
      saved.replace(
        /^(?:it\('starts| *public function (?:clear|test_sums))/m,
        (next) => `${line.replace('|', '')}\n${next}`,
      ),
    );
    const list = await editor.ask('textDocument/completion', editor.at(path, `\n${line}\n`));
    return list?.items.map(({ textEdit: { range, newText } }) => {
      const typed = line.replace('|', '');
      return typed.slice(0, range.start.character) + newText + typed.slice(range.end.character);
    });
  }

  test('in attributes and Pest calls, finished or not', async () => {
    const editor = await start(changed(PLACEHOLDERS, PEST, 'starts again', String.raw`starts: it\'s $5`), {
      files: [CART, PEST, UNIT],
    });
    const lines = {
      [PEST]: {
        "it('🍵')->links(Cart::class.'::|": ['add', 'clear'].map(
          (name) => `it('🍵')->links(Cart::class.'::${name}`,
        ),
        "it('a')->links(Cart::class.'|');": ['add', 'clear'].map(
          (name) => `it('a')->links(Cart::class.'::${name}');`,
        ),
        "it('a')->links('App\\Cart::a|d', 'x');": ['add', 'clear'].map(
          (name) => `it('a')->links('App\\Cart::${name}', 'x');`,
        ),
        "it('a')->links(Ca|);": ["it('a')->links(Cart::class);"],
        "it('a')->links('Ca|::add');": ["it('a')->links('App\\Cart::add');"],
        "it('a')->links('@|');": ["it('a')->links('@clear');"],
        "it('a')->links('@a')->with('|');": undefined,
        "it('a')->links($class.'::|');": undefined,
      },
      [UNIT]: {
        "#[LinksAndCovers(method: 'x', class: Ca|)]": ["#[LinksAndCovers(method: 'x', class: Cart::class)]"],
        "#[LinksAndCovers(Cart::class, '|')]": ['add', 'clear'].map(
          (name) => `#[LinksAndCovers(Cart::class, '${name}')]`,
        ),
      },
      [CART]: {
        "#[TestedBy('Tests\\CartTest', '|')]": ['items > takes 🍵 and thé', String.raw`starts: it\'s $5`].map(
          (name) => `#[TestedBy('Tests\\CartTest', '${name}')]`,
        ),
        "#[TestedBy('Tests\\CartTest', \"|": ['items > takes 🍵 and thé', String.raw`starts: it's \$5`].map(
          (name) => `#[TestedBy('Tests\\CartTest', "${name}`,
        ),
        "#[TestedBy('Tests\\TotalTest', testMethod: '|')]": [
          "#[TestedBy('Tests\\TotalTest', testMethod: 'test_sums')]",
        ],
        '#[TestedBy(Tot|)]': ["#[TestedBy('Tests\\TotalTest')]"],
        "function page() { return $this->links('|'); }": undefined,
      },
    };
    for (const [path, cases] of Object.entries(lines)) {
      for (const [line, expected] of Object.entries(cases))
        expect([line, await completed(editor, path, line)]).toEqual([line, expected]);
      editor.type(path, fs.readFileSync(join(editor.root, path), 'utf8'));
    }
  });

  test('offers nothing that could not be read back', async () => {
    const tests = `<?php\nit('fits', fn () => 1)->links('@a');\nit('ends */', fn () => 1);\nit("two\\nlines", fn () => 1);`;
    const editor = await start({ ...ATTRIBUTES, 'tests/OddTest.php': tests });
    expect(await completed(editor, CART, '/** @see \\Tests\\OddTest::| */')).toEqual([
      '/** @see \\Tests\\OddTest::fits */',
    ]);
    expect(await completed(editor, CART, "#[TestedBy('Tests\\OddTest', '|')]")).toHaveLength(2);
    // Only the comments style has placeholders in tags.
    expect(await completed(editor, CART, '/** @see @| */')).toEqual([]);
  });

  test('in the tags of the comments style, where a method takes only a placeholder', async () => {
    const editor = await start({
      ...changed(COMMENTS, UNIT, '@see Cart::add()', '@see @sum'),
      'src/Cash.php': '<?php namespace App; class Cash extends Cart { function add() {} }',
    });
    expect(await completed(editor, CART, '/** @see | */')).toEqual(['/** @see @sum */']);
    expect(await completed(editor, PEST, '/** @see Ca| */')).toEqual([
      '/** @see Cart */',
      '/** @see \\App\\Cash */',
    ]);
    expect(await completed(editor, PEST, '/** @see \\App\\Cash::|a() */')).toEqual([
      '/** @see \\App\\Cash::add() */',
      '/** @see \\App\\Cash::clear() */',
    ]);
  });
});

describe('projects', () => {
  const brokenFiles = (editor) => editor.diagnostics.map(({ uri }) => editor.pathOf(uri)).sort();

  test('each workspace folder has its own, which comes and goes with it', async () => {
    const root = write(scratch(), { ...under('a', BROKEN), ...under('b c', BROKEN) });
    const editor = await startEditor(root, {
      folders: ['a'],
      capabilities: { workspace: { workspaceFolders: true } },
    });
    await editor.until(() => editor.diagnostics.length > 0);
    expect(brokenFiles(editor)).toEqual([`a/${PEST}`]);
    const [a, b] = ['a', 'b c'].map((name) => [{ name, uri: editor.uri(name) }]);
    editor.tell('workspace/didChangeWorkspaceFolders', { event: { added: b, removed: a } });
    await editor.until(() => brokenFiles(editor).includes(`b c/${PEST}`));
    expect(brokenFiles(editor)).toEqual([`b c/${PEST}`]);
  });

  test('one in a subfolder is found from its open file, and its packages are part of it', async () => {
    const { [PEST]: pest, ...rest } = ATTRIBUTES;
    const root = write(scratch(), { ...under('api', rest), ...under('api/packages/shop', { [PEST]: pest }) });
    const editor = await startEditor(root, { files: [`api/packages/shop/${PEST}`] });
    expect(await editor.jump(`api/packages/shop/${PEST}`, '::add')).toEqual([`api/${ADD}`]);
  });

  test('a package that is a workspace folder reports on its own files, though a file of the whole is open', async () => {
    const root = project({
      ...under('shop', BROKEN),
      'src/Till.php': ATTRIBUTES[CART].replace('Cart\n', 'Till\n'),
    });
    const editor = await startEditor(root, { folders: ['shop'], files: [`shop/${PEST}`, 'src/Till.php'] });
    await editor.findings();
    editor.close('src/Till.php');
    await editor.until(() => !brokenFiles(editor).includes('src/Till.php'));
    expect(brokenFiles(editor)).toEqual([`shop/${PEST}`]);
  });

  posixTest('answers use the path by which the editor knows the folder', async () => {
    const link = join(scratch(), 'link');
    fs.symlinkSync(project(ATTRIBUTES), link);
    const editor = await startEditor(link, { files: [PEST] });
    expect(await editor.jump(PEST, '::add')).toEqual([ADD]);
  });

  test('with no composer.json, in a dependency and in a new buffer, nothing is said', async () => {
    const files = [PEST, `vendor/acme/shop/${PEST}`];
    const root = write(scratch(), { ...BROKEN, ...under('vendor/acme/shop', BROKEN) });
    const editor = await startEditor(root, { files });
    for (const path of files) expect(await editor.lenses(path)).toBeNull();
    expect(await editor.ask('textDocument/codeLens', { textDocument: { uri: 'untitled:1' } })).toBeNull();
    expect([editor.diagnostics, editor.received]).toEqual([[], []]);
  });
});

describe('a file that is open with unsaved text', () => {
  const ALIAS = 'vendor/acme/cart/Cart.php';
  const UNSAVED = ['class Cart\n{\n', 'class Cart\n{\n    public $size;\n    public $total;\n'];
  const PAIRED =
    /\$size;\n.*\$total;\n[^]*\n\n {4}#\[TestedBy\('Tests\\CartTest', 'starts again'\)\]\n {4}public function clear/;
  const withSymlink = async () => {
    const root = project({ ...PLACEHOLDERS, 'vendor/acme/README': '' });
    fs.symlinkSync('../../src', join(root, 'vendor/acme/cart'));
    const editor = await startEditor(root, { files: [CART, PEST] });
    editor.edit(CART, ...UNSAVED);
    editor.open(ALIAS);
    return editor;
  };
  const paired = async (editor, path = PEST) => editor.textsAfter((await editor.fixes(path, '@clear'))[0]);

  posixTest('keeps it when it is opened and closed through a symlink', async () => {
    const editor = await withSymlink();
    expect((await paired(editor))[CART]).toMatch(PAIRED);
    editor.close(ALIAS);
    expect((await paired(editor))[CART]).toMatch(PAIRED);
  });

  posixTest('is answered under each URI by the lines that it has there', async () => {
    const editor = await withSymlink();
    expect((await editor.findings()).filter((each) => !each.includes(PEST))).toEqual([
      `unresolved-placeholder ${CART}:15 #[TestedBy('@clear')]`,
      `unresolved-placeholder ${ALIAS}:13 #[TestedBy('@clear')]`,
    ]);
    for (const path of [CART, ALIAS]) expect(await editor.jump(path, 'test_sums')).toEqual([SUMS]);
    // In the other text, the placeholder is as many bytes from the start.
    editor.type(CART, editor.textOf(ALIAS).replace('one more', 'one last'));
    expect(await editor.fixes(ALIAS, '@clear')).toEqual([]);
  });

  posixTest('is fixed where it was edited last, or where the fix is asked for', async () => {
    const editor = await withSymlink();
    editor.edit(ALIAS, ...UNSAVED);
    expect((await paired(editor))[ALIAS]).toMatch(PAIRED);
    expect((await paired(editor, CART))[CART]).toMatch(PAIRED);
  });

  test('keeps it in a fix by the project around its package', async () => {
    const { [CART]: cart, ...tests } = PLACEHOLDERS;
    const inner = `cart/${CART}`;
    const editor = await start(
      { ...tests, ...under('cart', { [CART]: cart }) },
      { folders: ['cart'], files: [inner, PEST] },
    );
    editor.edit(inner, ...UNSAVED);
    expect((await paired(editor))[inner]).toMatch(PAIRED);
  });
});

describe('the protocol', () => {
  const BARE = { window: undefined, textDocument: undefined };

  test('an editor that declares nothing gets no code action, no link to a rule and no file to open', async () => {
    const editor = await start(PLACEHOLDERS, { capabilities: BARE });
    expect(await editor.fixes(PEST, '@clear')).toEqual([]);
    await editor.findings();
    expect(editor.diagnostics[0]).not.toHaveProperty('codeDescription');
    await editor.ask('workspace/executeCommand', (await editor.lenses(PEST))[0].command);
    expect(editor.received).toEqual([
      { method: 'window/showMessage', type: 3, message: `App\\Cart::add at ${join(editor.root, CART)}:11` },
    ]);
  });

  test('one that takes only commands gets the same fix as a command', async () => {
    const editor = await start(PLACEHOLDERS, { capabilities: { ...BARE, workspace: { applyEdit: true } } });
    const [command] = await editor.fixes(PEST, '@clear');
    expect(command).toMatchObject({ title: 'Pair @clear', command: expect.any(String) });
    await editor.ask('workspace/executeCommand', command);
    expect(editor.received[0].method).toBe('workspace/applyEdit');
    expect(editor.textsAfter(editor.received[0])[PEST]).toContain("Cart::class.'::clear'");
  });

  test('a fix is preferred only for one that knows the word', async () => {
    const textDocument = { codeAction: { codeActionLiteralSupport: {} } };
    const editor = await start(PLACEHOLDERS, { capabilities: { textDocument } });
    expect(Object.keys((await editor.fixes(PEST, '@clear'))[0])).toEqual(['title', 'kind', 'edit']);
  });

  test('with an empty list of folders, the root is the folder', async () => {
    const root = project(BROKEN);
    const editor = await startEditor(root, { folders: [], rootUri: pathToFileURL(root).href });
    expect(await editor.jump(PEST, '::add')).toEqual([ADD]);
  });

  test('a request is refused before initialize and after shutdown, and so is a second initialize', async () => {
    const editor = connectEditor(project(ATTRIBUTES));
    const initialize = () => editor.ask('initialize', { processId: null, rootUri: null, capabilities: {} });
    editor.open(PEST);
    await expect(editor.jump(PEST, '::add')).rejects.toMatchObject({ code: -32002 });
    await initialize();
    expect(await editor.jump(PEST, '::add')).toEqual([]);
    await expect(initialize()).rejects.toMatchObject({ code: -32600 });
    await editor.ask('shutdown');
    await expect(editor.fixes(PEST, '::add')).rejects.toMatchObject({ code: -32600 });
    await expect(editor.ask('workspace/executeCommand', { command: '' })).rejects.toMatchObject({
      code: -32600,
    });
  });
});

describe('testlink lsp', () => {
  test('outlives a bad request and more typed names than its memory holds, and exits when told', async () => {
    const root = project(ATTRIBUTES);
    const server = spawn(NODE, ['--max-old-space-size=24', CLI, 'lsp', '--stdio'], {
      cwd: root,
      env: BASE_ENV,
    });
    const exit = once(server, 'exit');
    const editor = await startEditor(root, { files: [PEST], server });
    editor.quit = () => server.kill();
    server.stdin.on('error', () => undefined);
    await expect(
      editor.ask('textDocument/definition', { textDocument: { uri: editor.uri(PEST) } }),
    ).rejects.toThrow('failed');
    for (let edit = 0; edit < 50; edit++) {
      editor.type(PEST, ATTRIBUTES[PEST].replace('starts again', `${edit}`.padEnd(400_000, 'x')));
      expect(await Promise.race([editor.jump(PEST, '::add'), exit])).toEqual([ADD]);
    }
    await editor.ask('shutdown');
    editor.tell('exit');
    expect(await exit).toEqual([0, null]);
  });

  test('is in the help, and takes no other option', async () => {
    const root = scratch();
    expect((await runCli(root, '--help')).out).toMatch(/^ {2}lsp +Serve/m);
    expect((await runCli(root, 'lsp --help')).out).toContain('Usage: testlink lsp [--stdio]');
    expect(await runCli(root, 'lsp --strict')).toMatchObject({
      code: 1,
      err: expect.stringContaining('--strict'),
    });
  });
});
