// npm run bench [-- --runs N] [--peer COMMAND] [--skip-large]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { generate } from './generate.js';

const { values: options } = parseArgs({
  options: {
    runs: { type: 'string', default: '9' },
    peer: { type: 'string' },
    'skip-large': { type: 'boolean' },
  },
});
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const CLI = beside('../dist/cli/index.js');
// Loading extra certificates slows every start of Node, which would flatter the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function execute(command, args, cwd, settings) {
  const start = performance.now();
  const ran = spawnSync(command, args, {
    cwd,
    env,
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    ...settings,
  });
  if (ran.status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${ran.stderr}${ran.stdout.subarray(-500)}`);
  return { ms: performance.now() - start, output: ran.output };
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The contenders take turns, so that a slow moment of the machine costs them alike. */
function measure(root, args, runs, peer) {
  const contenders = [
    () => execute(process.execPath, [beside('floor.js')], root),
    () => execute(process.execPath, [CLI, ...args], root),
    ...(peer ? [() => execute(`${peer} ${args.join(' ')}`, [], root, { shell: true })] : []),
  ];
  const rounds = Array.from({ length: runs + 1 }, () => contenders.map((contender) => contender().ms)).slice(
    1,
  );
  const [floor, ours, theirs] = contenders.map((_, index) => median(rounds.map((round) => round[index])));
  const { output } = execute(process.execPath, ['--require', beside('peak-memory.cjs'), CLI, ...args], root);
  return { floor, ours, theirs, megabytes: Number(output[3]) / 1024 };
}

/** A fast wrong answer is no result. */
function checkAnswers(root, { links }, isFullyLinked) {
  const json = (...args) => JSON.parse(execute(process.execPath, [CLI, ...args, '--json'], root).output[1]);
  if (json('validate', '--strict').totalLinks !== links)
    throw new Error(`validate did not find ${links} links`);
  // Every class and every PHPUnit file gains tags: one file for 8 links.
  if (isFullyLinked && json('sync', '--dry-run').changedFiles.length !== links / 8)
    throw new Error('sync missed some files');
}

const WORK = [
  { linkEvery: 50, commands: { 'validate, 2% of files marked': ['validate'] } },
  {
    linkEvery: 1,
    commands: {
      'validate, every method linked': ['validate'],
      'sync --dry-run, adding every @see': ['sync', '--dry-run'],
    },
  },
];

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
const table = {};
const smallTimes = {};
for (const files of options['skip-large'] ? [5000] : [5000, 50_000]) {
  for (const { linkEvery, commands } of WORK) {
    const root = mkdtempSync(join(tmpdir(), 'testlink-bench-'));
    try {
      const totals = generate(root, files, linkEvery);
      console.log(`${files} files, ${(totals.bytes / 1e6).toFixed(1)} MB, ${totals.links} links`);
      const isSmall = files === 5000;
      if (isSmall) checkAnswers(root, totals, linkEvery === 1);
      for (const [name, args] of Object.entries(commands)) {
        const { floor, ours, theirs, megabytes } = measure(
          root,
          args,
          isSmall ? Number(options.runs) : 3,
          isSmall && options.peer,
        );
        smallTimes[name] ??= ours;
        const rounded = (value) => Number(value.toFixed(1));
        table[`${files}: ${name}`] = {
          'floor ms': Math.round(floor),
          ms: Math.round(ours),
          '× floor': rounded(ours / floor),
          'peak MB': Math.round(megabytes),
          ...(!isSmall && { '× 5,000': rounded(ours / smallTimes[name]) }),
          ...(theirs && { 'peer × floor': rounded(theirs / floor) }),
        };
      }
    } finally {
      rmSync(root, { recursive: true });
    }
  }
}
console.table(table);
