import { count, withSeparators } from '../../core/message.js';
import { groupBy } from '../../core/multimap.js';
import type {
  LinkedTest,
  Member,
  Report,
  Result,
  ShownChange,
  ShownDiscovery,
  ShownImpact,
} from '../../core/result/result.js';
import { type Finding, fullMessage } from '../../core/rules/finding.js';
import { barOf, countOf, entryLabel, MEANINGS, overviewOf, SHADES, statusesIn, treeOf } from '../folders.js';
import { ruleUrl } from '../rule-url.js';
import {
  discoveryTotals,
  reasonsLeft,
  FILES_WITHOUT_TESTS,
  INSTALL_FIRST,
  linksOfPlaceholder,
  possibleRenameWarnings,
  shortLabel,
  worstFirst,
} from '../wording.js';
import { folded, paragraph, type Section, table } from './document.js';
import { code, fenced, link, markdownOf } from './text.js';

/** The address of a line of a project file, if GitHub has it. */
export type LineUrl = (file: string, line: number) => string | undefined;

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MOST_IN_A_CELL = 12;
const TESTS_BEFORE_FOLDING = 10;

function cell<Item>(items: Item[], show: (item: Item) => string, separator = '<br>'): string {
  const more = items.length > MOST_IN_A_CELL ? [`and ${items.length - MOST_IN_A_CELL} more`] : [];
  return [...items.slice(0, MOST_IN_A_CELL).map(show), ...more].join(separator) || '_none_';
}

export const memberLink = (member: Member, lineUrl: LineUrl, label = shortLabel(member)): string =>
  link(code(label), lineUrl(member.file, member.line));

export const testsCell = (tests: LinkedTest[], lineUrl: LineUrl): string =>
  cell(tests, (test) => `${memberLink(test, lineUrl)} (${test.kind})`);

export function findingsTable(
  title: string,
  findings: Finding[],
  lineUrl: LineUrl,
  rulesPage: string | undefined,
): Section[] {
  const rows = worstFirst(findings).map((finding) => {
    const { level, rule, file, line } = finding;
    return [
      ICONS[level],
      `${link(code(`${file}:${line}`), lineUrl(file, line))}<br>${link(rule, ruleUrl(rulesPage, rule))}`,
      markdownOf(fullMessage(finding)),
    ];
  });
  return table(title, 'finding', ['', 'Where', 'What to do'], rows, true);
}

export function placeholdersTable({ before, placeholders }: Result, lineUrl: LineUrl): Section[] {
  const reported = new Set(before.findings.flatMap((finding) => finding.placeholders));
  const rows = placeholders
    .filter(({ id, wasPaired }) => wasPaired || reported.has(id))
    .map((placeholder) => [
      code(placeholder.id),
      ...[placeholder.methods, placeholder.tests].map((members) =>
        cell(members, (member) => memberLink(member, lineUrl)),
      ),
      placeholder.canBePaired ? count(linksOfPlaceholder(placeholder), 'link') : '❌ cannot be paired',
    ]);
  return table('Placeholders', 'placeholder', ['Placeholder', 'Methods', 'Tests', 'Becomes'], rows);
}

/** Removals first: they are what a reviewer has to look at. */
export function changeTables(result: Result, lineUrl: LineUrl): Section[] {
  const { request, discovery } = result;
  // A change that adds no unlinked test has nothing to show.
  const isShown = discovery && (!request.discover || discovery.testsLinked + discovery.testsLeft > 0);
  const discovered = isShown ? discoveryTables(discovery, lineUrl) : [];
  if (request.command === 'discover') return discovered;
  const warnings = possibleRenameWarnings(result).map((warning) => ['⚠️', markdownOf(warning)]);
  return [
    ...table('Possible renames', 'warning', ['', 'Check before you merge'], warnings, true),
    ...markerTables(result.changes, ['pruned', 'repaired'], lineUrl),
    ...discovered,
    ...markerTables(result.changes, ['added'], lineUrl),
  ];
}

