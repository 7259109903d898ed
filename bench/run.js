// npm run bench [-- --runs N] [--skip-large] [--peer COMMAND [--peer-setup COMMAND]]
// npm run bench -- [--runs N] CLONE...   times the call graph on real projects instead.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PROJECTS } from './work.js';

const { values: options, positionals: clones } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '9' },
    peer: { type: 'string' },
    'peer-setup': { type: 'string' },
    'skip-large': { type: 'boolean' },
  },
});
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const CLI = beside('../dist/cli/index.js');
const LARGE = 50_000;
// Variables such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter the ratios.
const env = { PATH: process.env.PATH };

function execute(command, args, cwd, settings) {
  const start = performance.now();
  const ran = spawnSync(command, args, { cwd, env, maxBuffer: 2 ** 30, stdio: 'ignore', ...settings });
  if (ran.status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${ran.status}`);
  return { ms: performance.now() - start, output: ran.output };
}

const node = (root, args, settings) => execute(process.execPath, args, root, settings);
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const rounded = (value) => Number(value.toFixed(1));

/** The contenders take turns, and each ratio is of one turn, so that a slow moment of the machine costs them alike. */
function measure(root, args, runs, peer, floor = 'floor.js') {
  const turns = Array.from({ length: runs }, () => ({
    floor: node(root, [beside(floor)]).ms,
    ours: node(root, [CLI, ...args]).ms,
    theirs: peer && execute(`${peer} ${args.join(' ')}`, [], root, { shell: true }).ms,
  }));
  const of = (figure) => median(turns.map(figure));
  const { output } = node(root, ['--require', beside('peak-memory.cjs'), CLI, ...args], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  return {
    ms: Math.round(of(({ ours }) => ours)),
    'floor ms': Math.round(of(({ floor }) => floor)),
    '× floor': rounded(of(({ ours, floor }) => ours / floor)),
    'peak MB': Math.round(Number(output[3]) / 1024),
    ...(peer && {
      'peer ms': Math.round(of(({ theirs }) => theirs)),
      'peer ÷ ours': rounded(of(({ theirs, ours }) => theirs / ours)),
    }),
  };
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
const table = {};
for (const clone of clones)
  for (const command of ['discover --dry-run', 'impact --base=HEAD~5', 'report --json'])
    table[`${basename(clone)}: ${command}`] = measure(
      clone,
      command.split(' '),
      Number(options.runs),
      undefined,
      'parse.js',
    );
for (const { files, make, commands } of clones.length > 0 ? [] : PROJECTS) {
  if (files === LARGE && options['skip-large']) continue;
  const root = mkdtempSync(join(tmpdir(), 'testlink-bench-'));
  try {
    const totals = make(root);
    console.log(`${files} files, ${(totals.bytes / 1e6).toFixed(1)} MB, ${totals.links} links`);
    for (const { name, args, isRight } of commands) {
      // A fast wrong answer is no result. This run also warms the disk's cache.
      const { output } = node(root, [CLI, ...args, '--json'], { stdio: 'pipe' });
      if (!isRight(JSON.parse(output[1]), totals)) throw new Error(`The answer of "${name}" is wrong.`);

      const peer = files < LARGE && args[0] === 'validate' ? options.peer : undefined;
      if (peer && options['peer-setup'])
        execute(options['peer-setup'], [], root, { shell: true, env: process.env });
      table[`${files}: ${name}`] = measure(root, args, files < LARGE ? Number(options.runs) : 3, peer);
      console.log(`  ${name}: ${JSON.stringify(table[`${files}: ${name}`])}`);
    }
  } finally {
    rmSync(root, { recursive: true });
  }
}
console.table(table);
