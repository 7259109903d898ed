import { say, type Message } from '../../core/message.js';
import { CHECK_SUMMARY_BYTES, publishCheck } from '../../github/check-run.js';
import { isForbidden, needsAppToken, reasonOf, statusOf } from '../../github/failure.js';
import { headline, summaryMarkdown, type Note, type Summary } from '../../output/markdown/summary.js';
import type { Job } from '../setup/job.js';
import { UNKNOWN_COMMIT } from '../setup/read-commit.js';
import { annotateInLog, shownInLog, withoutTokens } from './log.js';
import type { Placement } from './placement.js';

/** By a check run or, failing that, through the log. Never both. */
export async function annotate(
  job: Job,
  summary: Summary,
  { commit, annotations }: Placement,
): Promise<Note[]> {
  const { remote, reader, rulesPage } = job;
  try {
    if ('error' in remote && remote.error === UNKNOWN_COMMIT) throw new Error(UNKNOWN_COMMIT);
    const { annotated, error } = await publishCheck(reader, {
      name: checkNameOf(job),
      commit,
      failed: summary.failed,
      title: headline(summary),
      summary: withoutTokens(summaryMarkdown(summary, CHECK_SUMMARY_BYTES)),
      findings: annotations,
      rulesPage,
    });
    if (!error) return [];
    return [
      {
        tone: 'warning',
        text: say`Only ${annotated} of ${annotations.length} findings were annotated: ${reasonOf(error)}.`,
      },
    ];
  } catch (error) {
    const shown = shownInLog(annotations, summary.failed);
    annotateInLog(shown, rulesPage);
    const how = say`so ${shown.length} of ${annotations.length} findings are annotated through the log`;
    return [{ tone: 'info', text: whyNoCheckRun(error, how) }];
  }
}

/** GitHub shows only the latest check run of a name, so each project of a monorepo needs its own. */
export function checkNameOf({ inputs, prefix, local }: Job): string {
  const { command, path } = local.request;
  const folder = (prefix + path).replace(/\/$/, '');
  return inputs.checkName ?? `TestLink (${folder ? `${command}, ${folder}` : command})`;
}

function whyNoCheckRun(error: unknown, how: Message): Message {
  if (needsAppToken(error))
    return say`The input ${'token'} is a PAT, which cannot make a check run, ${how}. Leave ${'token'} at its default, and give the PAT as ${'push-token'}.`;
  if (statusOf(error) === 401)
    return say`The input ${'token'} has expired or was revoked, ${how}. Replace it, or leave it at its default.`;
  return isForbidden(error)
    ? say`The token may not write checks, ${how}. With ${'checks: write'}, which a fork's token never has, a check run takes them all.`
    : say`The check run could not be made (${reasonOf(error)}), ${how}.`;
}
