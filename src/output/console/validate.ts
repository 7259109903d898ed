import type { Finding } from '../../core/commands/finding.js';
import { countLinks } from '../../core/commands/inventory.js';
import { count } from '../../core/commands/phrase.js';
import { selectedLinks, selectedPlaceholders } from '../../core/commands/selection.js';
import { endLabel } from '../../core/project/holder.js';
import type { Result } from '../../core/run.js';
import { atLevel, shortEnd, tally } from '../wording.js';
import { printChanges } from './changes.js';
import { printFindings } from './findings.js';
import type { Page } from './page.js';

export function printValidate(page: Page, result: Result, findings: Finding[]): void {
  const { analysis, oldFindings } = result.after;
  const { path } = result.request;
  page.heading('Validation Report');
  printChanges(page, page.options.dryRun ? 'Would repair' : 'Repaired', result.changes);

  const reported = new Set(findings.flatMap(({ placeholders }) => placeholders));
  const placeholders = selectedPlaceholders(analysis, path).filter(({ id }) => reported.has(id));
  const pairable = new Set(placeholders.filter(({ obstacle }) => !obstacle).map(({ id }) => id));
  if (placeholders.length > 0) page.heading('Unresolved Placeholders');
  for (const { id, productionCount, testCount, uses } of placeholders) {
    page.marked(2, '⚠', `${id}  (${productionCount} production, ${testCount} tests)`);
    for (const { end, source, marker } of uses) {
      page.line(3, shortEnd(end), `${source.path}:${source.lines.position(marker.at).line}`);
    }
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
  const links = selectedLinks(analysis, path);
  const inForm = (form: string) => links.filter(({ onTest }) => onTest?.marker.form === form).length;
  page.line(2, `PHPUnit attribute links: ${inForm('attribute')}`);
  page.line(2, `Pest method chain links: ${inForm('call')}`);
  page.line(2, `Total links: ${countLinks(analysis, path)}`);
  if (page.options.verbose) {
    page.gap();
    for (const { method, test } of links) page.line(2, `${endLabel(test)} → ${endLabel(method)}`);
  }

  page.gap();
  const warnings = atLevel(findings, 'warning');
  if (oldFindings > 0)
    page.marked(1, 'ℹ', `Left out: ${count(oldFindings, 'finding')} that the base has too.`);
  if (result.failed) page.marked(1, '✗', `Validation failed: ${tally(findings)}.`);
  else if (oldFindings > 0) page.marked(1, '✓', 'No new errors.');
  else if (findings.length === 0 && countLinks(analysis, path) > 0)
    page.marked(1, '✓', 'All links are valid!');
  const unverified = findings.filter(({ rule }) => rule === 'unverified-link');
  if (unverified.length > 0) page.marked(1, 'ℹ', `${count(unverified.length, 'link')} could not be checked.`);
  if (!result.failed && warnings.length > 0)
    page.marked(1, '⚠', `Passed with ${count(warnings.length, 'warning')}, which --strict would fail on.`);
}
