// Breaks the source in small ways, one at a time, and lists the breaks (mutants) that no test notices.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import buildIfStale from '../bundles.js';
import { changedSince, keyOf, mutantsIn, sampleOf, testFolderFor, UNATTENDED } from './mutants.js';

const LEAST_SHARE = 0.85;
const USAGE = 'Usage: npm run mutate -- [--base=REF | --sample=N [--seed=S]] [--concurrency=N] [PATH...]';

function readOptions() {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    options: { base: text, sample: text, seed: text, concurrency: text },
    allowPositionals: true,
  });
  for (const name of ['sample', 'concurrency'])
    if (!/^[1-9]\d*$/.test(values[name] ?? '1')) throw new Error(`--${name} takes a whole number above 0.`);
  if (values.seed !== undefined && !values.sample) throw new Error('--seed needs --sample.');
  return { ...values, paths: positionals };
}

async function pickMutants({ base = 'main', sample, seed = String(Date.now()), paths }) {
  if (!sample) return paths.length > 0 ? mutantsIn(paths) : changedSince(base);
  console.log(`Seed: ${seed}`);
  return sampleOf(await mutantsIn(paths.length > 0 ? paths : UNATTENDED), Number(sample), seed);
}

async function runStryker(mutants, concurrency) {
  const { jest, scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const folders = new Set(mutants.map(({ fileName }) => testFolderFor(fileName)));
  const results = await new Stryker({
    mutate: mutants.map(
      ({ fileName, location: { start, end } }) =>
        `${fileName}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`,
    ),
    plugins: ['./.ci/mutate/runner.js'],
    testRunner: 'nearest-first',
    testRunnerNodeArgs: scripts.test.match(/--\S+/g),
    picked: mutants.map(keyOf),
    jest: {
      projectType: 'custom',
      enableFindRelatedTests: true,
      config: {
        ...jest,
        // Null, as undefined is lost on the way to the worker, which would then bundle the mutated source.
        globalSetup: null,
        testEnvironment: `${process.cwd()}/.ci/mutate/environment.cjs`,
        testMatch: Array.from(folders, (folder) => `**/${folder}**/*.test.js`),
        testPathIgnorePatterns: ['/node_modules/', '/__tests__/package/'],
      },
    },
    coverageAnalysis: 'perTest',
    ignoreStatic: true,
    disableTypeChecks: false,
    // A timeout counts as a kill, so a busy machine must not cause one.
    timeoutMS: 300_000,
    timeoutFactor: 5,
    dryRunTimeoutMinutes: 60,
    // Jest does not free the modules that it loads.
    maxTestRunnerReuse: 10,
    ...(concurrency && { concurrency: Number(concurrency) }),
    reporters: process.stdout.isTTY ? ['progress'] : ['progress-append-only'],
    cleanTempDir: 'always',
    logLevel: 'warn',
    warnings: { unknownOptions: false },
  }).runMutationTest();

  const zeroBased = ({ line, column }) => ({ line: line - 1, column: column - 1 });
  const statuses = new Map(
    results.map(({ fileName, location: { start, end }, replacement, status, ...result }) => [
      keyOf({
        fileName: relative('.', fileName),
        location: { start: zeroBased(start), end: zeroBased(end) },
        replacement,
      }),
      // The action's tests load the core within a test, which hides from Stryker that only loading runs it.
      result.static && status === 'Survived' && result.testsCompleted === 0 ? 'Ignored' : status,
    ]),
  );
  return mutants.map((mutant) => {
    if (!statuses.has(keyOf(mutant))) throw new Error(`Stryker has no result for ${keyOf(mutant)}`);
    return { ...mutant, status: statuses.get(keyOf(mutant)) };
  });
}

/** Returns whether enough were killed. */
function report(results) {
  const having = (...statuses) => results.filter(({ status }) => statuses.includes(status));
  const [killed, alive] = [having('Killed', 'Timeout'), having('Survived', 'NoCoverage')];
  const oneLine = (code) => code.replace(/\s+/g, ' ').replace(/(?<=^.{100}).+/, '…');
  for (const { fileName, location, original, replacement, status } of alive) {
    const remark = status === 'NoCoverage' ? ' (no test runs it)' : '';
    console.log(`${fileName}:${location.start.line + 1}${remark}`);
    console.log(`  - ${oneLine(original)}\n  + ${oneLine(replacement)}`);
  }
  const counted = killed.length + alive.length;
  console.log(`Ran without end, and count as killed: ${having('Timeout').length}`);
  console.log(
    `Not counted, as they run when a file loads or stop it from loading: ${results.length - counted}`,
  );
  const share = counted === 0 ? 1 : killed.length / counted;
  console.log(`Killed ${killed.length} of ${counted}: ${(Math.floor(share * 1000) / 10).toFixed(1)}%`);
  return share >= LEAST_SHARE;
}

try {
  const options = readOptions();
  const mutants = await pickMutants(options);
  if (mutants.length === 0) console.log('There is nothing to mutate.');
  else {
    await buildIfStale();
    process.exitCode = report(await runStryker(mutants, options.concurrency)) ? 0 : 1;
  }
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
}
