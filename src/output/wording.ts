// Words that the console and the Markdown share.
import type { Text } from '../core/bytes.js';
import { count, listOf, type Message, say, withSeparators } from '../core/message.js';
import { groupBy } from '../core/multimap.js';
import { discovers, type Request } from '../core/request.js';
import {
  type Member,
  onlyLinksNewTests,
  type Place,
  type Report,
  type Result,
  type ShownDiscovery,
  type ShownPlaceholder,
} from '../core/result/result.js';
import { atLevel, type Finding, LEVELS } from '../core/rules/finding.js';

/** By level, and within one, first what needs a person. */
export const worstFirst = (findings: Finding[]): Finding[] =>
  LEVELS.flatMap((level) =>
    atLevel(findings, level).sort((a, b) => Number(!!a.fixedBy) - Number(!!b.fixedBy)),
  );

/** "1 error, 2 warnings", or nothing. */
export function countByLevel(findings: Finding[]): string {
  return LEVELS.map((level) => ({ level, amount: atLevel(findings, level).length }))
    .filter(({ amount }) => amount > 0)
    .map(({ level, amount }) => count(amount, level))
    .join(', ');
}

export const fullLabel = ({ className, name }: Member): Text =>
  name === undefined ? className : `${className}::${name}`;

export const shortLabel = (member: Member): Text =>
  fullLabel(member).slice(member.className.lastIndexOf('\\') + 1);

/** With the kind of its link, if it has one. */
export const testLabel = (test: Member & { kind: string | undefined }): Text =>
  shortLabel(test) + (test.kind ? ` (${test.kind})` : '');

export const placeLabel = ({ file, line }: Place): Text => `${file}:${line}`;

export const linksOfPlaceholder = ({ productionCount, testCount }: ShownPlaceholder): number =>
  productionCount * testCount;

/** Rounded down, so that 100% means all. */
export const percentOf = (part: number, all: number): string =>
  all ? ` (${Math.floor((part * 100) / all)}%)` : '';

export function linkedShare({
  linkedMethods,
  publicMethods,
}: Pick<Report, 'linkedMethods' | 'publicMethods'>): string {
  return `${withSeparators(linkedMethods)} of ${count(publicMethods, 'public method')} linked to a test${percentOf(linkedMethods, publicMethods)}`;
}

/** Only if there are links, all of them were checked, and nothing is left to do. */
export function areAllLinksValid(result: Result, findings = result.findings): boolean {
  const { totals, oldFindings, files, request } = result;
  const isFixPending = request.dryRun && files.length > 0;
  const ofLinks = findings.filter(({ rule }) => rule !== 'untested-method');
  return totals.links > 0 && ofLinks.length + oldFindings === 0 && !isFixPending;
}

/** The command that makes the same fix, from the project's root. */
export function localCommand(request: Request): string {
  const { command, placeholder, prune, linkOnly, seeTags, style, path, exclude, baseName } = request;
  const quoted = (text: string) => (/^[\w@./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);
  const flag = (name: string, value: string | undefined) => value && `--${name}=${quoted(value)}`;
  const syncs = command === 'sync' || command === 'fix';
  return [
    `testlink ${command}`,
    request.discover && baseName && '--discover',
    discovers(request) && flag('base', baseName),
    flag('placeholder', placeholder),
    syncs && prune && '--prune --force',
    command !== 'pair' && linkOnly && '--link-only',
    command !== 'pair' && linkOnly === false && '--no-link-only',
    syncs && seeTags !== undefined && (seeTags ? '--see' : '--no-see'),
    flag('style', style),
    flag('path', path),
    ...exclude.map((glob) => flag('exclude', glob)),
  ]
    .filter(Boolean)
    .join(' ');
}

export const missingBaseNote = (why: string, { command }: Request): Message =>
  command === 'discover'
    ? say`The base could not be read, so no test counts as new: ${why}.`
    : say`The base could not be read, so everything counts as changed: ${why}.`;

/** Why new tests got no link, where it is not for lack of evidence. */
export function withheldNotes({ request, discovery, withheld }: Result): Message[] {
  if (request.discover && !discovery)
    return [say`No new test was linked, as there is no base to tell which tests are new.`];
  return Array.from(
    groupBy(withheld, ({ why }) => why),
    ([why, same]) => say`Not linked: ${listOf(same, ({ test }) => shortLabel(test))}, as ${why}.`,
  );
}

export function discoveryTotals(discovery: ShownDiscovery): string[] {
  const { testsLinked, testsLeft, testsUnparsed, publicMethods, linkedMethodsBefore, linkedMethodsAfter } =
    discovery;
  const unparsed = testsUnparsed > 0 ? ` (${withSeparators(testsUnparsed)} could not be parsed)` : '';
  return [
    `${count(testsLinked, 'test')} linked, ${withSeparators(testsLeft)} left${unparsed}.`,
    `Before: ${linkedShare({ publicMethods, linkedMethods: linkedMethodsBefore })}.`,
    `After: ${linkedShare({ publicMethods, linkedMethods: linkedMethodsAfter })}.`,
  ];
}

const MOST_REASONS = 5;

/** "367 send requests, but no routes were found". */
export const reasonsLeft = ({ reasonsLeft: all }: ShownDiscovery): string[] =>
  all.slice(0, MOST_REASONS).map(({ tests, reason }) => `${withSeparators(tests)} ${reason}`);

export const TAGS_LEFT_OUT = say`No ${'@see'} tags are written, because Pint or PHP-CS-Fixer would import the test classes into production code. Set ${'see-tags'} under ${'extra.testlink'} in ${'composer.json'} to choose for yourself.`;

export const FILES_WITHOUT_TESTS = 'No test was found for these changed files, so run the whole suite';

export const INSTALL_FIRST =
  'The new markers need Composer packages that the project lacks. With PHP 8.3 or later, run:';

/** "2 placeholders paired, 3 markers added, 1 pruned". */
export function countChanges(result: Result): string {
  const { request, changes, placeholders, discovery } = result;
  const discovered = discovery?.links.length ? [`${count(discovery.links.length, 'link')} discovered`] : [];
  if (request.command === 'discover' || onlyLinksNewTests(result)) return discovered.join('');
  const paired = placeholders.filter(({ wasPaired }) => wasPaired).length;
  const others = (['added', 'repaired', 'pruned'] as const)
    .map((reason) => ({ reason, amount: changes.filter((change) => change.reason === reason).length }))
    .filter(({ amount }) => amount > 0)
    .map(
      ({ reason, amount }, index) => `${index ? withSeparators(amount) : count(amount, 'marker')} ${reason}`,
    );
  return [...(paired > 0 ? [`${count(paired, 'placeholder')} paired`] : []), ...discovered, ...others].join(
    ', ',
  );
}

export const NO_LINKS_YET =
  'No links yet. Run "testlink discover", or mark a method and its test with one placeholder and run "testlink pair".';

/** A warning for each pair of pruned links that may be one renamed link. */
export function possibleRenameWarnings({ changes }: Result): Message[] {
  return changes.flatMap(({ on, side, mayBeRenameOf }) =>
    mayBeRenameOf && side === 'production'
      ? [
          say`The broken links on ${shortLabel(on)} and ${shortLabel(mayBeRenameOf)} may be one link whose method and test were both renamed. Git's history does not show whether they were. If so, link them again.`,
        ]
      : [],
  );
}
