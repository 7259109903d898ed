import { count, plainText } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import { fullLabel, placeLabel } from '../wording.js';
import { printFindings } from './findings.js';
import type { ConsolePage } from './page.js';
import { printTests } from './report.js';

export function printImpact(page: ConsolePage, { impact, findings }: Result): void {
  if (!impact) return;
  const { methods, deleted, tests: affected, filesWithoutTests } = impact;
  page.heading('Impact');
  if (methods.length === 0) page.line(1, 'No production method was added or changed.');
  for (const { method, status, tests } of methods.filter((changed) => changed.tests.length > 0)) {
    page.marked(2, '✓', `${fullLabel(method)} (${status})`, placeLabel(method));
    printTests(page, 3, '', tests, true);
  }

  const unlinked = methods.filter(({ tests }) => tests.length === 0);
  if (unlinked.length > 0) page.heading('No Linked Test');
  for (const { method, status, classTests } of unlinked) {
    page.marked(2, '⚠', `${fullLabel(method)} (${status})`, placeLabel(method));
    if (classTests.length > 0) page.line(3, 'Tests of its class:');
    printTests(page, 3, '', classTests, true);
  }

  if (deleted.length > 0) page.heading('Deleted Methods');
  for (const { method, tests } of deleted) {
    page.marked(2, '−', fullLabel(method));
    printTests(page, 3, '', tests, true);
  }
  if (affected.length > 0) page.heading('Tests to Run First');
  for (const { file, reason } of affected) page.line(2, file, plainText(reason));
  if (filesWithoutTests.length > 0) page.heading('No Test Found');
  for (const file of filesWithoutTests) page.marked(2, '⚠', file);

  printFindings(page, findings);
  page.heading('Summary');
  page.line(
    2,
    `${count(methods.length, 'method')} added or changed, ${unlinked.length} without a linked test.`,
  );
  page.line(2, `${count(affected.length, 'test file')} to run first. They do not replace the full suite.`);
  if (filesWithoutTests.length > 0)
    page.line(
      2,
      `No test was found for ${count(filesWithoutTests.length, 'changed file')}, so run the whole suite.`,
    );
}
