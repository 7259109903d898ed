import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setOutput } from '@actions/core';
import { countLinks } from '../core/commands/inventory.js';
import { say } from '../core/commands/phrase.js';
import { selectedPlaceholders } from '../core/commands/selection.js';
import { messageOf } from '../core/project/input-error.js';
import { CHECK_SUMMARY_BYTES, publishCheck } from '../github/check-run.js';
import { isForbidden } from '../github/failure.js';
import { jsonOf } from '../output/json.js';
import { headline, type Note, type Summary, summaryMarkdown } from '../output/markdown/summary.js';
import { atLevel, missingBaseNote } from '../output/wording.js';
import type { Delivery } from './delivery.js';
import type { Job } from './job.js';
import { annotateInLog, fail, logLine, logNotes, shownInLog, withoutTokens } from './log.js';
import { place, type Placement } from './placement.js';

// GitHub drops a summary of over 1 MiB whole.
const JOB_SUMMARY_BYTES = 1_000_000;

/** Annotations, job summary, outputs and verdict. Only the first needs the API. */
export async function publish(job: Job, delivery: Delivery): Promise<void> {
  const { local, remote, prefix } = job;
  const placement = place(job, delivery);
  const fix = 'error' in remote || remote.result.files.length === 0 ? local : remote.result;
  const summary: Summary = {
    result: local,
    failed: local.failed || delivery.notes.some(({ tone }) => tone === 'failure'),
    notes: [...delivery.notes, ...caveats(job)],
    patch: delivery.isDelivered ? [] : fix.files.map((file) => ({ ...file, path: prefix + file.path })),
    impact: job.event.baseCommit === undefined ? undefined : local.after.impact,
    ...placement,
  };
  const notes =
    local.request.command === 'report'
      ? summary.notes
      : [...summary.notes, ...(await annotate(job, summary, placement))];

  logNotes(notes);
  writeJobSummary(summaryMarkdown({ ...summary, notes }, JOB_SUMMARY_BYTES));
  setOutputs(job, delivery, summary.failed);
  if (summary.failed) fail(`testlink ${local.request.command}: ${headline(summary)}.`, notes);
}

function caveats({ local, remote, event, hasGit }: Job): Note[] {
  const notes: Note[] = [];
  const isNeeded = local.request.onlyNew || local.request.requireLinks;
  // A schedule has no base, and that is no news.
  if (local.missingBase && (isNeeded || event.baseCommit !== undefined)) {
    notes.push({ tone: isNeeded ? 'warning' : 'info', text: missingBaseNote(local.missingBase) });
  }
  if ('error' in remote) {
    notes.push({
      tone: 'warning',
      text: say`Lines are those of the checkout, as the commit ${event.commit.slice(0, 7)} could not be read: ${remote.error}.`,
    });
  }
  const absent =
    'error' in remote || hasGit
      ? 0
      : remote.result.before.project.sources.length - local.before.project.sources.length;
  if (absent > 0)
    notes.push({
      tone: 'warning',
      text: say`The checkout lacks ${absent} of the commit's PHP files. Without git, actions/checkout unpacks an archive, which leaves out what is marked ${'export-ignore'}: install git first.`,
    });
  return notes;
}

/** By a check run or, failing that, through the log. Never both. */
async function annotate(
  { reader, inputs }: Job,
  summary: Summary,
  { commit, annotations }: Placement,
): Promise<Note[]> {
  try {
    const { annotated, error } = await publishCheck(reader, {
      name: inputs.checkName,
      commit,
      failed: summary.failed,
      title: headline(summary),
      summary: withoutTokens(summaryMarkdown(summary, CHECK_SUMMARY_BYTES)),
      findings: annotations,
    });
    if (!error) return [];
    return [
      {
        tone: 'warning',
        text: say`Only ${annotated} of ${annotations.length} findings were annotated: ${messageOf(error)}.`,
      },
    ];
  } catch (error) {
    const shown = shownInLog(annotations, summary.failed);
    annotateInLog(shown);
    const how = say`so ${shown.length} of ${annotations.length} findings are annotated through the log`;
    const text = isForbidden(error)
      ? say`The token may not write checks, ${how}. With ${'checks: write'}, which a fork's token never has, a check run takes them all.`
      : say`The check run could not be made (${messageOf(error)}), ${how}.`;
    return [{ tone: 'info', text }];
  }
}

export function writeJobSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, withoutTokens(markdown));
  } catch (error) {
    logLine(`The job summary could not be written: ${messageOf(error)}`);
  }
}

function setOutputs({ local, inputs }: Job, { commit, pull }: Delivery, failed: boolean): void {
  const { analysis, findings, impact } = local.after;
  const { path } = local.request;
  const reportPath = join(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'testlink-')), 'report.json');
  writeFileSync(reportPath, jsonOf(local, inputs.dryRun));
  const outputs = {
    valid: !failed,
    errors: atLevel(findings, 'error').length,
    warnings: atLevel(findings, 'warning').length,
    placeholders: selectedPlaceholders(analysis, path).length,
    links: countLinks(analysis, path),
    'changed-files': local.files.length,
    'commit-sha': commit ?? '',
    'pull-request-number': pull?.number ?? '',
    'pull-request-url': pull?.url ?? '',
    'report-path': reportPath,
    'affected-tests': JSON.stringify(impact?.testFiles ?? []),
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value));
}
