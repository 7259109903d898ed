// What the workflow checked out, which need not be what its event is about.
import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { exportVariable } from '@actions/core';
import { InputError } from '../../core/input-error.js';
import { tipOf } from '../../github/branches.js';
import type { Client } from '../../github/client.js';
import { askGit, commitOf, isAncestor, type Commit } from '../../workspace/git.js';
import { locate, type Location } from '../../workspace/locate.js';
import { gitFolderOf, type Commits } from './commits.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import type { Runner } from './runner.js';

const MERGE_SUBJECT = /^Merge (\w{40,}) into (\w{40,})$/;

const workspace = (): string => process.env.GITHUB_WORKSPACE ?? process.cwd();

export const workingDirectoryOf = (inputs: Inputs): string => resolve(workspace(), inputs.workingDirectory);

export function locateProject(inputs: Inputs): Location {
  const { workingDirectory, path } = inputs;
  const directory = workingDirectoryOf(inputs);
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

/** The event, corrected for a workflow that checked out another branch or commit. */
export async function asCheckedOut(
  { location, head }: Commits,
  event: Event,
  { payload, repo }: Runner['context'],
): Promise<Event> {
  const folder = gitFolderOf(location);
  if (event.type !== 'branch' || !head) return event;
  const { sha: commit } = head;
  // A fork's branch may share its name with one of ours.
  if (commit !== event.commit && (await hasOtherOrigin(folder, `${repo.owner}/${repo.repo}`)))
    return { type: 'commit', commit };

  const isIndirect = event.trigger === 'indirect';
  const branch = (await askGit(folder, ['symbolic-ref', '--quiet', 'HEAD']))?.slice('refs/heads/'.length);
  if (
    branch &&
    branch !== event.branch &&
    commit === (await commitOf(folder, `refs/remotes/origin/${branch}`))
  ) {
    // Nobody pushed to that branch, so it gets a pull request, as the default branch would.
    return {
      type: 'branch',
      branch,
      commit,
      isDefault: !isIndirect,
      trigger: isIndirect ? 'indirect' : 'other',
    };
  }
  if (commit === event.commit) return event;
  if (branch === event.branch && (isIndirect || !(await isAncestor(folder, event.commit, commit))))
    return { ...event, commit };
  // An earlier step has committed on top of the event's commit.
  if (!isIndirect && (await isAncestor(folder, event.commit, commit))) return event;

  const { workflow_run: run, repository } = payload as WorkflowRunPayload;
  if (
    run?.head_branch &&
    run.head_sha === commit &&
    run.head_repository?.full_name === repository?.full_name
  ) {
    const isDefault = run.head_branch === repository?.default_branch;
    return { type: 'branch', branch: run.head_branch, commit, isDefault, trigger: 'indirect' };
  }
  // GitHub shows nothing that is attached to a pull request's merge commit.
  const [, merged, base] = MERGE_SUBJECT.exec(head.subject) ?? [];
  return { type: 'commit', commit: merged ?? commit, baseCommit: base };
}

interface WorkflowRunPayload {
  workflow_run?: { head_sha?: string; head_branch?: string; head_repository?: { full_name?: string } };
  repository?: { full_name?: string; default_branch?: string };
}

/**
 * The commit to build on. An earlier step of the job may have pushed: this action, or a formatter.
 * Such a push starts no new run, so this one has to go on from there.
 */
export async function latestCommit(head: Commit | undefined, event: Event, client: Client): Promise<string> {
  const known = afterEarlierPushes(event.commit);
  if (!('branch' in event) || (event.type === 'pull-request' && event.isFork)) return known;
  const isPlainMerge = head?.parents[1] === event.commit;
  if (!head || head.sha === event.commit || head.sha === known || isPlainMerge) return known;
  const tip = await tipOf(client, event.branch).catch(() => undefined);
  return tip === afterEarlierPushes(head.sha) ? tip : known;
}

/** On `pull_request_target`, a plain checkout holds the base, and a verdict on it would be a false one. */
export function assertHoldsCommit(head: Commit | undefined, commit: string): void {
  // A merge of an earlier head is not judged either, but has its own message.
  if (head && (head.sha === commit || head.parents.includes(commit) || MERGE_SUBJECT.test(head.subject)))
    return;
  throw new InputError(
    'The checkout holds the base branch, not the pull request. Run on "pull_request" instead.',
  );
}

/** Whether the project is in a submodule or a second checkout, and not in the repository `fullName`. */
export async function isOtherRepository({ repository }: Location, fullName: string): Promise<boolean> {
  if (!repository || repository === realpathSync.native(workspace())) return false;
  return hasOtherOrigin(repository, fullName);
}

async function hasOtherOrigin(folder: string, fullName: string): Promise<boolean> {
  const origin = await askGit(folder, ['remote', 'get-url', 'origin']);
  const name = /^(?:https?:|ssh:|git@).*[/:]([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(origin ?? '')?.[1];
  return name !== undefined && name.toLowerCase() !== fullName.toLowerCase();
}

// A later step of the same job has our fix in its checkout, and has to build on our commit.
const pushedVariable = (eventCommit: string): string => `TESTLINK_PUSHED_ON_${eventCommit}`;

export function rememberPush(parent: string, commit: string): void {
  if (process.env.GITHUB_ENV) exportVariable(pushedVariable(parent), commit);
}

function afterEarlierPushes(commit: string): string {
  const next = process.env[pushedVariable(commit)];
  return next ? afterEarlierPushes(next) : commit;
}
