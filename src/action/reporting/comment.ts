import { say } from '../../core/message.js';
import { tipOf } from '../../github/branches.js';
import { COMMENT_BYTES, syncComment } from '../../github/comment.js';
import { isForbidden, reasonOf } from '../../github/failure.js';
import { commentMarkdown, doneLine } from '../../output/markdown/comment.js';
import type { Note, Summary } from '../../output/markdown/summary.js';
import type { Job } from '../setup/job.js';
import { checkNameOf } from './annotate.js';
import { withoutTokens } from './log.js';

/** Brings the job's comment up to date, as of `commit`. It reports a failure, and never fails the step. */
export async function comment(job: Job, summary: Summary, commit: string): Promise<Note[]> {
  const { inputs, event, reader, route, workflowRun, changedPaths } = job;
  if (!inputs.comment || event.type !== 'pull-request' || !event.isOpen) return [];
  if (event.isFork) return [{ tone: 'info', text: say`A fork's pull request gets no comment.` }];

  const name = checkNameOf(job);
  const isFixWaiting = summary.waitingFor !== undefined && route.to !== 'skip';
  const run = { name, commit, url: workflowRun.url, changedPaths, isFixWaiting };
  const toDo = commentMarkdown(summary, run, COMMENT_BYTES);
  // Without the base, what the comment asks for may be done or not.
  if (toDo === undefined && summary.result.missingBase) return [];
  try {
    // A slow run, or an old one that is run again, must not undo what a newer one wrote.
    if ((await tipOf(reader, event.branch)) !== commit)
      return [
        { tone: 'info', text: say`${event.branch} has moved on, so the comment is left to a newer run.` },
      ];
    await syncComment(reader, {
      pull: event.number,
      job: JSON.stringify([workflowRun.workflow, workflowRun.job, name]),
      text: withoutTokens(toDo ?? doneLine(name)),
      mayCreate: toDo !== undefined,
    });
    return [];
  } catch (error) {
    const cure = isForbidden(error)
      ? say`The input ${'token'} needs ${'pull-requests: write'}.`
      : say`The next run tries again.`;
    return [{ tone: 'warning', text: say`The comment could not be written: ${reasonOf(error)}. ${cure}` }];
  }
}
