import { count } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import { atLevel } from '../../core/rules/finding.js';
import { areAllLinksValid, countByLevel, NO_LINKS_YET, placeLabel, shortLabel } from '../wording.js';
import { printChanges } from './changes.js';
import { printFindings } from './findings.js';
import { showsAttributes } from './frame.js';
import type { ConsolePage } from './page.js';

export function printValidate(page: ConsolePage, result: Result): void {
  const { findings, totals } = result;
  page.heading('Validation Report');
  printChanges(page, result.request.dryRun ? 'Would repair' : 'Repaired', result.changes);

  const reported = new Set(findings.flatMap(({ placeholders }) => placeholders));
  const placeholders = result.placeholders.filter(({ id }) => reported.has(id));
  const pairable = new Set(placeholders.filter(({ canBePaired }) => canBePaired).map(({ id }) => id));
  if (placeholders.length > 0) page.heading('Unresolved Placeholders');
  for (const { id, productionCount, testCount, uses } of placeholders) {
    page.marked(2, '⚠', `${id}  (${productionCount} production, ${count(testCount, 'test')})`);
    for (const use of uses) page.line(3, shortLabel(use), placeLabel(use));
  }
  if (pairable.size > 0) {
    page.gap();
    page.marked(2, '⚠', 'Run "testlink pair" to resolve placeholders.');
  }
  // The list above has said all there is to say of those.
  printFindings(
    page,
    findings.filter(({ rule, subject }) => rule !== 'unresolved-placeholder' || !pairable.has(subject)),
  );

  page.heading('Link Summary');
  if (showsAttributes(result, totals.attributeLinks))
    page.line(2, `PHPUnit attribute links: ${totals.attributeLinks}`);
  if (showsAttributes(result, totals.callLinks)) page.line(2, `Pest method chain links: ${totals.callLinks}`);
  if (totals.commentLinks > 0) page.line(2, `Comment links: ${totals.commentLinks}`);
  page.line(2, `Total links: ${totals.links}`);
  if (page.options.verbose) {
    page.gap();
    for (const { method, test } of result.details.links) page.line(2, `${test} → ${method}`);
  }
  page.gap();
  printVerdict(page, result);
}

function printVerdict(page: ConsolePage, result: Result): void {
  const { findings, oldFindings, failed, totals } = result;
  const warnings = atLevel(findings, 'warning').length;
  const unverified = findings.filter(({ rule }) => rule === 'unverified-link').length;
  if (oldFindings > 0)
    page.marked(1, 'ℹ', `Left out: ${count(oldFindings, 'finding')} that the base has too.`);
  if (unverified > 0) page.marked(1, 'ℹ', `${count(unverified, 'link')} could not be checked.`);

  if (failed) page.marked(1, '✗', `Validation failed: ${countByLevel(findings)}.`);
  else if (warnings > 0)
    page.marked(1, '⚠', `Passed with ${count(warnings, 'warning')}, which --strict would fail on.`);
  else if (areAllLinksValid(result)) page.marked(1, '✓', 'All links are valid!');
  else if (oldFindings > 0) page.marked(1, '✓', 'No new errors.');
  else if (findings.length > 0) page.marked(1, '✓', `Passed with ${countByLevel(findings)}.`);
  else if (totals.links === 0) page.marked(1, 'ℹ', NO_LINKS_YET);
  else page.marked(1, '✓', 'Passed. Run it without --dry-run to make the repairs.');
}
