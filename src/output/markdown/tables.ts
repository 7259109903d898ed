import type { Change } from '../../core/commands/change.js';
import { type Finding, fullMessage } from '../../core/commands/finding.js';
import type { Impact } from '../../core/commands/impact.js';
import { type Party, partyOf, partyPlace, type Row } from '../../core/commands/inventory.js';
import { pairedBy } from '../../core/commands/pair.js';
import { count } from '../../core/commands/phrase.js';
import type { Report } from '../../core/commands/report.js';
import { selectedPlaceholders } from '../../core/commands/selection.js';
import { linkCount } from '../../core/links/placeholders.js';
import { readable } from '../../core/php/bytes.js';
import type { End } from '../../core/project/holder.js';
import type { Result } from '../../core/run.js';
import { changeLine, changeTexts, shortEnd, shortLabel, worstFirst } from '../wording.js';
import { paragraph, type Section, table } from './document.js';
import { code, link, phrase } from './text.js';

/** The address of a line of a project file, if GitHub has it. */
export type Linker = (file: string, line: number) => string | undefined;

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MOST_IN_A_CELL = 12;

function cell<Item>(items: Item[], show: (item: Item) => string, separator = '<br>'): string {
  const more = items.length > MOST_IN_A_CELL ? [`and ${items.length - MOST_IN_A_CELL} more`] : [];
  return [...items.slice(0, MOST_IN_A_CELL).map(show), ...more].join(separator) || '_none_';
}

function party(who: Party, linker: Linker, label = shortLabel(who.holder.name, who.member)): string {
  const { file, line } = partyPlace(who);
  return link(code(label), linker(file, line));
}

const testsCell = (rows: Row[], linker: Linker): string =>
  cell(rows, ({ test, kind }) => `${party(test, linker)} (${kind})`);

export function findingsTable(title: string, findings: Finding[], linker: Linker): Section[] {
  const rows = worstFirst(findings).map((finding) => {
    const { level, rule, file, line } = finding;
    return [
      ICONS[level],
      `${link(code(`${file}:${line}`), linker(file, line))}<br>${rule}`,
      phrase(fullMessage(finding)),
    ];
  });
  return table(title, 'finding', ['', 'Where', 'What to do'], rows, true);
}

export function placeholdersTable({ before, request, changes }: Result, linker: Linker): Section[] {
  const paired = new Set(pairedBy(changes, before.analysis));
  const reported = new Set(before.findings.flatMap(({ placeholders }) => placeholders));
  const rows = selectedPlaceholders(before.analysis, request.path)
    .filter((placeholder) => paired.has(placeholder) || reported.has(placeholder.id))
    .map((placeholder) => {
      const { id, methods, tests, obstacle } = placeholder;
      const links = count(linkCount(placeholder), 'link');
      const outcome = obstacle ? '❌ cannot be paired' : links;
      return [
        code(id),
        ...[methods, tests].map((ends) => cell(ends, (end) => party(partyOf(end), linker))),
        outcome,
      ];
    });
  return table('Placeholders', 'placeholder', ['Placeholder', 'Methods', 'Tests', 'Becomes'], rows);
}

/** Removals first: they are what a reviewer has to look at. */
export function changeTables(changes: Change[], linker: Linker): Section[] {
  return (['pruned', 'repaired', 'added'] as const).flatMap((reason) => {
    const rows = changes
      .filter((change) => change.reason === reason)
      .map((change) => {
        const { was, now } = changeTexts(change);
        const where = link(
          code(shortEnd(change.end)),
          linker(change.end.holder.source.path, changeLine(change)),
        );
        return [
          where,
          [was, now].flatMap((text) => (text ? code(text) : [])).join(' → ') +
            (reason === 'repaired' && !now ? ' (removed)' : ''),
        ];
      });
    return table(reason.charAt(0).toUpperCase() + reason.slice(1), 'change', ['On', 'Marker'], rows);
  });
}

const hasPlaceholder = ({ node }: End): boolean =>
  node.markers.some(({ value }) => value.type === 'placeholder');

export function impactTable({ methods, testFiles }: Impact, linker: Linker): Section[] {
  if (methods.length === 0) return [];
  const untested = methods.filter(({ rows }) => rows.length === 0);
  const rows = [...untested, ...methods.filter((method) => method.rows.length > 0)].map(
    ({ method, status, rows: tests }) => [
      party(partyOf(method), linker),
      status,
      tests.length > 0
        ? testsCell(tests, linker)
        : hasPlaceholder(method)
          ? 'none until its placeholder is paired'
          : '⚠️ no linked test',
    ],
  );
  return [
    ...table('Changed methods and their tests', 'method', ['Method', 'Change', 'Linked tests'], rows),
    paragraph(
      `${count(testFiles.length, 'test file')} affected. This follows declared links, and does not replace the full suite.`,
    ),
  ];
}

export function reportTables({ classes }: Report, linker: Linker): Section[] {
  const whole = (entry: Report['classes'][number]) =>
    party({ holder: entry.holder, member: undefined, end: undefined }, linker, readable(entry.holder.name));
  const byClass = classes.map((entry) => [
    whole(entry),
    `${entry.publicMethods - entry.unlinked.length} of ${entry.publicMethods}`,
    entry.unlinked.length > 0
      ? cell(entry.unlinked, (end) => party(partyOf(end), linker, readable(end.name ?? '')), ', ')
      : '✅',
  ]);
  const links = classes.flatMap(({ members }) =>
    members.map(({ method, rows }) => [party(method, linker), testsCell(rows, linker)]),
  );
  return [
    ...table('By class', 'row', ['Class', 'Public methods linked', 'Without a linked test'], byClass),
    ...table('Links', 'method', ['Method', 'Tests'], links),
  ];
}
