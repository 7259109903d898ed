// The first and last lines of a writing command.
import type { Result } from '../../core/result/result.js';
import { countByLevel } from '../wording.js';
import type { ConsolePage } from './page.js';

export function printOpening(page: ConsolePage, { request }: Result, title: string): void {
  page.heading(title);
  if (!request.dryRun) return;
  page.line(1, 'Running in dry-run mode. No files will be modified.');
  page.gap();
}

/** A count of attributes or Pest calls. In the comments style, it is only worth a row if there are some. */
export const showsAttributes = ({ after }: Result, amount: number): boolean =>
  amount > 0 || after.project.settings.style === 'attributes';

/** One line for each, with the numbers in a column. */
export function aligned(figures: [label: string, value: number][]): string[] {
  const width = Math.max(...figures.map(([label]) => label.length)) + 2;
  return figures.map(([label, value]) => `${label}:`.padEnd(width) + String(value));
}

export function printClosing(
  page: ConsolePage,
  { failed, findings, files, request }: Result,
  totals: string[],
  done: string,
): void {
  const { dryRun } = request;
  page.heading(dryRun ? 'Summary (dry-run)' : 'Summary');
  for (const line of totals) page.line(2, line);
  page.gap();
  if (failed)
    page.marked(1, '✗', `${dryRun ? 'Would be left' : 'Left'} for you to fix: ${countByLevel(findings)}.`);
  else if (!dryRun) page.marked(1, '✓', done);
  else
    page.marked(
      1,
      '✓',
      `Dry-run complete. ${files.length > 0 ? 'Run it without --dry-run to apply.' : 'Nothing would change.'}`,
    );
}
