// The report by status: a line for each folder, and the methods themselves where they are few.
import { plainText, withSeparators } from '../../core/message.js';
import type { ReportedMethod } from '../../core/result/result.js';
import {
  barOf,
  countOf,
  entryLabel,
  MEANINGS,
  type MethodStatus,
  overviewOf,
  SHADES,
  statusesIn,
  treeOf,
} from '../folders.js';
import { placeLabel, shortLabel, testLabel } from '../wording.js';
import { branch, type Color, type ConsolePage } from './page.js';

const COLORS: Record<MethodStatus, Color> = {
  linked: 'green',
  direct: 'cyan',
  indirect: 'blue',
  executed: 'blue',
  none: 'red',
};
const MOST_METHODS = 30;
const MOST_TESTS = 3;

export function printStatuses(page: ConsolePage, methods: ReportedMethod[]): void {
  if (methods.length === 0) return;
  const root = treeOf(methods);
  const statuses = statusesIn(methods);
  const columns = (cells: string[]) => cells.map((cell) => cell.padStart(9)).join('');
  const row = (label: string, own: ReportedMethod[]) => {
    const bar = barOf(own).map(({ status, cells }) => page.painted(COLORS[status], cells));
    const counts = columns(statuses.map((status) => withSeparators(countOf(own, status))));
    page.led(1, bar.join(''), `${counts}  ${label}`);
  };
  page.line(11, columns(statuses));
  for (const entry of overviewOf(root)) row(entryLabel(entry), entry.methods);
  row(root.entries.length > 0 ? 'Total' : root.path, methods);
  page.gap();
  for (const status of statuses)
    page.led(1, page.painted(COLORS[status], SHADES[status]), ` ${status.padEnd(8)}`, MEANINGS[status]);
  page.gap();
  if (page.options.verbose || root.entries.length === 0 || methods.length <= MOST_METHODS)
    for (const method of methods) printMethod(page, method);
  else page.line(1, 'Go into a folder or file with --path, or list every method with --verbose.');
}

function printMethod(page: ConsolePage, { method, status, tests }: ReportedMethod): void {
  const { verbose } = page.options;
  page.led(1, page.painted(COLORS[status], status.padEnd(10)), shortLabel(method), placeLabel(method));
  const shown = tests.filter(({ how }, index) => verbose || how === 'linked' || index < MOST_TESTS);
  shown.forEach((test, index) => {
    const aside = [plainText(test.reason), ...(verbose ? [placeLabel(test)] : [])];
    page.line(6, branch(index, tests) + testLabel(test), aside.join('  '));
  });
  if (shown.length < tests.length) page.line(6, `└── and ${tests.length - shown.length} more`);
}
