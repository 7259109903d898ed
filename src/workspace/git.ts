// Git hands these to its hooks. They would have it answer for other files than those that we read.
const REDIRECTS = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/;

function environment(): Record<string, string> {
  const env: Record<string, string> = {};
  for (const [name, value = ''] of Object.entries(process.env)) if (!REDIRECTS.test(name)) env[name] = value;
  return { ...env, GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', GIT_OPTIONAL_LOCKS: '0' };
}

/** Runs git and returns its output. It never prompts, and never starts a repository's file monitor. */
export async function git(cwd: string, args: string[], input?: string): Promise<Buffer> {
  // Loaded on first use, as a quick run may need no git.
  const { exec } = await import(/* webpackMode: 'eager' */ '@actions/exec');
  const [out, errors]: [Buffer[], Buffer[]] = [[], []];
  const code = await exec('git', ['-c', 'core.fsmonitor=false', ...args], {
    cwd,
    silent: true,
    ignoreReturnCode: true,
    env: environment(),
    input: input === undefined ? undefined : Buffer.from(input),
    listeners: { stdout: (data) => out.push(data), stderr: (data) => errors.push(data) },
  });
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

export const commitOf = (cwd: string, ref: string): Promise<string | undefined> =>
  askGit(cwd, ['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`]);

/** From the commit's own text, which names its parents even where a shallow clone lacks them. */
export async function parentsOf(cwd: string, commit: string): Promise<string[] | undefined> {
  const header = (await askGit(cwd, ['cat-file', 'commit', commit]))?.split('\n\n', 1)[0];
  return header === undefined
    ? undefined
    : Array.from(header.matchAll(/^parent (\w+)$/gm), ([, sha = '']) => sha);
}

/** Brings one commit's objects from `origin`. No ref or file of the checkout changes. */
export async function fetchCommit(cwd: string, sha: string): Promise<void> {
  // With a depth, a full clone would become a shallow one.
  const isShallow = (await askGit(cwd, ['rev-parse', '--is-shallow-repository'])) === 'true';
  const patience = ['-c', 'http.lowSpeedLimit=1', '-c', 'http.lowSpeedTime=60', '-c', 'gc.auto=0'];
  const quietly = ['--quiet', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules'];
  await git(cwd, [
    ...patience,
    'fetch',
    ...quietly,
    ...(isShallow ? ['--depth=1'] : []),
    '--end-of-options',
    'origin',
    sha,
  ]);
}
