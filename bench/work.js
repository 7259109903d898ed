// What is measured. `isRight` says whether the answer was the right one.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate, pathsOf } from './generate.js';

const RENAMED = 100;

function commit(cwd) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args], {
      cwd,
    });
  git('init', '-q');
  git('add', '-A');
  git('commit', '-q', '--no-gpg-sign', '-m', 'Change');
}

/** As an editor would: each class and its test class get a new name, and strings keep the old one. */
function renameClasses(root) {
  commit(root);
  for (let index = 0; index < RENAMED; index++) {
    for (const path of pathsOf(index)) {
      const text = readFileSync(join(root, path), 'utf8');
      rmSync(join(root, path));
      writeFileSync(
        join(root, path.replace('Service', 'Handler')),
        text.replace(/Service(?!\d+Test')/g, 'Handler'),
      );
    }
  }
  commit(root);
}

const validate = (name) => ({
  name,
  args: ['validate'],
  isRight: (json, { links }) => json.totalLinks === links && json.findings.length === 0,
});

const linkedProject = (files) => ({
  files,
  make: (root) => generate(root, files, 1),
  commands: [
    validate('validate, all linked'),
    {
      name: 'sync --dry-run, adding every @see',
      args: ['sync', '--dry-run'],
      // Every class and every PHPUnit file gains tags.
      isRight: (json) => json.changedFiles.length === (files * 3) / 4,
    },
  ],
});

const fewLinks = (files) => ({
  files,
  make: (root) => generate(root, files, 50),
  commands: [validate('validate, 2% of files linked')],
});

export const PROJECTS = [
  fewLinks(5000),
  linkedProject(5000),
  {
    files: 5000,
    make(root) {
      const totals = generate(root, 5000, 1);
      renameClasses(root);
      return totals;
    },
    commands: [
      {
        name: `sync --dry-run --no-see, after ${RENAMED} classes are renamed`,
        args: ['sync', '--dry-run', '--no-see'],
        isRight: (json) => json.changedFiles.length === RENAMED && json.findings.length === 0,
      },
    ],
  },
  {
    files: 1668,
    make: (root) => generate(root, 1668, undefined),
    commands: [
      {
        name: 'discover --dry-run, 10,008 tests',
        args: ['discover', '--dry-run'],
        isRight: (json) => json.summary.testsLinked === 10_008,
      },
    ],
  },
  fewLinks(50_000),
  linkedProject(50_000),
];
