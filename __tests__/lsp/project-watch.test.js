import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LiveProject } from '../../src/lsp/live-project.js';
import { ProjectWatch } from '../../src/lsp/project-watch.js';
import { linked } from '../support/php-source.js';
import { project } from '../support/project.js';

const PATH = 'tests/CartTest.php';
const FILES = linked('Cart');

test('findings in a text that was edited while they were worked out are never sent', async () => {
  const root = project(FILES);
  const sent = [];
  let watch;
  const type = (version, text) =>
    watch.project.setTexts([[{ uri: pathToFileURL(join(root, PATH)).href, version, text }, PATH]]);

  await new Promise((onChecked) => {
    const client = { sendDiagnostics: (file) => sent.push(file) };
    watch = new ProjectWatch({ root, editorRoot: root }, { client, owns: () => true, onChecked });
    // The typo is mended just after the check has taken the text.
    const { project: live } = watch;
    live.view = async () => {
      delete live.view;
      const view = await live.view();
      type(2, FILES[PATH]);
      return view;
    };
    type(1, FILES[PATH].replace('::run', '::rn'));
  });
  const beforeClosing = [...sent];
  watch.close();
  expect(beforeClosing).toMatchObject([{ version: 2, diagnostics: [] }]);
});

test('opening a file keeps the analysis, and an edit keeps every other file as it was read', async () => {
  const root = project({ ...FILES, 'templates/cart.twig': '{{ cart.run }}' });
  const live = new LiveProject(root, root, () => undefined);
  const stateWith = async (text) => {
    live.setTexts(text ? [[{ uri: pathToFileURL(join(root, PATH)).href, version: 1, text }, PATH]] : []);
    return (await live.view()).readable;
  };
  const filesOf = ({ project: { sources, templates } }) => [...sources, ...templates];
  const saved = await stateWith(undefined);
  const before = filesOf(saved);
  expect(before).toHaveLength(3);
  expect((await stateWith(FILES[PATH])) === saved).toBe(true);
  const after = filesOf(await stateWith(`${FILES[PATH]}// More.`));
  expect(after.filter((source) => !before.includes(source)).map(({ path }) => path)).toEqual([PATH]);
});
