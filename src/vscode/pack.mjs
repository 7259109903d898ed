// `npm run vsix`: packs the extension and the server into testlink.vsix.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import buildIfStale from '../../.ci/bundles.js';

// Not a dev dependency: it is some 290 packages, which only a release needs. Version 4 needs Node 22.
const VSCE = 'npm exec --yes --ignore-scripts -- @vscode/vsce@3.9.2';

const manifestAt = (path) => JSON.parse(fs.readFileSync(path, 'utf8'));
const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' });

await buildIfStale();
const folder = fs.mkdtempSync(join(tmpdir(), 'testlink-vsix-'));
try {
  const client = join(folder, 'client');
  run(
    `ncc build src/vscode/extension.ts -m -t -q --no-cache -e vscode --license licenses.txt -o "${client}"`,
  );
  run(`node .ci/licenses.js "${client}"`);
  fs.cpSync('dist/lsp', join(folder, 'server'), { recursive: true });
  fs.cpSync('LICENSE', join(folder, 'LICENSE'));
  const { version, homepage } = manifestAt('package.json');
  const manifest = { ...manifestAt('src/vscode/package.json'), version, repository: homepage };
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  const manual = `${homepage}/blob/v${version}/docs/editor.md`;
  fs.writeFileSync(join(folder, 'README.md'), `${manifest.description} See [the manual](${manual}).\n`);
  run(`${VSCE} package --no-dependencies --out "${resolve('testlink.vsix')}"`, folder);
} finally {
  fs.rmSync(folder, { recursive: true });
}
