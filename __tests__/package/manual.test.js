import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parse } from 'yaml';
import { COMMANDS, OPTIONS } from '../../src/cli/commands.js';
import { RULES } from '../../src/core/commands/finding.js';
import { BASE_ENV, ROOT } from '../support/project.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const inFolder = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const PAGES = ['README.md', ...inFolder('docs')];
const ACTION = parse(read('action.yml'));

const blocksIn = (page, language) =>
  Array.from(
    read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm')),
    ([, text]) => text,
  );

/** The cells of the table under a heading, without their backticks. */
function tableIn(page, heading) {
  const section = read(page)
    .split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));
  const rows = section.split('\n').filter((line) => line.startsWith('|'));
  return rows.slice(2).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );
}

async function errorsIn(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

const WORKFLOWS = [
  ...inFolder('.github/workflows').map((path) => [path, read(path)]),
  ...PAGES.flatMap((page) => blocksIn(page, 'yaml').map((text) => [`${page}: ${parse(text).name}`, text])),
];

test.each(WORKFLOWS)(
  "GitHub's parser takes %s, which uses only real inputs and outputs",
  async (_, content) => {
    expect(await errorsIn(content)).toEqual([]);
    const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps);
    const inputs = steps
      .filter(({ uses }) => /testlink-action|^\.\/$/.test(uses))
      .flatMap((step) => Object.keys(step.with ?? {}));
    expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(inputs));
    expect(Object.keys(ACTION.outputs)).toEqual(
      expect.arrayContaining(content.match(/(?<=\.outputs\.)[\w-]+/g) ?? []),
    );
  },
);

test("GitHub's parser takes action.yml, and would refuse a fault in it or in a workflow", async () => {
  const errors = (content) =>
    parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors();
  expect(errors(read('action.yml'))).toEqual([]);
  expect(errors(read('action.yml').replace('outputs:', 'results:'))).not.toEqual([]);
  expect(await errorsIn(WORKFLOWS[0][1].replace('runs-on', 'run-on'))).not.toEqual([]);
});

test('the inputs in the manual, in action.yml and in the code are the same', () => {
  const declared = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']);
  expect(tableIn('docs/action.md', 'Inputs').map((row) => row.slice(0, 2))).toEqual(declared);
  const used = read('src/action/inputs.ts').match(/(?<=\b(?:getInput|optional|list|oneOf|flag)\(')[\w-]+/g);
  expect(new Set(used)).toEqual(new Set(Object.keys(ACTION.inputs)));
});

test('the manual has the real outputs, rules, commands and options', () => {
  expect(tableIn('docs/action.md', 'Outputs').map(([name]) => name)).toEqual(Object.keys(ACTION.outputs));
  expect(tableIn('docs/rules.md', 'Rules').map((row) => row.slice(0, 2))).toEqual(Object.entries(RULES));
  const flags = (names) => names.map((name) => `--${name}`);
  expect(tableIn('docs/cli.md', 'Options').map(([name]) => name)).toEqual(flags(Object.keys(OPTIONS)));
  expect(tableIn('docs/cli.md', 'Commands').map((row) => row.slice(0, 2))).toEqual(
    Object.entries(COMMANDS).map(([name, { options }]) => [name, flags(options).join(', ')]),
  );
});

test("the README's command prints the README's sample", () => {
  const command = blocksIn('README.md', 'sh')[0].split('#')[0];
  expect(execSync(command, { cwd: ROOT, encoding: 'utf8', env: BASE_ENV })).toContain(
    blocksIn('README.md', 'text')[0],
  );
});

test('every link between pages leads somewhere', () => {
  const links = PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g), ([, path, anchor]) => [
      join(dirname(page), path),
      anchor,
    ]),
  );
  const anchorsOf = (path) =>
    read(path)
      .match(/(?<=^#+ ).*/gm)
      .map((title) => title.toLowerCase().replaceAll(' ', '-'));
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(
    links.filter(
      ([path, anchor]) => !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor)),
    ),
  ).toEqual([]);
});
