import { placeholderOf } from '../../core/commands/change.js';
import type { Finding } from '../../core/commands/finding.js';
import { pairedBy } from '../../core/commands/pair.js';
import { selectedPlaceholders } from '../../core/commands/selection.js';
import { linkCount } from '../../core/links/placeholders.js';
import type { Result } from '../../core/run.js';
import { changeLine, shortLabel } from '../wording.js';
import { byFile } from './changes.js';
import { printFindings } from './findings.js';
import { printClosing, printOpening } from './frame.js';
import type { Page } from './page.js';

export function printPair(page: Page, result: Result, findings: Finding[]): void {
  const { analysis } = result.before;
  printPairing(page, result);
  printFindings(page, findings);

  const paired = pairedBy(result.changes, analysis);
  const links = paired.reduce((sum, placeholder) => sum + linkCount(placeholder), 0);
  const figures: [string, number][] = [
    ['Placeholders resolved', paired.length],
    ['Total changes', links],
    ['Files modified', result.files.length],
  ];
  printClosing(
    page,
    result,
    figures,
    `Pairing complete. Modified ${result.files.length} file(s) with ${links} change(s).`,
  );
}

export function printPairing(page: Page, { before, request, changes }: Result): void {
  printOpening(page, 'Pairing Placeholders');
  page.line(1, 'Scanning for placeholders...');
  const placeholders = selectedPlaceholders(before.analysis, request.path, request.placeholder);
  if (placeholders.length > 0) page.heading('Found Placeholders');
  else page.line(1, 'No placeholders found.');
  const width = placeholders.reduce((most, { id }) => Math.max(most, Math.min(id.length, 40)), 0);
  for (const placeholder of placeholders) {
    const { id, productionCount, testCount, obstacle } = placeholder;
    const sum = `${productionCount} production × ${testCount} tests = ${linkCount(placeholder)} links`;
    page.marked(2, obstacle ? '✗' : '✓', `${id.padEnd(width)}  ${sum}`);
  }

  for (const [side, title] of [
    ['production', 'Production Files'],
    ['test', 'Test Files'],
  ] as const) {
    const onSide = changes.filter(
      ({ reason, end }) => reason === 'paired' && end.holder.source.side === side,
    );
    if (onSide.length > 0) page.heading(title);
    for (const [file, inFile] of byFile(onSide)) {
      page.line(2, file);
      for (const change of inFile) {
        const becomes = change.next
          ? shortLabel(change.next.className, change.next.member)
          : '(linked already)';
        page.line(3, `${placeholderOf(change) ?? ''} → ${becomes}`, `${file}:${changeLine(change)}`);
      }
    }
  }
}
