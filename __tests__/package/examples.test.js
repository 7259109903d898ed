// Runs the manual's examples, so that it cannot drift from the product.
import { execSync } from 'node:child_process';
import { RULES } from '../../src/core/rules/list.js';
import { runCore } from '../support/core.js';
import { blocksIn, filesIn, hunksIn, read, sectionsOf, withDiff } from '../support/manual.js';
import { BASE_ENV, commitAll, git, ROOT, scratch, snapshot, testlink, write } from '../support/project.js';
import { githubWith, openPull, runAction } from '../support/runner.js';
import { parse } from 'yaml';

const laravel = (requireDev) => ({
  require: { 'laravel/framework': '^12.0' },
  'require-dev': requireDev,
  autoload: { 'psr-4': { 'App\\': 'app/' } },
  'autoload-dev': { 'psr-4': { 'Tests\\': 'tests/' } },
});

const commandsIn = ({ text }) => text.split('\n').map((line) => line.replace(/ +#.*/, ''));

test('the walkthrough does what it shows', () => {
  const blocks = blocksIn(read('docs/getting-started.md'));
  const manifest = laravel({ 'laravel/pint': '^1.28', 'pestphp/pest': '^4.0' });
  const root = write(scratch(), { ...filesIn(blocks), 'composer.json': JSON.stringify(manifest) });
  git(root, 'init', '-q');
  let before, printed;
  const ran = [];

  function run(command) {
    const [program, ...args] = command.split(' ');
    if (program === 'git') commitAll(root);
    if (command.startsWith('composer config extra.testlink.style '))
      write(root, {
        'composer.json': JSON.stringify({ ...manifest, extra: { testlink: { style: args.at(-1) } } }),
      });
    if (program !== 'testlink') return;
    before = snapshot(root);
    const { code, out, err } = testlink(root, args);
    expect({ command, code, err }).toEqual({ command, code: 0, err: '' });
    expect(out).not.toMatch(/Errors|Warnings|Notices|composer require|finds/);
    printed = out;
    ran.push(args[0]);
  }

  for (const block of blocks) {
    const { lang, text } = block;
    if (lang === 'sh') commandsIn(block).forEach(run);
    else if (lang === 'diff edit') write(root, withDiff(snapshot(root), text));
    else if (lang === 'text') for (const line of text.split('\n')) expect(printed).toContain(line);
    else if (lang === 'diff result') {
      for (const hunk of hunksIn(text)) {
        expect(before[hunk.path]).toContain(hunk.before);
        expect(snapshot(root)[hunk.path]).not.toBe(before[hunk.path]);
        expect(snapshot(root)[hunk.path]).toContain(hunk.after);
      }
    } else expect(lang).toBe('php');
  }
  expect(ran).toEqual(['discover', 'fix', 'validate', 'sync', 'convert']);
  expect(Object.values(snapshot(root)).join()).not.toContain('@see');
});

describe('the rules page', () => {
  const { '': intro, ...sections } = sectionsOf('docs/rules.md');
  const manifest = laravel({ 'testflowlabs/testlink': '^1.1', 'pestphp/pest': '^4.0' });
  const base = { ...filesIn(blocksIn(intro)), 'composer.json': `${JSON.stringify(manifest, null, 4)}\n` };
  const verdictsOn = (files) => [...new Set(runCore(files, 'validate --require-links', { base }).verdicts)];

  test('has a section for each rule, and starts from a project with no findings', () => {
    expect(Object.keys(sections)).toEqual(RULES.map(({ name }) => name));
    expect(runCore(base, 'validate').json).toMatchObject({ totalLinks: 1, findings: [] });
  });

  test.each(RULES)(
    "$name's example raises that rule alone, and its command cures it",
    ({ name, level, summary }) => {
      expect(sections[name].toLowerCase()).toContain(`**${level}.** ${summary}`.toLowerCase());
      const [example, cure] = blocksIn(sections[name]);
      const files = withDiff(base, example.text);
      const shownBy = /^After `testlink (.+?)`/m.exec(sections[name])?.[1];
      expect(
        shownBy
          ? runCore(files, shownBy.replace(' --base=main', ''), shownBy.includes('--base') ? { base } : {})
              .verdicts
          : verdictsOn(files),
      ).toEqual([`${level} ${name}`]);
      if (cure?.text.startsWith('testlink '))
        expect(verdictsOn(runCore(files, cure.text.slice('testlink '.length)).files)).toEqual([]);
    },
  );
});

describe('the README', () => {
  const readme = read('README.md');
  const blockIn = (language) => blocksIn(readme).find(({ lang }) => lang === language);

  test('has a first command that pairs the demo', () => {
    const printed = execSync(commandsIn(blockIn('sh'))[0], { cwd: ROOT, encoding: 'utf8', env: BASE_ENV });
    expect(printed).toMatch(/Placeholders resolved: 3[^]*^\+.*TestedBy\('Tests/m);
  });

  test('quotes the comment that its workflow gives when those methods change', async () => {
    const [{ steps }] = Object.values(parse(blockIn('yaml').text).jobs);
    const classesReturning = (value) =>
      Object.fromEntries(
        Array.from(readme.matchAll(/^> \| `(\w+)::(\w+)`.*`(\S+)`/gm), ([, name, method, path]) => [
          path,
          `<?php class ${name} { public function ${method}() { return ${value}; } }`,
        ]),
      );
    const github = await githubWith(classesReturning(0));
    await runAction(github, openPull(github, classesReturning(1)), steps.at(-1).with);
    const [{ body }] = github.comments;
    const plain = (text) =>
      text
        .replace(/\[(`[^`]*`)\]\([^)]*\)/g, '$1')
        .replace(/ +/g, ' ')
        .replace(/-{3,}/g, '---');
    const quoted = readme.match(/(?<=^> ).+/gm);
    expect(quoted.length).toBeGreaterThan(3);
    for (const line of quoted) expect(plain(body)).toContain(plain(line));
  });
});
