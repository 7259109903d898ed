import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parse } from 'yaml';
import { COMMANDS, flagsOf } from '../../src/cli/commands.js';
import { OPTION_LIST } from '../../src/options/options.js';
import { blocksIn, inFolder, PAGES, read, tableIn } from '../support/manual.js';
import { ROOT } from '../support/project.js';

const ACTION = parse(read('action.yml'));

async function errorsIn(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

const EXAMPLES = PAGES.flatMap((page) =>
  blocksIn(read(page))
    .filter(({ lang }) => lang === 'yaml')
    .map(({ text }) => [`${page}: ${parse(text).name}`, text]),
);
const WORKFLOWS = [...inFolder('.github/workflows').map((path) => [path, read(path)]), ...EXAMPLES];

test('no two jobs in the manual share a name, which would make a required check ambiguous', () => {
  const names = EXAMPLES.flatMap(([, text]) => Object.keys(parse(text).jobs));
  expect(names).toEqual([...new Set(names)]);
});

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
      expect.arrayContaining(content.match(/(?<=(?<!\.app)\.outputs\.)[\w-]+/g) ?? []),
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
  const inputs = OPTION_LIST.filter(([, { isInput }]) => isInput).map(([name, option]) => [
    name,
    option.default ?? '',
  ]);
  expect(Object.fromEntries(inputs)).toEqual(Object.fromEntries(declared));
});

test('the manual has the real outputs, commands and options', () => {
  expect(tableIn('docs/action.md', 'Outputs').map(([name]) => name)).toEqual(Object.keys(ACTION.outputs));
  const commands = Object.keys(COMMANDS);
  expect(tableIn('docs/cli.md', 'Commands').map(([name]) => name)).toEqual(commands);
  expect(tableIn('docs/cli.md', 'Options').map((row) => row.slice(0, 2))).toEqual(
    flagsOf().map(({ flag, option }) => [
      `--${flag}`,
      option.commands.length === commands.length ? 'all' : option.commands.join(', '),
    ]),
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
