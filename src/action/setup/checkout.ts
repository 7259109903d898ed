// What the workflow checked out, which need not be what its event is about.
import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { exportVariable } from '@actions/core';
import { InputError } from '../core/project/input-error.js';
import { askGit, commitOf, parentsOf } from '../workspace/git.js';
import { locate, type Location } from '../workspace/locate.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';

const workspace = (): string => process.env.GITHUB_WORKSPACE ?? process.cwd();

export const gitFolderOf = ({ repository, root }: Location): string => repository ?? root;

export function locateProject({ workingDirectory, path }: Inputs): Location {
  const directory = resolve(workspace(), workingDirectory);
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(
      `The input "working-directory" is "${workingDirectory}", and there is no such folder. Give one relative to the workspace, after actions/checkout.`,
    );
  }
  return locate(directory, path, workspace());
}

/** In a container job the checkout has another owner, and git would refuse to read it. This holds for our process alone. */
export function letGitRead(location: Location): void {
  const { env } = process;
  const index = Number(env.GIT_CONFIG_COUNT ?? 0);
  env[`GIT_CONFIG_KEY_${index}`] = 'safe.directory';
  env[`GIT_CONFIG_VALUE_${index}`] = gitFolderOf(location).replaceAll('\\', '/');
  env.GIT_CONFIG_COUNT = String(index + 1);
}

/** A scheduled job may check out a branch other than the default one. */
export async function asCheckedOut(location: Location, event: Event): Promise<Event> {
  if (event.type !== 'branch') return event;
  const folder = gitFolderOf(location);
  const branch = (await askGit(folder, ['symbolic-ref', '--quiet', 'HEAD']))?.slice('refs/heads/'.length);
  if (!branch || branch === event.branch) return event;
  const commit = await commitOf(folder, `refs/remotes/origin/${branch}`);
  if (!commit || commit !== (await commitOf(folder, 'HEAD'))) return event;
  // Nobody pushed to that branch, so it gets a pull request, as the default branch would.
  return { type: 'branch', branch, commit, isDefault: true, trigger: 'other' };
}

/** On `pull_request_target`, a plain checkout holds the base, and a verdict on it would be a false one. */
export async function assertHoldsHead(location: Location, head: string): Promise<void> {
  const folder = gitFolderOf(location);
  if ((await commitOf(folder, 'HEAD')) === head || (await parentsOf(folder, 'HEAD'))?.includes(head)) return;
  throw new InputError(
    'The checkout holds the base branch, not the pull request. Run on "pull_request" instead.',
  );
}

/** Whether the project is in a submodule or a second checkout, and not in the repository `fullName`. */
export async function isOtherRepository({ repository }: Location, fullName: string): Promise<boolean> {
  if (!repository || repository === realpathSync.native(workspace())) return false;
  const origin = await askGit(repository, ['remote', 'get-url', 'origin']);
  const name = /^(?:https?:|ssh:|git@).*[/:]([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(origin ?? '')?.[1];
  return name !== undefined && name.toLowerCase() !== fullName.toLowerCase();
}

// A later step of the same job has our fix in its checkout, and has to build on our commit.
const pushedVariable = (eventCommit: string): string => `TESTLINK_PUSHED_ON_${eventCommit}`;

export function rememberPush(parent: string, commit: string): void {
  if (process.env.GITHUB_ENV) exportVariable(pushedVariable(parent), commit);
}

export function afterEarlierPushes(commit: string): string {
  const next = process.env[pushedVariable(commit)];
  return next ? afterEarlierPushes(next) : commit;
}
