import { setOutput } from '@actions/core';
import { say } from '../../core/message.js';
import { headline, type Note, type Summary, summaryMarkdown } from '../../output/markdown/summary.js';
import { markdownOf } from '../../output/markdown/text.js';
import { missingBaseNote, TAGS_LEFT_OUT } from '../../output/wording.js';
import type { Delivery } from '../delivery/outcome.js';
import type { Job } from '../setup/job.js';
import type { Verdict } from '../verdict.js';
import { annotate } from './annotate.js';
import { JOB_SUMMARY_BYTES, writeJobSummary } from './job-summary.js';
import { fail, logNotes } from './log.js';
import { setOutputs } from './outputs.js';
import { placeFindings } from './placement.js';

/** Annotations, job summary, outputs and exit code. Only the first needs the API. */
export async function reportRun(job: Job, delivery: Delivery, verdict: Verdict): Promise<void> {
  const { local, remote, prefix } = job;
  const { failed, waitingFor, unfixed } = verdict;
  const placement = placeFindings(job, delivery, verdict);
  const fix = 'error' in remote || remote.result.files.length === 0 ? local : remote.result;
  const summary: Summary = {
    result: local,
    failed,
    waitingFor,
    unfixed,
    notes: [...verdict.notes, ...delivery.notes, ...caveats(job)],
    patch: delivery.isDelivered ? [] : fix.files.map((file) => ({ ...file, path: prefix + file.path })),
    impact: job.event.baseCommit === undefined ? undefined : local.impact,
    ...placement,
  };
  const notes = local.report
    ? summary.notes
    : [...summary.notes, ...(await annotate(job, summary, placement))];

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

function caveats({ local, remote, event, hasGit }: Job): Note[] {
  const notes: Note[] = [];
  // No failure: the run that our own commit starts finds the placeholder paired.
  if (local.missingPlaceholder)
    notes.push({
      tone: 'warning',
      text: say`${local.missingPlaceholder} If it is paired already, there is nothing to do.`,
    });
  if (local.leavesOutTags && local.files.length > 0) notes.push({ tone: 'info', text: TAGS_LEFT_OUT });
  const isNeeded = local.request.onlyNew || local.request.requireLinks;
  // A schedule has no base, and that is no news.
  if (local.missingBase && (isNeeded || event.baseCommit !== undefined))
    notes.push({
      tone: isNeeded ? 'warning' : 'info',
      text: missingBaseNote(local.missingBase, local.request),
    });
  if ('error' in remote) {
    const text = say`Lines are those of the checkout, as the commit ${event.commit.slice(0, 7)} could not be read: ${remote.error}.`;
    return [...notes, { tone: 'warning', text }];
  }
  const absent = hasGit ? 0 : remote.result.totals.phpFiles - local.totals.phpFiles;
  if (absent > 0) {
    const text = say`The checkout lacks ${absent} of the commit's PHP files. Without git, actions/checkout unpacks an archive, which leaves out what is marked ${'export-ignore'}: install git first.`;
    notes.push({ tone: 'warning', text });
  }
  return notes;
}
