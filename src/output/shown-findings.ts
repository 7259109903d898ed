import type { Finding } from '../core/commands/finding.js';
import { relocated } from '../core/commands/twins.js';
import type { Result } from '../core/run.js';

/** The findings that remain, at the lines that the files on disk have: after a dry run, the old ones. */
export function shownFindings({ before, after }: Result, dryRun: boolean): Finding[] {
  if (!dryRun || before === after) return after.findings;
  const moved = relocated(after, before);
  return after.findings.map((finding) => moved.get(finding) ?? finding);
}
