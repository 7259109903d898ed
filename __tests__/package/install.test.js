import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commitAll, demoFiles, git, project, ROOT, scratch, write } from '../support/project.js';

const sh = (cwd, command) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

function tarball() {
  const folder = scratch();
  sh(ROOT, `npm pack --pack-destination "${folder}"`);
  return join(folder, readdirSync(folder)[0]);
}

function gitUrl() {
  const folder = scratch();
  for (const path of ['package.json', 'package-lock.json', 'dist'])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  git(folder, 'init', '-q');
  commitAll(folder);
  return `git+${pathToFileURL(folder).href}`;
}

test.each([tarball, gitUrl])('installed from a %p, testlink runs with nothing else', (source) => {
  const home = write(scratch(), { 'package.json': '{}' });
  sh(home, `npm install --offline --no-audit "${source()}"`);
  expect(readdirSync(join(home, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'testlink-action',
  ]);
  const { changedFiles } = JSON.parse(
    sh(project(demoFiles()), `"${join(home, 'node_modules/.bin/testlink')}" pair --json`),
  );
  expect(changedFiles).toHaveLength(5);
});

test.each(['action', 'cli'])('the %s bundle has the licences of its packages, inlined ones too', (bundle) => {
  const lines = readFileSync(join(ROOT, 'dist', bundle, 'licenses.txt'), 'utf8').split('\n');
  expect(lines).toEqual(expect.arrayContaining(['php-parser', 'glob', 'brace-expansion', '@actions/exec']));
  expect(lines.includes('@actions/core')).toBe(bundle === 'action');
});
