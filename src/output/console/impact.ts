import { count, plainText } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import { firstTests, hintsOn, lacksTest, TESTS_A_METHOD } from '../changed-methods.js';
import { fullLabel, placeLabel, shortLabel } from '../wording.js';
import { printFindings } from './findings.js';
import type { ConsolePage } from './page.js';
import { printTests } from './report.js';

export function printImpact(page: ConsolePage, { impact, findings }: Result): void {
  if (!impact) return;
  const { methods, deleted, tests: affected, filesWithoutTests } = impact;
  const without = new Set(methods.filter(lacksTest));
  page.heading('Impact');
  if (methods.length === 0) page.line(1, 'No production method was added or changed.');
  for (const changed of methods.filter((each) => !without.has(each))) {
    const { method, status, found } = changed;
    const isNone = found.status === 'none';
    const why = isNone ? 'needs no test of its own' : found.status;
    page.marked(2, isNone ? 'ℹ' : '✓', `${fullLabel(method)} (${status}): ${why}`, placeLabel(method));
    const { shown, more } = firstTests(
      changed,
      page.options.verbose ? Infinity : Math.max(changed.tests.length, TESTS_A_METHOD),
    );
    for (const { test, reason } of shown)
      page.line(4, shortLabel(test) + plainText(reason), placeLabel(test));
    for (const line of more) page.line(4, line);
  }

  if (without.size > 0) page.heading('Methods With No Test Found');
  for (const changed of without) {
    page.marked(2, '⚠', `${fullLabel(changed.method)} (${changed.status})`, placeLabel(changed.method));
    for (const hint of hintsOn(changed)) page.line(4, plainText(hint));
  }

  if (deleted.length > 0) page.heading('Deleted Methods');
  for (const { method, tests } of deleted) {
    page.marked(2, '−', fullLabel(method));
    printTests(page, 3, '', tests, true);
  }
  if (affected.length > 0) page.heading('Tests to Run First');
  for (const { file, reason } of affected) page.line(2, file, plainText(reason));
  if (filesWithoutTests.length > 0) page.heading('Files With No Test Found');
  for (const file of filesWithoutTests) page.marked(2, '⚠', file);

  printFindings(page, findings);
  page.heading('Summary');
  page.line(2, `${count(methods.length, 'method')} added or changed, ${without.size} with no test found.`);
  page.line(2, `${count(affected.length, 'test file')} to run first. They do not replace the full suite.`);
  if (filesWithoutTests.length > 0)
    page.line(
      2,
      `No test was found for ${count(filesWithoutTests.length, 'changed file')}, so run the whole suite.`,
    );
}
