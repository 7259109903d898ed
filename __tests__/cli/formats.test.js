import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readCommandLine } from '../../src/cli/arguments.js';
import { run } from '../../src/core/run.js';
import { lineHashesOf } from '../../src/output/fingerprints.js';
import { rulesPageOf } from '../../src/output/rule-url.js';
import { sarifOf } from '../../src/output/sarif.js';
import { locate } from '../../src/workspace/locate.js';
import { workingTree } from '../../src/workspace/working-tree.js';
import { runCli } from '../support/cli.js';
import { linked, marked, method, pest, pestFile, phpClass } from '../support/php-source.js';
import { COMPOSER, git, project, ROOT, scratch, snapshot, write } from '../support/project.js';

const require = createRequire(import.meta.url);
const Ajv = require('ajv');
const ajv = new Ajv({ schemaId: 'id', meta: false, validateSchema: false, format: 'full' });
const isSarif = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
const schemaErrors = (report) =>
  isSarif(report) ? [] : isSarif.errors.map(({ dataPath, message }) => `${dataPath} ${message}`);

// A finding of each level, two that are alike, and a path that is no URI as it stands.
const FILES = {
  'composer.json': JSON.stringify({ ...JSON.parse(COMPOSER), 'require-dev': { 'pestphp/pest': '*' } }),
  'src/Old stock/Crate.php': phpClass('Crate', [method('open', ['@lid'])]),
  'tests/CrateTest.php': pestFile([pest('shuts', 'App\\Crate::gone', 'App\\Crate::gone')]),
};
const reportOn = async (root, format) => (await runCli(root, `validate --format=${format}`)).json;

let root;
let findings;
beforeAll(async () => {
  root = project(FILES);
  ({ findings } = (await runCli(root, 'validate --json')).json);
  expect(new Set(findings.map(({ level }) => level))).toEqual(new Set(['error', 'warning', 'notice']));
});

