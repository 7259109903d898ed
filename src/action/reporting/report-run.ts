import { setOutput } from '@actions/core';
import { say } from '../../core/message.js';
import { judgesChangedMethods } from '../../core/request.js';
import { headline, type Note, type Summary, summaryMarkdown } from '../../output/markdown/summary.js';
import { markdownOf } from '../../output/markdown/text.js';
import { missingBaseNote, TAGS_LEFT_OUT, withheldNotes } from '../../output/wording.js';
import type { Delivery } from '../delivery/outcome.js';
import type { Job } from '../setup/job.js';
import type { Verdict } from '../verdict.js';
import { annotate } from './annotate.js';
import { comment } from './comment.js';
import { JOB_SUMMARY_BYTES, writeJobSummary } from './job-summary.js';
import { fail, logNotes } from './log.js';
import { setOutputs } from './outputs.js';
import { placeFindings } from './placement.js';

/** Annotations, comment, job summary, outputs and exit code. Only the first two need the API. */
export async function reportRun(job: Job, delivery: Delivery, verdict: Verdict): Promise<void> {
  const { local, remote, prefix } = job;
  const { failed, waitingFor, unfixed, isUndecided } = verdict;
  const placement = placeFindings(job, delivery, verdict);
  const fix = 'error' in remote || remote.result.files.length === 0 ? local : remote.result;
  const summary: Summary = {
    result: local,
    failed,
    waitingFor,
    unfixed,
    isUndecided,
    rulesPage: job.rulesPage,
    isBehind: 'isBehind' in remote && remote.isBehind,
    notes: [...verdict.notes, ...delivery.notes, ...caveats(job)],
    patch: delivery.needsPatch ? fix.files.map((file) => ({ ...file, path: prefix + file.path })) : [],
    impact: job.event.baseCommit === undefined ? undefined : local.impact,
    ...placement,
  };
  const notes = [
    ...summary.notes,
    ...(local.report ? [] : await annotate(job, summary, placement)),
    ...(await comment(job, summary, placement.commit)),
  ];

  // The console's text has that one already.
  logNotes(notes.filter(({ text }) => text !== TAGS_LEFT_OUT));
  await writeJobSummary(summaryMarkdown({ ...summary, notes }, JOB_SUMMARY_BYTES));
  setOutputs(local, delivery, failed);
  if (failed) fail(`testlink ${local.request.command}: ${headline(summary)}.`, notes);
}

export async function reportCrash(message: string): Promise<void> {
  await writeJobSummary(`## ❌ testlink could not run\n\n${markdownOf(say`${message}`)}\n`);
  setOutput('valid', 'false');
  fail(message);
}

const IN_PLACE_OF_CHECKOUT = {
  stale: say`The checked-out merge is stale: GitHub made it from another commit than the pull request's head. The current merge was read from GitHub and judged in its place.`,
  unmerged: say`The checkout is not merged with the base, so the pull request's merge was read from GitHub and judged in its place.`,
  archive: say`The checkout lacks some of the commit's files, so the whole commit was read from GitHub and judged in its place. Without git, actions/checkout unpacks an archive, which leaves out what is marked ${'export-ignore'}.`,
};

function caveats({ local, remote, event }: Job): Note[] {
  const notes: Note[] = [];
  // No failure: the run that our own commit starts finds the placeholder paired.
  if (local.missingPlaceholder)
    notes.push({
      tone: 'warning',
      text: say`${local.missingPlaceholder} If it is paired already, there is nothing to do.`,
    });
  if (local.leavesOutTags && local.files.length > 0) notes.push({ tone: 'info', text: TAGS_LEFT_OUT });
  const isNeeded = local.request.onlyNew || judgesChangedMethods(local.request);
  // A schedule has no base, and that is no news.
  if (local.missingBase && (isNeeded || event.baseCommit !== undefined))
    notes.push({
      tone: isNeeded ? 'warning' : 'info',
      text: missingBaseNote(local.missingBase, local.request),
    });
  notes.push(...withheldNotes(local).map((text): Note => ({ tone: 'info', text })));
  if ('error' in remote) {
    const text = say`Lines are those of the checkout, as the commit ${event.commit.slice(0, 7)} could not be read: ${remote.error}.`;
    return [...notes, { tone: 'warning', text }];
  }
  if (remote.replacesCheckout)
    notes.push({ tone: 'info', text: IN_PLACE_OF_CHECKOUT[remote.replacesCheckout] });
  return notes;
}
