// Which tests the event's run takes for new.
import type { Base } from '../../core/base.js';
import { discovers, type Request } from '../../core/request.js';
import { tipOf } from '../../github/branches.js';
import { fixBranchOf, isOpenFixBranch, trailerOf } from '../../github/fix-branch.js';
import type { Commits } from './commits.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';

export interface NewTests {
  request: Pick<Request, 'discover' | 'baseName'>;
  /** On a branch, the commit that they are new since. */
  since?: string | undefined;
  /** Its files, if it is not the event's base. */
  files?: Base;
}

/** Dispatched or scheduled, the mode `discover` links the whole project. */
export const linksWholeProject = ({ request }: Inputs, event: Event): boolean =>
  request.command === 'discover' && event.type === 'branch' && ['schedule', 'other'].includes(event.trigger);

export async function newTestsOf(inputs: Inputs, commits: Commits, event: Event): Promise<NewTests> {
  const { request } = inputs;
  // A merge queue takes no fix, and its squashed commits would hide a link that somebody removed.
  const discover = request.discover && event.type !== 'merge-group';
  if (event.type === 'pull-request') return { request: { discover, baseName: `origin/${event.baseBranch}` } };
  if (event.type !== 'branch' || !discovers(request) || linksWholeProject(inputs, event))
    return { request: { discover, baseName: event.baseCommit } };
  const branch = inputs.branch ?? fixBranchOf(request.command, event.branch);
  const earlier = await waitingSince(commits, branch).catch(() => undefined);
  const since = earlier ?? event.baseCommit;
  return {
    request: { discover, baseName: since },
    since,
    ...(earlier && { files: await commits.baseOf({ ...event, baseCommit: earlier }, undefined) }),
  };
}

/** Our open pull request has the links of earlier pushes. A fix for this push alone would replace or close it. */
async function waitingSince({ client }: Commits, branch: string): Promise<string | undefined> {
  const tip = await tipOf(client, branch);
  return tip && (await isOpenFixBranch(client, branch, tip))
    ? (await trailerOf(client, tip))?.since
    : undefined;
}
