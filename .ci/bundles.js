// Builds dist/, and knows whether it is current. Jest runs the default export before any test.
import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = ['src', 'package.json', 'package-lock.json', 'tsconfig.json', '.ci/licenses.js'];
const BUNDLES = ['action', 'cli', 'lsp'];
// It is committed with the bundles, so that a fresh clone can test them without a build.
const STAMP = 'dist/built-from.txt';

/** By content, as git sets a file's time when it checks it out. */
function digestOf(root, paths) {
  const hash = createHash('sha256');
  const add = (path) => {
    const file = join(root, path);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of fs.readdirSync(file).sort()) add(`${path}/${name}`);
    else if (stats) hash.update(`${path}\0${stats.size}\0`).update(fs.readFileSync(file));
  };
  paths.forEach(add);
  return hash.digest('hex');
}

// With dist/ in it, so that a checkout of older bundles is seen.
const stampFor = (root, sources) =>
  `${sources} ${digestOf(
    root,
    BUNDLES.map((name) => `dist/${name}`),
  )}\n`;

export function areCurrent(root = ROOT) {
  const file = join(root, STAMP);
  return fs.existsSync(file) && fs.readFileSync(file, 'utf8') === stampFor(root, digestOf(root, SOURCES));
}

export async function build(root = ROOT) {
  // Taken first, so that an edit during the build counts as not built.
  const sources = digestOf(root, SOURCES);
  const run = (script) => promisify(exec)(`npm run --silent bundle:${script}`, { cwd: root });
  await Promise.all(BUNDLES.map(run));
  await run('licenses');
  fs.writeFileSync(join(root, STAMP), stampFor(root, sources));
}

export default async function buildIfStale() {
  if (areCurrent()) return;
  console.error('\ndist/ is not known to be current, so it is built first.');
  await build();
}
