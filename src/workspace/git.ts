import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { messageOf } from '../core/input-error.js';
import { isPartialClone, namedRepository, repositoryOf } from './git-folder.js';

// Git sets these for its hooks. They would point it at other files than those that we read.
const REDIRECTS = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/;

function environment(cwd: string): Record<string, string> {
  const env: Record<string, string> = {};
  for (const [name, value = ''] of Object.entries(process.env)) if (!REDIRECTS.test(name)) env[name] = value;
  const named = namedRepository();
  if (named && named.top === repositoryOf(cwd))
    Object.assign(env, { GIT_DIR: named.gitFolder, GIT_WORK_TREE: named.top });
  return { ...env, GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', GIT_OPTIONAL_LOCKS: '0' };
}

/** From now on git reaches no remote. A partial clone would, for any object that it lacks. */
export function stayOffline(): void {
  // An old git does not know the first. It tries, and is refused by the second.
  Object.assign(process.env, { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' });
}

export const isOffline = (): boolean => process.env.GIT_ALLOW_PROTOCOL === 'none';

export const GIT_MISSING = 'git is not installed, or is not on the PATH';

export class GitMissing extends Error {}

// If git ends before it has read its input, the write fails. The toolkit does not listen for that, so it would crash us.
function ignoreUnreadInput(message: unknown): void {
  const { process: child } = message as { process: ChildProcess };
  child.once('spawn', () => child.stdin?.on('error', () => undefined));
}

/** Runs git and returns its output. It never prompts, and never starts a repository's file monitor. */
export async function git(
  cwd: string,
  args: string[],
  input?: string | Buffer,
  variables: Record<string, string> = {},
): Promise<Buffer> {
  // Loaded on first use, as a quick run may need no git.
  const { exec } = await import(/* webpackMode: 'eager' */ '@actions/exec');
  const [out, errors]: [Buffer[], Buffer[]] = [[], []];
  subscribe('child_process', ignoreUnreadInput);
  const code = await exec('git', ['-c', 'core.fsmonitor=false', ...args], {
    cwd,
    silent: true,
    ignoreReturnCode: true,
    env: { ...environment(cwd), ...variables },
    input: input === undefined ? undefined : Buffer.from(input),
    listeners: { stdout: (data) => out.push(data), stderr: (data) => errors.push(data) },
  })
    .catch((error: unknown) => {
      throw messageOf(error).startsWith('Unable to locate executable') ? new GitMissing(GIT_MISSING) : error;
    })
    .finally(() => unsubscribe('child_process', ignoreUnreadInput));
  if (code !== 0) throw new Error(Buffer.concat(errors).toString().trim() || `git ${args[0] ?? ''} failed`);
  return Buffer.concat(out);
}

/** Git's answer, or undefined if it has none: no git, no repository, no such object. */
export async function askGit(cwd: string, args: string[]): Promise<string | undefined> {
  try {
    return (await git(cwd, args)).toString().replace(/\r?\n$/, '');
  } catch {
    return undefined;
  }
}

export const isGitInstalled = async (cwd: string): Promise<boolean> =>
  (await askGit(cwd, ['--version'])) !== undefined;

export const commitOf = (cwd: string, ref: string): Promise<string | undefined> =>
  askGit(cwd, ['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`]);

// Asked in any other way, a partial clone fetches a missing commit, with all of its history.
const ONE_COMMIT = ['rev-list', '--missing=allow-any', '--max-count=1'];

export const hasCommit = async (cwd: string, sha: string): Promise<boolean> =>
  (await askGit(cwd, [...ONE_COMMIT, '--end-of-options', sha, '--'])) === sha;

export const isAncestor = async (cwd: string, sha: string, of: string): Promise<boolean> =>
  (!isPartialClone(cwd) || ((await hasCommit(cwd, sha)) && (await hasCommit(cwd, of)))) &&
  (await askGit(cwd, ['merge-base', '--is-ancestor', sha, of])) !== undefined;

export interface Commit {
  sha: string;
  parents: string[];
  subject: string;
}

/** From the commit's own text, which names its parents even where a shallow clone lacks them. */
export async function readCommit(cwd: string, revision: string): Promise<Commit | undefined> {
  const raw = await askGit(cwd, [...ONE_COMMIT, '--pretty=raw', '--end-of-options', revision, '--']);
  const [, sha, header = '', subject = ''] = /^commit (\w+)\n([^]*?)(?:\n\n {4}(.*)|$)/.exec(raw ?? '') ?? [];
  const parents = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent = '']) => parent);
  return sha ? { sha, parents, subject } : undefined;
}
