// The first and last lines of a writing command.
import type { Result } from '../../core/run.js';
import { tally } from '../wording.js';
import type { Page } from './page.js';

export function printOpening(page: Page, title: string): void {
  page.heading(title);
  if (!page.options.dryRun) return;
  page.line(1, 'Running in dry-run mode. No files will be modified.');
  page.gap();
}

export function printClosing(
  page: Page,
  { failed, after }: Result,
  figures: [string, number][],
  done: string,
): void {
  const { dryRun } = page.options;
  page.heading(dryRun ? 'Summary (dry-run)' : 'Summary');
  page.figures(figures);
  page.gap();
  if (failed)
    page.marked(1, '✗', `${dryRun ? 'Would be left' : 'Left'} for you to mend: ${tally(after.findings)}.`);
  else page.marked(1, '✓', dryRun ? 'Dry-run complete. Use --no-dry-run to apply.' : done);
}
