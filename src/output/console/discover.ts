import { count, plainText } from '../../core/message.js';
import { groupBy } from '../../core/multimap.js';
import type { Result, ShownFoundLink } from '../../core/result/result.js';
import { discoveryTotals, INSTALL_FIRST, reasonsLeft, shortLabel } from '../wording.js';
import { printFindings } from './findings.js';
import { printClosing, printOpening } from './frame.js';
import type { ConsolePage, Mark } from './page.js';

export function printDiscover(page: ConsolePage, result: Result): void {
  const { discovery, installCommands, findings } = result;
  if (!discovery) return;
  const { links, candidates, unreadRouteFiles } = discovery;
  if (installCommands.length > 0) page.marked(1, '⚠', INSTALL_FIRST);
  for (const command of installCommands) page.line(2, command);

  printOpening(page, result, 'Discovering Links');
  if (links.length === 0) page.line(1, 'No new links were found.');
  printLinks(page, '+', links);
  if (page.options.verbose && candidates.length > 0) {
    page.heading('Candidates (not written)');
    printLinks(page, 'ℹ', candidates);
  }
  if (page.options.verbose && unreadRouteFiles.length > 0) {
    page.heading('Route Files Not Read');
    for (const { file, why } of unreadRouteFiles) page.marked(2, '⚠', `${file}: ${why}`);
  }
  printFindings(page, findings);
  if (discovery.testsLeft > 0) page.heading('Why Tests Were Left');
  for (const reason of reasonsLeft(discovery)) page.line(2, reason);

  const totals = discoveryTotals(discovery);
  if (!page.options.verbose && candidates.length > 0)
    totals.push(`--verbose lists ${count(candidates.length, 'candidate')} with weaker evidence.`);
  if (!page.options.verbose && unreadRouteFiles.length > 0)
    totals.push(`--verbose lists ${count(unreadRouteFiles.length, 'route file')} that could not be read.`);
  printClosing(
    page,
    result,
    totals,
    `Wrote ${count(links.length, 'link')} in ${count(result.files.length, 'file')}.`,
  );
}

function printLinks(page: ConsolePage, mark: Mark, finds: ShownFoundLink[]): void {
  for (const [file, inFile] of groupBy(finds, ({ test }) => test.file)) {
    page.line(1, file);
    for (const { test, method, reason } of inFile)
      page.marked(2, mark, `${test.name ?? ''} → ${shortLabel(method)}`, `(${plainText(reason)})`);
  }
}
