import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import noImportCycle from './.ci/no-import-cycle.js';

const OUTER = ['options', 'workspace', 'output', 'github', 'lsp', 'vscode', 'cli', 'action'];
const CORE = [
  'php',
  'project',
  'links',
  'calls',
  'frameworks',
  'call-graph',
  'history',
  'repair',
  'queries',
  'impact',
  'discover',
  'plans',
  'rules',
  'rewrite',
  'result',
];
const EFFECTS = ['node:fs', 'node:fs/*', 'node:child_process', '@actions/*', '@octokit/*'];

/** Data flows one way, so a folder may not import those that come after it. */
const forbid = (files, folders, packages = []) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [{ regex: `^\\.\\.?/(.*/)?(${folders.join('|')})(/|\\.js$)` }, { group: packages }].filter(
          ({ group }) => group?.length !== 0,
        ),
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist/', '.stryker-tmp/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.nodeBuiltin } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      'local/no-import-cycle': 'error',
      'no-console': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/core/**', 'src/output/**', 'src/github/**'],
    rules: { 'no-restricted-globals': ['error', 'process'] },
  },
  forbid('src/core/*.ts', OUTER, EFFECTS),
  CORE.map((folder, index) =>
    forbid(`src/core/${folder}/**`, [...CORE.slice(index + 1), 'run', ...OUTER], EFFECTS),
  ),
  forbid('src/options/**', ['workspace', 'output', 'github', 'lsp', 'cli', 'action'], EFFECTS),
  // Outputs format a finished result, so they get no way to work anything out.
  forbid(
    'src/output/**',
    [
      ...CORE.filter((folder) => !['rules', 'result'].includes(folder)).map((folder) => `core/${folder}`),
      'run',
      'workspace',
      'github',
      'lsp',
      'cli',
      'action',
    ],
    EFFECTS,
  ),
  forbid('src/workspace/**', ['output', 'github', 'lsp', 'cli', 'action'], ['@actions/core']),
  forbid('src/github/**', ['workspace', 'lsp', 'cli', 'action'], ['@actions/*', 'node:fs']),
  // The server gives edits to the editor, and writes no file.
  forbid('src/lsp/**', ['write-files', 'github', 'vscode', 'cli', 'action'], ['@actions/*']),
  forbid('src/vscode/**', ['core', 'workspace', 'github', 'cli', 'action']),
  // An import of the server would put it in their bundles.
  forbid('src/cli/**', ['github', 'lsp', 'action'], ['@actions/core']),
  forbid('src/action/**', ['lsp', 'cli']),
);
