import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readOutline } from '../../../src/core/php/read-outline.js';
import { runCli } from '../../support/cli.js';
import { bytesOf, runCore } from '../../support/core.js';
import { linksAsPhpReads } from '../../support/php.js';
import { project, ROOT, snapshot, testlink } from '../../support/project.js';

function casesIn(text) {
  return text
    .split(/^## /m)
    .slice(1)
    .map((block) => {
      const [head, ...files] = block.split(/^@ /m);
      const [, name, args, code = '0'] = /^(.*)\n\$ (.*?)(?: -> (\d))?\n/.exec(head);
      const without = (sign) =>
        Object.fromEntries(
          files.map((file) => {
            const [path, ...lines] = file.trimEnd().split('\n');
            return [
              path,
              lines.flatMap((line) => (line.startsWith(sign) ? [] : `${line.slice(1)}\n`)).join(''),
            ];
          }),
        );
      return { name, args, code: Number(code), before: without('+'), after: without('-') };
    });
}

const FOLDER = join(ROOT, 'fixtures/rewrites');
const CASES = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.diff'))
  .flatMap((name) => casesIn(readFileSync(join(FOLDER, name), 'utf8')));

const FORMS = {
  crlf: (text) => bytesOf(text.replaceAll('\n', '\r\n')),
  cr: (text) => bytesOf(text.replaceAll('\n', '\r')),
  tabs: (text) => bytesOf(text.replace(/^(?: {4})+/gm, (indent) => '\t'.repeat(indent.length / 4))),
  'two spaces': (text) => bytesOf(text.replace(/^(?: {4})+/gm, (indent) => ' '.repeat(indent.length / 2))),
  latin1: (text) => text,
  bom: (text) => bytesOf(`\uFEFF${text}`),
  'no final newline': (text) => bytesOf(text.trimEnd()),
};

const saved = (files, form) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, path.endsWith('.php') ? form(text) : text]),
  );

function linksAsWeRead(files) {
  const sources = Object.entries(files).filter(([path]) => path.endsWith('.php'));
  const owners = sources.flatMap(([path, text]) => {
    const { classes, tests } = readOutline(text);
    return [
      ...classes.flatMap(({ name, methods }) =>
        methods.map((method) => [`${name}::${method.name}`, method.markers]),
      ),
      ...tests.map((node) => [`${path}::${node.path.join(' > ')}`, node.markers]),
    ];
  });
  return owners
    .flatMap(([owner, markers]) =>
      markers
        // The judge skips a short tag, and an attribute that was never imported.
        .filter(
          (marker) =>
            !marker.unimportedAs &&
            (marker.form !== 'see' || marker.name.end - marker.name.start > marker.value.className.length),
        )
        .map(
          ({ role, value }) =>
            `${owner} ${role} ${value.id ?? [value.className, value.member].filter(Boolean).join('::')}`,
        ),
    )
    .sort();
}

// The first case of each command line runs in the built CLI, and the rest in this process.
const isBuilt = (name, args) => CASES.find((other) => other.args === args).name === name;

describe.each(CASES)('$name', ({ name: title, args, code, before, after }) => {
  test(isBuilt(title, args) ? 'in the built CLI' : 'on disk', async () => {
    const root = project(before);
    const ran = await (isBuilt(title, args) ? testlink : runCli)(root, args);
    expect(snapshot(root)).toMatchObject(after);
    expect(ran).toMatchObject({ code, err: '' });
  });

  test('as people save files, and a second run changes nothing', () => {
    for (const [name, form] of Object.entries(FORMS)) {
      const { files } = runCore(saved(before, form), args);
      expect({ name, files }).toEqual({ name, files: saved(after, form) });
      expect(runCore(files, args).json.changedFiles).toEqual([]);
    }
  });

  test('PHP loads the result, and reads the links that we read', async () => {
    const files = saved(after, bytesOf);
    expect(await linksAsPhpReads(files)).toEqual(linksAsWeRead(files));
  });
});
