// Which mutants there are, and which of them a run takes. Lines and columns count from 0.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { Instrumenter } from '@stryker-mutator/instrumenter';

/** The code that edits or pushes while nobody watches. */
export const UNATTENDED = [
  'src/core/rewrite',
  'src/core/plans',
  'src/core/repair',
  'src/core/history',
  'src/action/delivery',
];

/** The core and the action must be held by their own tests. The other folders serve several, so any test counts. */
export const testFolderFor = (file) => `__tests__/${/^src\/(core\/|action\/)/.exec(file)?.[1] ?? ''}`;

export const keyOf = ({ fileName, location: { start, end }, replacement }) =>
  [fileName.replaceAll('\\', '/'), start.line, start.column, end.line, end.column, replacement].join(':');

const git = (...args) =>
  execFileSync('git', args, { encoding: 'utf8', stdio: 'pipe' }).split('\n').filter(Boolean);
const isSource = (file) => /^src\/.*\.ts$/.test(file) && existsSync(file);

export async function mutantsIn(paths) {
  const files = git('ls-files', '--cached', '--others', '--exclude-standard', '--', ...paths).filter(
    isSource,
  );
  if (files.length === 0) throw new Error(`There is no TypeScript of src/ in ${paths.join(', ')}.`);
  return (await Promise.all(files.sort().map(mutantsOf))).flat();
}

/** Those that lie within the lines that differ from where the branch left `base`, committed or not. */
export async function changedSince(base) {
  const [start] = git('merge-base', base, 'HEAD');
  const untracked = git('ls-files', '--others', '--exclude-standard');
  const picked = [];
  for (const file of [...git('diff', '--name-only', start), ...untracked].filter(isSource)) {
    const hunks = git('diff', '--unified=0', start, '--', file).flatMap((line) => {
      const [, first, length = 1] = /^@@ \S+ \+(\d+)(?:,(\d+))?/.exec(line) ?? [];
      return first ? { from: first - 1, to: first - 1 + Number(length) } : [];
    });
    const isChanged = ({ location: { start, end } }) =>
      untracked.includes(file) || hunks.some(({ from, to }) => from <= start.line && end.line < to);
    picked.push(...(await mutantsOf(file)).filter(isChanged));
  }
  return picked;
}

/** Each mutant has the same chance, and a seed always gives the same ones. */
export function sampleOf(mutants, size, seed) {
  const rankOf = (mutant) =>
    createHash('sha256')
      .update(`${seed}\0${keyOf(mutant)}`)
      .digest()
      .readUIntBE(0, 6);
  const ranks = new Map(mutants.map((mutant) => [mutant, rankOf(mutant)]));
  const taken = new Set(mutants.toSorted((a, b) => ranks.get(a) - ranks.get(b)).slice(0, size));
  return mutants.filter((mutant) => taken.has(mutant));
}

async function mutantsOf(name) {
  const content = readFileSync(name, 'utf8');
  const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
  const { mutants } = await new Instrumenter(silent).instrument([{ name, content, mutate: true }], {
    plugins: null,
    excludedMutations: [],
    ignorers: [],
  });
  const lineStarts = [0, ...Array.from(content.matchAll(/\n/g), ({ index }) => index + 1)];
  const offsetOf = ({ line, column }) => lineStarts[line] + column;
  const all = mutants.map((mutant) => {
    const [from, to] = [offsetOf(mutant.location.start), offsetOf(mutant.location.end)];
    return { ...mutant, from, to, original: content.slice(from, to) };
  });
  return withoutWords(all, content);
}

/** Leaves out the words of messages: strings in say`...`, and sentences. The logic in a message stays. */
function withoutWords(mutants, content) {
  const strings = mutants.filter(({ mutatorName }) => mutatorName === 'StringLiteral');
  const messages = strings.filter(
    ({ from, original }) => content.endsWith('say', from) || /(?:\b[a-z]+,? ){2}[a-z]/.test(original),
  );
  const words = new Set(
    strings.filter((each) => messages.some(({ from, to }) => from <= each.from && each.to <= to)),
  );
  return mutants.filter((mutant) => !words.has(mutant));
}
