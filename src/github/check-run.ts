import { randomUUID } from 'node:crypto';
import { plainText } from '../core/message.js';
import { fullMessage, type Finding } from '../core/rules/finding.js';
import { clip, printable } from '../output/printable.js';
import { withRuleUrl } from '../output/rule-url.js';
import type { Client } from './client.js';

export interface Check {
  name: string;
  commit: string;
  failed: boolean;
  title: string;
  summary: string;
  /** With paths relative to the repository. */
  findings: Finding[];
  rulesPage: string | undefined;
}

export const CHECK_SUMMARY_BYTES = 65_535;
const ANNOTATIONS_A_REQUEST = 50;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const;

function annotationOf(finding: Finding, rulesPage: string | undefined) {
  const { file, line, column, level, rule } = finding;
  return {
    path: file,
    start_line: line,
    end_line: line,
    start_column: column,
    end_column: column,
    annotation_level: LEVELS[level],
    title: rule,
    message: withRuleUrl(clip(printable(plainText(fullMessage(finding))), 4000), rulesPage, rule),
  };
}

/**
 * Throws if no check run could be made. It is complete from its first request, so that a failure
 * later on cannot leave it pending; such a failure is returned, with how many annotations got through.
 */
export async function publishCheck(
  client: Client,
  check: Check,
): Promise<{ annotated: number; error?: unknown }> {
  const { octokit, repository } = client;
  const { name, commit, title, summary, findings } = check;
  const outputFrom = (start: number) => ({
    title,
    summary,
    annotations: findings
      .slice(start, start + ANNOTATIONS_A_REQUEST)
      .map((finding) => annotationOf(finding, check.rulesPage)),
  });

  const ticket = randomUUID();
  const conclusion = check.failed ? 'failure' : 'success';
  const id = await client.retryWithReadBack(
    async () => {
      const fields = {
        name,
        head_sha: commit,
        external_id: ticket,
        status: 'completed',
        conclusion,
      } as const;
      return (await octokit.checks.create({ ...repository, ...fields, output: outputFrom(0) })).data.id;
    },
    async () => {
      const { data } = await octokit.checks.listForRef({
        ...repository,
        ref: commit,
        check_name: name,
        filter: 'all',
        per_page: 100,
      });
      return data.check_runs.find((run) => run.external_id === ticket)?.id;
    },
  );

  const run = { ...repository, check_run_id: id };
  for (let sent = ANNOTATIONS_A_REQUEST; sent < findings.length; sent += ANNOTATIONS_A_REQUEST) {
    try {
      await client.retryWithReadBack<unknown>(
        () => octokit.checks.update({ ...run, output: outputFrom(sent) }),
        async () => (await octokit.checks.get(run)).data.output.annotations_count > sent || undefined,
      );
    } catch (error) {
      return { annotated: sent, error };
    }
  }
  return { annotated: findings.length };
}