describe('SARIF', () => {
  let report;
  let result;
  const RELEASE = { version: '2.3.4', homepage: 'https://github.com/tools/testlink-action' };
  const reportOf = (result, release = RELEASE) => JSON.parse(sarifOf(result, '', release));
  beforeAll(async () => {
    report = await reportOn(root, 'sarif');
    result = run(await workingTree(locate(root)), { ...readCommandLine(['validate']).request, path: '' });
  });

  test('fits the published schema, with findings and without', async () => {
    expect(schemaErrors(report)).toEqual([]);
    const clean = await runCli(project(linked('Crate')), 'validate --format=sarif');
    expect(schemaErrors(clean.json)).toEqual([]);
    expect(clean).toMatchObject({ code: 0, json: { version: '2.1.0', runs: [{ results: [] }] } });
  });

  test.each([
    ['level', /"level":"note"/g, '"level":"notice"'],
    ['startLine', /"startLine":\d+/, '"startLine":0'],
    ['uri', /%20/, ' '],
  ])('the schema refuses a report with a wrong %s', (field, right, wrong) => {
    const broken = JSON.parse(JSON.stringify(report).replace(right, wrong));
    expect(schemaErrors(broken)).toEqual([expect.stringContaining(`.${field} `)]);
  });

  test('has each finding at its place, under its rule', () => {
    const [{ results, tool }] = report.runs;
    expect(
      results.map(({ ruleIndex, level, message, locations: [{ physicalLocation: place }] }) => ({
        rule: tool.driver.rules[ruleIndex].id,
        level: level === 'note' ? 'notice' : level,
        file: decodeURIComponent(place.artifactLocation.uri),
        line: place.region.startLine,
        column: place.region.startColumn,
        message: message.text,
      })),
    ).toEqual(findings);
    expect(results.map(({ ruleId }) => ruleId)).toEqual(findings.map(({ rule }) => rule));
  });

  test('gives each rule a summary and a help link', () => {
    const { rules } = reportOf(result).runs[0].tool.driver;
    expect(rules.map(({ id }) => id)).toEqual(expect.arrayContaining(['stale-name', 'missing-package']));
    for (const { id, shortDescription, helpUri } of rules) {
      expect(shortDescription.text).toMatch(/\w \w.*\.$/);
      expect(helpUri).toBe(`${RELEASE.homepage}/blob/v2/docs/rules.md#${id}`);
    }
  });

  test('has no link while the package has no home', () => {
    const homeless = reportOf(result, {
      ...RELEASE,
      homepage: 'https://github.com/OWNER/x',
    });
    expect(JSON.stringify(homeless.runs)).not.toMatch(/http|undefined/);
  });

  test("links to an action's home, though an Enterprise Server runs it", () => {
    const action = { server: 'https://git.example', repository: 'tools/testlink-action', ref: 'abc' };
    expect(rulesPageOf(action, RELEASE)).toBe(`${RELEASE.homepage}/blob/abc/docs/rules.md`);
  });

  test("has code scanning's fingerprint of each finding's line beside our own", () => {
    expect(report.runs[0].results.map(({ partialFingerprints }) => partialFingerprints)).toEqual(
      findings.map(({ file, line }) => ({
        primaryLocationLineHash: lineHashesOf(FILES[file])(line),
        'testlink/v1': expect.stringMatching(/^[\da-f]{32}$/),
      })),
    );
  });

  // The expected values are those in the tests of GitHub's upload action.
  test.each([
    ['', 1, 'c129715d7a2bc9a3:1'],
    [' a\r\nb\r  \t\tc\n d', 2, '54703d4cd895b18:1'],
    ['Lorem ipsum dolor sit amet.\n'.repeat(10), 6, 'a7f2ff13bc495cf2:6'],
  ])('hashes a line as GitHub does (%#)', (text, line, hash) => {
    expect(lineHashesOf(text)(line)).toBe(hash);
  });

  test('keeps the gravest 25,000 findings, and says how many are left out', () => {
    const [notice, error] = ['notice', 'error'].map((wanted) =>
      result.findings.find(({ level }) => level === wanted),
    );
    const many = [...Array.from({ length: 25_001 }, () => ({ ...notice })), error];
    const [cut] = reportOf({ ...result, findings: many }).runs;
    expect(cut.results).toHaveLength(25_000);
    expect(cut.results.at(-1).level).toBe('error');
    expect(cut.invocations[0].toolExecutionNotifications[0].message.text).toMatch(/^Left out: 2 findings/);
    expect(schemaErrors({ ...report, runs: [{ ...cut, results: [] }] })).toEqual([]);
  });

  test('each help link has a section to land on', () => {
    const page = readFileSync(join(ROOT, 'docs/rules.md'), 'utf8');
    const sections = Array.from(page.matchAll(/^#+ `?([\w-]+)`?\r?$/gm), ([, title]) => title);
    const anchors = report.runs[0].tool.driver.rules.map(({ id }) => id);
    expect(anchors.filter((anchor) => !sections.includes(anchor))).toEqual([]);
  });
});

test("GitLab's report has the fields that Code Quality requires, and the run still fails", async () => {
  const { json, code } = await runCli(root, 'validate --format=gitlab');
  expect(code).toBe(1);
  expect(json).toEqual(
    findings.map(({ rule, level, file, line, message }) => ({
      description: message,
      check_name: rule,
      fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
      severity: { error: 'major', warning: 'minor', notice: 'info' }[level],
      location: { path: file, lines: { begin: line } },
    })),
  );
});

test('fingerprints differ from each other, and survive moved lines and a new finding above', async () => {
  const moved = project({
    ...FILES,
    'src/Old stock/Crate.php': phpClass('Crate', [method('lift', ['@rope']), method('open', ['@lid'])]),
    'tests/CrateTest.php': FILES['tests/CrateTest.php'].replace('\n', '\n\n// Moved down.\n'),
  });
  const before = await reportOn(root, 'gitlab');
  const after = (await reportOn(moved, 'gitlab')).filter(({ description }) => !description.includes('@rope'));
  const prints = (report) => report.map(({ fingerprint }) => fingerprint);
  expect(after.map(({ location }) => location)).not.toEqual(before.map(({ location }) => location));
  expect(prints(after)).toEqual(prints(before));
  expect(new Set(prints(before)).size).toBe(findings.length);
});

test('paths start at the repository, for a project in one of its folders', async () => {
  const top = scratch();
  git(top, 'init', '-q');
  const shop = write(join(top, 'shop'), FILES);
  expect((await reportOn(shop, 'gitlab'))[0].location.path).toBe('shop/src/Old stock/Crate.php');
  expect(JSON.stringify(await reportOn(shop, 'sarif'))).toContain('"uri":"shop/src/Old%20stock/Crate.php"');
});

test.each([
  ['validate --format=sarf', /--format.*sarif/],
  ['validate --format=sarif --json', /two formats/],
  ['sync --format=sarif', /Unknown option: --format/],
])('%s is refused', async (args, message) => {
  expect(await runCli(root, args)).toMatchObject({ code: 1, err: expect.stringMatching(message) });
});

describe('commands that write', () => {
  test('fix does what pair and then sync do, and its dry run writes nothing', async () => {
    const files = { ...marked('Crate'), ...linked('Box'), 'tests/BoxTest.php': pestFile([pest('runs')]) };
    const [atOnce, inSteps] = [project(files), project(files)];
    const dry = await runCli(atOnce, 'fix --dry-run --json');
    expect(dry.json.changedFiles).toEqual(Object.keys(files).sort());
    expect(snapshot(atOnce)).toMatchObject(files);

    expect(await runCli(atOnce, 'fix --strict')).toMatchObject({ code: 0, err: '' });
    await runCli(inSteps, 'pair');
    await runCli(inSteps, 'sync');
    expect(snapshot(atOnce)).toEqual(snapshot(inSteps));
  });

  test('discover writes nothing in a dry run, and with --base links only the tests that were added', async () => {
    const calling = (name) => `test('${name}s', fn () => (new App\\Crate)->${name}());\n`;
    const folder = project({
      'src/Crate.php': phpClass('Crate', [method('open'), method('lift')]),
      'tests/CrateTest.php': pestFile([calling('open')]),
    });
    git(folder, 'init', '-q', '-b', 'main');
    git(folder, 'add', '-A');
    git(folder, 'commit', '-q', '-m', 'Start');
    const before = snapshot(
      write(folder, { 'tests/CrateTest.php': pestFile([calling('open'), calling('lift')]) }),
    );

    expect((await runCli(folder, 'discover --dry-run --json')).json.links).toHaveLength(2);
    expect(await runCli(folder, 'discover --base=nowhere')).toMatchObject({
      code: 1,
      err: expect.stringContaining('nowhere'),
    });
    expect(snapshot(folder)).toEqual(before);

    await runCli(folder, 'discover --base=main');
    expect(snapshot(folder)['src/Crate.php'].match(/#\[.*/g)).toEqual([
      "#[TestedBy('Tests\\CrateTest', 'lifts')]",
    ]);
  });
});

test('discover shows its progress on a terminal only', async () => {
  const folder = project({ 'tests/CrateTest.php': pestFile([pest('opens'), pest('shuts')]) });
  const progressWhen = async (isTTY) => {
    const own = process.stderr.isTTY;
    process.stderr.isTTY = isTTY;
    return (await runCli(folder, 'discover').finally(() => (process.stderr.isTTY = own))).err;
  };
  expect(await progressWhen(true)).toContain('Reading tests: 2 of 2');
  expect(await progressWhen(undefined)).toBe('');
});
