import type { LinkedTest, Report, Result } from '../../core/result/result.js';
import { testedShare } from '../folders.js';
import { countByLevel, linkedShare, NO_LINKS_YET, placeLabel, testLabel } from '../wording.js';
import { printFindings } from './findings.js';
import { branch, type ConsolePage } from './page.js';
import { printStatuses } from './statuses.js';

export function printTests(
  page: ConsolePage,
  depth: number,
  trunk: string,
  tests: LinkedTest[],
  withPlaces: boolean,
): void {
  tests.forEach((test, index) => {
    const text = `${trunk}${branch(index, tests)}${testLabel(test)}`;
    page.line(depth, text, withPlaces ? placeLabel(test) : undefined);
  });
}

export function printReport(page: ConsolePage, { report, totals, findings }: Result): void {
  if (!report) return;
  page.heading(report.methods ? 'Tests Report' : 'Links Report');
  if (totals.links === 0 && !report.methods) page.line(1, NO_LINKS_YET);
  if (report.methods) printStatuses(page, report.methods);
  else printLinks(page, report);
  printFindings(
    page,
    findings.filter(({ rule }) => rule === 'unreadable-file'),
  );
  page.heading('Summary');
  if (report.methods) page.line(2, `${testedShare(report.methods)}.`);
  page.line(2, `${linkedShare(report)}.`);
  page.line(2, `Total links: ${totals.links}`);
  if (findings.length === 0) return;
  page.gap();
  page.marked(1, 'ℹ', `"testlink validate" finds ${countByLevel(findings)}.`);
}

function printLinks(page: ConsolePage, report: Report): void {
  const { verbose } = page.options;
  for (const { class: owner, linked, unlinked } of report.classes) {
    const entries = verbose ? [...linked, ...unlinked.map((method) => ({ method, tests: [] }))] : linked;
    if (entries.length === 0) continue;
    page.gap();
    page.line(1, owner.className);
    entries.forEach(({ method, tests }, index) => {
      const name = method.name === undefined ? '(whole class)' : `${method.name}()`;
      page.line(
        1,
        `${branch(index, entries)}${name}${tests.length ? '' : ' (no linked test)'}`,
        verbose ? placeLabel(method) : undefined,
      );
      printTests(page, 1, index === entries.length - 1 ? '    ' : '│   ', tests, verbose);
    });
  }
}
