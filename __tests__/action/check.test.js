import fs from 'node:fs';
import { marked as markdown } from 'marked';
import { linked, marked, method, pest, pestFile, phpClass, times } from '../support/php-source.js';
import { COMPOSER, demoFiles, git, IS_WINDOWS, scratch } from '../support/project.js';
import { ACTION, branchEvent, githubWith, openPull, runAction, TOKENS } from '../support/runner.js';

const places = (annotations) => annotations.map(({ path, start_line: line }) => `${path}:${line}`);
const manyPlaceholders = (amount) => ({
  'src/Cart.php': phpClass(
    'Cart',
    times(amount, (n) => method(`m${n}`, [`@p${n}`])),
  ),
  'tests/CartTest.php': pestFile(times(amount, (n) => pest(`t${n}`, `@p${n}`))),
});

test('120 placeholders give 120 annotations at their own lines on the head, and strict fails the step', async () => {
  const github = await githubWith({});
  const files = manyPlaceholders(60);
  const event = openPull(github, files);
  const { code, outputs, annotations } = await runAction(github, event);

  const expected = Object.entries(files).flatMap(([path, text]) =>
    text.split('\n').flatMap((line, n) => (line.includes("'@p") ? `${path}:${n + 1}` : [])),
  );
  expect(expected).toHaveLength(120);
  expect(github.checks).toMatchObject([{ head_sha: event.head, status: 'completed', conclusion: 'success' }]);
  expect(places(github.checks[0].annotations)).toEqual(expected);
  expect(code).toBe(0);
  expect(annotations).toEqual([]);
  expect(outputs).toMatchObject({
    valid: 'true',
    errors: '0',
    warnings: '120',
    placeholders: '60',
    links: '0',
    'changed-files': '0',
  });
  expect(Object.keys(outputs)).toEqual(Object.keys(ACTION.outputs));
  expect(JSON.parse(fs.readFileSync(outputs['report-path'], 'utf8')).findings).toHaveLength(120);

  const strict = await runAction(github, event, { strict: true });
  expect(strict.code).toBe(1);
  expect(strict.outputs.valid).toBe('false');
  expect(github.checks[1].conclusion).toBe('failure');
  expect(git(strict.workspace, 'status', '--porcelain')).toBe('');
});

test('with no findings the check run is still completed', async () => {
  const github = await githubWith({});
  const { code, summary } = await runAction(github, openPull(github, linked('Cart')), {
    strict: true,
    'check-name': 'Links',
  });
  expect(code).toBe(0);
  expect(summary).toContain('All links are valid (1 link)');
  expect(github.checks).toMatchObject([{ name: 'Links', conclusion: 'success', annotations: [] }]);
});

test("one project's pass does not hide another's failure in a monorepo", async () => {
  const projectAt = (folder, files) =>
    Object.entries({ 'composer.json': COMPOSER, ...files }).map(([path, text]) => [
      `${folder}/${path}`,
      text,
    ]);
  const github = await githubWith(
    Object.fromEntries([...projectAt('apps/api', marked('Cart')), ...projectAt('apps/web', linked('Bill'))]),
  );
  const event = branchEvent(github, 'push');
  for (const inputs of [
    { 'working-directory': 'apps/api' },
    { 'working-directory': './apps/web/' },
    {},
    { path: 'apps/web/src' },
  ])
    await runAction(github, event, { strict: true, ...inputs });
  expect(github.checksShownOn(event.sha)).toEqual({
    'TestLink (validate, apps/api)': 'failure',
    'TestLink (validate, apps/web)': 'success',
    'TestLink (validate)': 'failure',
    'TestLink (validate, apps/web/src)': 'success',
  });
});

test('2,500 findings are all annotated', async () => {
  const github = await githubWith({});
  const { code } = await runAction(github, openPull(github, manyPlaceholders(1250)));
  expect(code).toBe(0);
  expect(new Set(places(github.checks[0].annotations)).size).toBe(2500);
  expect(github.checks[0].summary).toContain('Cut to fit');
});

