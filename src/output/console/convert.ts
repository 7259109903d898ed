import { count } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import { placeLabel } from '../wording.js';
import { printChanges } from './changes.js';
import { printFindings } from './findings.js';
import { printClosing, printOpening } from './frame.js';
import type { ConsolePage } from './page.js';

export function printConvert(page: ConsolePage, result: Result): void {
  const { request, changes, findings, files, installCommands } = result;
  printOpening(page, result, 'Converting Links');
  if (changes.length === 0) page.line(1, 'No changes needed.');
  printChanges(page, request.dryRun ? 'Would change' : 'Changed', changes);
  if (request.to === 'none') printKept(page, result);
  printFindings(page, findings);
  if (installCommands.length > 0) page.heading('Run Next');
  for (const command of installCommands) page.line(2, command);

  const [removed, written] = [changes.filter(({ was }) => was), changes.filter(({ now }) => now)];
  const totals = `${count(removed.length, 'marker')} removed and ${written.length} written, in ${count(files.length, 'file')}.`;
  printClosing(page, result, [totals], 'Conversion complete.');
}

function printKept(page: ConsolePage, { request, details }: Result): void {
  if (details.seeTags.length === 0) return;
  page.heading(request.dryRun ? 'Would keep' : 'Kept');
  page.line(2, 'These tags have a description, or may be your own notes:');
  // The lines are those after the edit, which a dry run does not write.
  for (const tag of details.seeTags)
    page.line(3, `@see ${tag.reference} on ${tag.owner}`, request.dryRun ? tag.file : placeLabel(tag));
}
