import { count } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import { linksOfPlaceholder, placeLabel } from '../wording.js';
import { byFile } from './changes.js';
import { printFindings } from './findings.js';
import { aligned, printClosing, printOpening } from './frame.js';
import type { ConsolePage } from './page.js';

const SIDE_TITLES = { production: 'Production Files', test: 'Test Files' };

export function printPair(page: ConsolePage, result: Result): void {
  printPairing(page, result);
  printFindings(page, result.findings);

  const paired = result.placeholders.filter(({ wasPaired }) => wasPaired);
  const links = paired.reduce((sum, placeholder) => sum + linksOfPlaceholder(placeholder), 0);
  const figures: [string, number][] = [
    ['Placeholders resolved', paired.length],
    ['Total changes', links],
    ['Files modified', result.files.length],
  ];
  const done = `Pairing complete. Modified ${count(result.files.length, 'file')} with ${count(links, 'link')}.`;
  printClosing(page, result, aligned(figures), done);
}

export function printPairing(page: ConsolePage, result: Result): void {
  const { request, changes } = result;
  printOpening(page, result, 'Pairing Placeholders');
  page.line(1, 'Scanning for placeholders...');
  const placeholders = result.placeholders.filter(({ id }) => id === (request.placeholder ?? id));
  if (placeholders.length > 0) page.heading('Found Placeholders');
  else page.line(1, 'No placeholders found.');
  const width = placeholders.reduce((most, { id }) => Math.max(most, Math.min(id.length, 40)), 0);
  for (const placeholder of placeholders) {
    const { id, productionCount, testCount, canBePaired } = placeholder;
    const sum = `${productionCount} production × ${count(testCount, 'test')} = ${count(linksOfPlaceholder(placeholder), 'link')}`;
    page.marked(2, canBePaired ? '✓' : '✗', `${id.padEnd(width)}  ${sum}`);
  }

  for (const [side, title] of Object.entries(SIDE_TITLES)) {
    const onSide = changes.filter((change) => change.reason === 'paired' && change.side === side);
    if (onSide.length > 0) page.heading(title);
    for (const [file, inFile] of byFile(onSide)) {
      page.line(2, file);
      for (const { placeholder, target, on } of inFile)
        page.line(3, `${placeholder ?? ''} → ${target ?? '(linked already)'}`, placeLabel(on));
    }
  }
}