test('a finding that only the merge has fails the step, and is listed but not annotated', async () => {
  const github = await githubWith({ 'src/Cart.php': phpClass('Cart', [method('run')]) });
  const event = openPull(
    github,
    { 'tests/CartTest.php': pestFile([pest('runs', 'App\\Cart::run')]) },
    { baseFiles: { 'src/Cart.php': phpClass('Cart', []) } },
  );
  const { code, summary } = await runAction(github, event);
  expect(code).toBe(1);
  expect(github.checks[0].annotations).toEqual([]);
  expect(summary).toMatch(/Only in the checked-out files[^]*orphan-link/);
});

test('a read-only token gets the same verdict, with the worst findings annotated through the log', async () => {
  const github = await githubWith({});
  const event = openPull(
    github,
    {
      ...manyPlaceholders(12),
      'tests/OldTest.php': pestFile(times(12, (n) => pest(`t${n}`, 'App\\Gone::run'))),
    },
    { isFork: true },
  );
  const { code, commands, log, summary } = await runAction(github, event, { token: TOKENS.readOnly });
  expect(code).toBe(1);
  expect(github.checks).toEqual([]);
  expect(commands.map(({ name }) => name)).toEqual([
    ...times(9, () => 'error'),
    ...times(10, () => 'warning'),
    'error',
  ]);
  expect(commands[0]).toMatchObject({ file: 'tests/OldTest.php', line: '5', col: '3', title: 'orphan-link' });
  expect(log.match(/checks: write/g)).toHaveLength(1);
  expect(summary.match(/\[orphan-link\]/g)).toHaveLength(12);
});

test.each([
  [{ mode: 'check' }, 'Use one of: validate, pair, sync, fix, discover, report'],
  [{ deliver: 'push' }, 'Use one of: auto, commit, pull-request, suggest, none'],
  [{ strict: 'yes' }, 'Use one of: true, false'],
  [{ mode: 'sync', prune: true }, 'force: true'],
  [{ mode: 'pair', placeholder: 'cart' }, 'Invalid placeholder format'],
  [{ mode: 'pair', branch: 'a..b' }, 'does not take for a branch'],
  [{ mode: 'pair', path: 'nowhere' }, 'does not exist'],
  [{ mode: 'pair', 'working-directory': 'nowhere' }, 'no such folder'],
])('the bad input %j fails before anything is done', async (inputs, message) => {
  const github = await githubWith({});
  const { code, commands, workspace, outputs } = await runAction(
    github,
    openPull(github, marked('Cart')),
    inputs,
  );
  expect(code).toBe(1);
  expect(commands).toEqual([{ name: 'error', message: expect.stringContaining(message) }]);
  expect(outputs.valid).toBe('false');
  expect(github.requests).toEqual([]);
  expect(git(workspace, 'status', '--porcelain')).toBe('');
});

test('a missing checkout is no pass', async () => {
  const github = await githubWith({});
  const { code, log } = await runAction(github, openPull(github, marked('Cart')), {}, scratch());
  expect(code).toBe(1);
  expect(log).toContain('Run actions/checkout first');
});

test('a checkout of the base, as on pull_request_target, is no pass', async () => {
  const github = await githubWith(linked('Bill'));
  const event = {
    ...openPull(github, marked('Cart')),
    name: 'pull_request_target',
    sha: github.repository.tip('main'),
  };
  expect(await runAction(github, event)).toMatchObject({
    code: 1,
    log: expect.stringContaining('holds the base branch'),
  });
});

