import { count } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import { printChanges } from './changes.js';
import { printFindings } from './findings.js';
import { printClosing, printOpening } from './frame.js';
import type { ConsolePage } from './page.js';

export function printConvert(page: ConsolePage, result: Result): void {
  const { request, changes, findings, files, installCommands } = result;
  printOpening(page, result, 'Converting Links');
  if (changes.length === 0) page.line(1, 'No changes needed.');
  printChanges(page, request.dryRun ? 'Would change' : 'Changed', changes);
  printFindings(page, findings);
  if (installCommands.length > 0) page.heading('Run Next');
  for (const command of installCommands) page.line(2, command);

  const [removed, written] = [changes.filter(({ was }) => was), changes.filter(({ now }) => now)];
  const totals = `${count(removed.length, 'marker')} removed and ${written.length} written, in ${count(files.length, 'file')}.`;
  printClosing(page, result, [totals], 'Conversion complete.');
}