export function installSections({ installCommands }: Result): Section[] {
  return installCommands.length > 0
    ? [paragraph(`⚠️ ${INSTALL_FIRST}\n\n${fenced(`${installCommands.join('\n')}\n`, 'sh')}`)]
    : [];
}

function discoveryTables(discovery: ShownDiscovery, lineUrl: LineUrl): Section[] {
  const rows = discovery.links.map(({ test, method, reason }) => [
    memberLink(test, lineUrl),
    memberLink(method, lineUrl),
    markdownOf(reason),
  ]);
  return [
    ...table('Discovered links', 'link', ['Test', 'Method', 'Evidence'], rows),
    paragraph(discoveryTotals(discovery).join(' ')),
    ...(discovery.testsLeft > 0 ? [paragraph(`Of those left: ${reasonsLeft(discovery).join('; ')}.`)] : []),
  ];
}

function markerTables(changes: ShownChange[], reasons: ShownChange['reason'][], lineUrl: LineUrl): Section[] {
  return reasons.flatMap((reason) => {
    const rows = changes
      .filter((change) => change.reason === reason)
      .map(({ on, was, now }) => [
        memberLink(on, lineUrl),
        [was, now].flatMap((text) => (text ? code(text) : [])).join(' → ') +
          (reason === 'repaired' && !now ? ' (removed)' : ''),
      ]);
    return table(reason.charAt(0).toUpperCase() + reason.slice(1), 'change', ['On', 'Marker'], rows);
  });
}

export function impactTable(
  { tests: affected, filesWithoutTests }: ShownImpact,
  lineUrl: LineUrl,
): Section[] {
  const testRows = affected.map(({ file, reason }) => [
    link(code(file), lineUrl(file, 1)),
    markdownOf(reason),
  ]);
  const [nearest, further] = [testRows.slice(0, TESTS_BEFORE_FOLDING), testRows.slice(TESTS_BEFORE_FOLDING)];
  return [
    ...table('Tests to run first', 'test file', ['Test file', 'Why'], nearest),
    ...table('Further away', 'test file', ['Test file', 'Why'], further, true).map((section) =>
      folded(`Show ${further.length} more`, section),
    ),
    ...(affected.length > 0
      ? [paragraph(`${count(affected.length, 'test file')} affected. They do not replace the full suite.`)]
      : []),
    ...table(
      FILES_WITHOUT_TESTS,
      'file',
      ['File'],
      filesWithoutTests.map((file) => [code(file)]),
    ),
  ];
}

export function reportTables({ classes, methods = [] }: Report, lineUrl: LineUrl): Section[] {
  const statuses = statusesIn(methods);
  const root = treeOf(methods);
  const folders = overviewOf(root).map((entry) => [
    code(entryLabel(entry)),
    code(
      barOf(entry.methods)
        .map(({ cells }) => cells)
        .join(''),
    ),
    ...statuses.map((status) => withSeparators(countOf(entry.methods, status))),
  ]);
  const legend = statuses.map(
    (status) =>
      `- ${code(SHADES[status])} **${status}** (${withSeparators(countOf(methods, status))}): ${MEANINGS[status]}.`,
  );
  const gaps = groupBy(
    methods.filter(({ status }) => status === 'none'),
    ({ method }) => method.className,
  );
  const byClass = Array.from(gaps, ([name, own]) => [
    code(name),
    cell(own, ({ method }) => memberLink(method, lineUrl, method.name), ', '),
  ]);
  const links = classes.flatMap(({ linked }) =>
    linked.map(({ method, tests }) => [memberLink(method, lineUrl), testsCell(tests, lineUrl)]),
  );
  return [
    paragraph(legend.join('\n')),
    ...table('By folder', 'row', ['Path', '', ...statuses], folders, true),
    ...table('No test was found', 'row', ['Class', 'Methods'], byClass),
    ...table('Links', 'method', ['Method', 'Tests, with the kind of link'], links),
  ];
}
