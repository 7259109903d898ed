import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commitAll, demoFiles, git, project, ROOT, scratch, write } from '../support/project.js';

const sh = (cwd, command) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

function gitUrl() {
  const folder = scratch();
  for (const path of ['package.json', 'package-lock.json', 'dist'])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  git(folder, 'init', '-q');
  commitAll(folder);
  return `git+${pathToFileURL(folder).href}`;
}

test('installed from git, testlink runs with nothing else', () => {
  const home = write(scratch(), { 'package.json': '{}' });
  sh(home, `npm install --offline --no-audit "${gitUrl()}"`);
  expect(readdirSync(join(home, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'testlink-action',
  ]);
  expect(readdirSync(join(home, 'node_modules/testlink-action'))).not.toContain('node_modules');
  const { changedFiles } = JSON.parse(
    sh(project(demoFiles()), `"${join(home, 'node_modules/.bin/testlink')}" pair --json`),
  );
  expect(changedFiles).toHaveLength(5);
  expect(readdirSync(join(home, 'node_modules/testlink-action/dist'))).toEqual(['cli', 'lsp']);
});

test.each(['action', 'cli', 'lsp'])(
  'the %s bundle has the licences of its packages, and none is for development',
  (bundle) => {
    const lines = readFileSync(join(ROOT, 'dist', bundle, 'licenses.txt'), 'utf8').split('\n');
    expect(lines).toEqual(expect.arrayContaining(['php-parser', 'glob', 'brace-expansion', '@actions/exec']));
    expect(lines.includes('@actions/core')).toBe(bundle === 'action');
    expect(lines.includes('vscode-languageserver')).toBe(bundle === 'lsp');

    // `npm audit --omit=dev` passes over a package that the lockfile marks so.
    const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
    expect(lines.filter((name) => packages[`node_modules/${name}`]?.dev)).toEqual([]);
  },
);
