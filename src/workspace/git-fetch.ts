// Brings objects from the remote. No ref or file of the checkout changes.
import { isPartialClone, isShallow } from './git-folder.js';
import { askGit, git, isOffline } from './git.js';

const SETTINGS = [
  '-c',
  'http.lowSpeedLimit=1',
  '-c',
  'http.lowSpeedTime=60',
  '-c',
  'gc.auto=0',
  '-c',
  'maintenance.auto=false',
];
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules'];

/** A commit with `depth - 1` generations of its ancestors. */
export async function fetchCommit(cwd: string, sha: string, depth = 1): Promise<void> {
  // With a depth, a full clone would become a shallow one.
  const limit = isShallow(cwd) ? [`--depth=${depth}`] : [];
  await git(cwd, [...SETTINGS, ...FETCH, ...limit, '--end-of-options', 'origin', sha]);
}

/** The ids of all that a clone has. Asked for one that it lacks, a partial clone would fetch it. */
export async function presentObjects(cwd: string): Promise<Set<string>> {
  const options = ['--batch-all-objects', '--unordered', '--batch-check=%(objectname)'];
  return new Set((await git(cwd, ['cat-file', ...options])).toString().split('\n'));
}

/** In a partial clone, fetches at once the blobs that git would otherwise fetch one by one. */
export async function fetchMissingBlobs(cwd: string, shas: string[]): Promise<void> {
  if (isOffline() || !isPartialClone(cwd)) return;
  const promisors = await askGit(cwd, ['config', '--get-regexp', String.raw`^remote\..*\.promisor$`]);
  const remote = /^remote\.(.+)\.promisor true$/m.exec(promisors ?? '')?.[1];
  if (remote === undefined) return;
  const present = await presentObjects(cwd);
  const missing = shas.filter((sha) => !present.has(sha));
  if (missing.length === 0) return;
  const settings = [...SETTINGS, '-c', 'fetch.negotiationAlgorithm=noop'];
  await git(
    cwd,
    [...settings, ...FETCH, '--filter=blob:none', '--stdin', '--end-of-options', remote],
    `${missing.join('\n')}\n`,
  );
}
