import type { Finding } from '../../core/commands/finding.js';
import type { Impact } from '../../core/commands/impact.js';
import { type Party, partyOf, partyPlace, type Row } from '../../core/commands/inventory.js';
import { count } from '../../core/commands/phrase.js';
import { report } from '../../core/commands/report.js';
import { readable } from '../../core/php/bytes.js';
import { endLabel } from '../../core/project/holder.js';
import type { Result } from '../../core/run.js';
import { share, shortLabel, tally } from '../wording.js';
import { printFindings } from './findings.js';
import type { Page } from './page.js';

function placeOf(party: Party): string {
  const { file, line } = partyPlace(party);
  return `${file}:${line}`;
}

const branch = (index: number, { length }: unknown[]): string => (index === length - 1 ? '└── ' : '├── ');

function printTests(page: Page, depth: number, trunk: string, rows: Row[], withPlaces: boolean): void {
  rows.forEach(({ test, kind }, index) => {
    const text = `${trunk}${branch(index, rows)}${shortLabel(test.holder.name, test.member)} (${kind})`;
    page.line(depth, text, withPlaces ? placeOf(test) : undefined);
  });
}

export function printReport(page: Page, { after, request }: Result, findings: Finding[]): void {
  const { verbose } = page.options;
  const figures = report(after.analysis, request.path);
  page.heading('Coverage Links Report');
  if (figures.links === 0)
    page.line(1, 'No links yet. Mark a method and its test with one placeholder, then run "testlink pair".');
  for (const { holder, members, unlinked } of figures.classes) {
    const entries = verbose
      ? [...members, ...unlinked.map((end) => ({ method: partyOf(end), rows: [] }))]
      : members;
    if (entries.length === 0) continue;
    page.gap();
    page.line(1, readable(holder.name));
    entries.forEach(({ method, rows }, index) => {
      const name = method.member === undefined ? '(whole class)' : `${readable(method.member)}()`;
      page.line(
        1,
        `${branch(index, entries)}${name}${rows.length ? '' : ' (no linked test)'}`,
        verbose ? placeOf(method) : undefined,
      );
      printTests(page, 1, index === entries.length - 1 ? '    ' : '│   ', rows, verbose);
    });
  }
  printFindings(
    page,
    findings.filter(({ rule }) => rule === 'unreadable-file'),
  );
  page.heading('Summary');
  page.line(2, `${share(figures)}.`);
  page.line(2, `Total links: ${figures.links}`);
  if (findings.length === 0) return;
  page.gap();
  page.marked(1, 'ℹ', `"testlink validate" finds ${tally(findings)}.`);
}

export function printImpact(page: Page, { methods, testFiles }: Impact, findings: Finding[]): void {
  page.heading('Impact');
  if (methods.length === 0) page.line(1, 'No production method was added or changed.');
  const linked = methods.filter(({ rows }) => rows.length > 0);
  const unlinked = methods.filter(({ rows }) => rows.length === 0);
  for (const { method, status, rows } of linked) {
    page.marked(2, '✓', `${endLabel(method)} (${status})`, placeOf(partyOf(method)));
    printTests(page, 3, '', rows, true);
  }
  if (unlinked.length > 0) page.heading('No Linked Test');
  for (const { method, status } of unlinked)
    page.marked(2, '⚠', `${endLabel(method)} (${status})`, placeOf(partyOf(method)));
  printFindings(page, findings);
  page.heading('Summary');
  page.line(
    2,
    `${count(methods.length, 'method')} added or changed, ${unlinked.length} without a linked test.`,
  );
  page.line(
    2,
    `${count(testFiles.length, 'test file')} linked to them. Links do not replace the full suite.`,
  );
}