describe('mode: report', () => {
  test('gives the figures, then tables by folder and by class, with links to the lines', async () => {
    const github = await githubWith({ ...demoFiles(), ...linked('Cart') });
    const event = branchEvent(github, 'workflow_dispatch');
    const { code, summary } = await runAction(github, event, { mode: 'report', strict: true });
    expect(code).toBe(0);
    expect(github.writes).toEqual([]);
    expect(summary).toMatch(/^## .*A test was found for \d of 7 public methods/);
    expect(summary).toContain('1 of 7 public methods linked to a test (14%)');
    expect(summary).toContain(`| \`src/Cart.php\` | \`${'█'.repeat(20)}\` | 1 | 0 |`);
    expect(summary).toMatch(/### No test was found\n[^#]*\| `Shop\\.*` \| \[`\w+`\]\(http/);
    expect(summary).toContain(
      `[\`Cart::run\`](${github.serverUrl}/acme/shop/blob/${event.sha}/src/Cart.php#L10)`,
    );
  });

  test('is folded where long, and cut with a note before the limit', async () => {
    const classes = times(
      3000,
      (n) => `class Größe${n} { function a() {} function b() {} function c() {} }\n`,
    ).join('');
    const github = await githubWith({ 'src/All.php': `<?php namespace App;\n${classes}` });
    const { summary } = await runAction(github, branchEvent(github, 'schedule'), { mode: 'report' });
    expect(summary).toMatch(/<details>[^]*<\/details>\n\n_Cut to fit GitHub's size limit: [\d,]+ more rows/);
  });
});

describe("the repository's text stays text", () => {
  const NAMES = [
    'a\n::error::EVIL',
    'b ##[error]EVIL',
    'c ` ``` | \\| <img src=EVIL> @EVIL',
    'd [EVIL](http://x) \r::warning::EVIL \x1b[31m',
  ];
  const FILES = IS_WINDOWS
    ? ['##[error]EVIL `@EVIL`']
    : ['::error::EVIL', 'x\n::error::EVIL | <b> `@EVIL` ##[error]EVIL)'];
  const files = {
    'tests/LinkedTest.php': pestFile(NAMES.map((test) => pest(test, 'App\\Cart::add'))),
    'src/Cart.php': phpClass('Cart', [method('add', ['@EVIL', "'Tests\\GoneTest', '<EVIL> @EVIL'"])]),
    ...Object.fromEntries(
      FILES.map((name) => [
        `tests/${name}.php`,
        pestFile(NAMES.map((test) => pest(test, '@EVIL', '@lonely'))),
      ]),
    ),
    [`src/${FILES[0]}/Bill.php`]: phpClass('Bill', [method('__EVIL__'), method('_EVIL_')]),
    [`${FILES[0]}.php`]: "<?php #[TestedBy('@1')] function f() {}",
  };

  /** What is left of rendered Markdown without its code and the addresses of its links. */
  const prose = (text) => markdown.parse(text).replace(/<code[^]*?<\/code>|href="http:\/\/127[^"]*"/g, '');

  test.each([
    ['validate', { token: TOKENS.readOnly }],
    ['validate', {}],
    ['fix', { deliver: 'none', prune: true, force: true }],
    ['fix', { deliver: 'pull-request', prune: true, force: true }],
    ['pair', { deliver: 'suggest' }],
    ['report', {}],
  ])('in %s with %j', async (mode, inputs) => {
    const github = await githubWith({});
    const { commands, log, summary } = await runAction(github, openPull(github, files), {
      mode,
      comment: true,
      ...inputs,
    });
    expect(commands.filter(({ message }) => message.startsWith('EVIL'))).toEqual([]);
    expect(log).not.toContain('\x1b');
    const pages = [
      summary,
      ...github.checks.map((check) => check.summary),
      ...github.comments.map(({ body }) => body),
      ...github.pulls.flatMap(({ body = '', reviews }) => [
        body,
        ...reviews.flatMap(({ comments }) => comments.map((comment) => comment.body)),
      ]),
    ];
    expect(summary).toContain('EVIL');
    expect(github.comments.filter(({ body }) => body.includes('EVIL'))).toHaveLength(inputs.token ? 0 : 1);
    for (const page of pages) expect(prose(page)).not.toMatch(/EVIL|@\w/);
    expect(github.repository.git('log', '--all', '--format=%B')).not.toContain('EVIL');
  });
});

test('the summary advises sync only for a one-sided link that sync would answer', async () => {
  const summaryFor = async (name) => {
    const github = await githubWith({
      'src/Cart.php': phpClass('Cart', [method('add', [`'Tests\\CartTest', '${name}'`])]),
      'tests/CartTest.php': pestFile([pest('total > 0')]),
    });
    return (await runAction(github, branchEvent(github, 'push'))).summary;
  };
  expect(await summaryFor('total > 0')).toContain('**Next:** run `testlink sync`');
  expect(await summaryFor('total < 0')).toMatch(/needs your decision\.(?![^]*\*\*Then:)/);
});
