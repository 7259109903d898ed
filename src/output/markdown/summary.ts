import { decodeForDisplay, encodingOf } from '../../core/bytes.js';
import { count, type Message } from '../../core/message.js';
import type { FileChange, Result, ShownImpact } from '../../core/result/result.js';
import { atLevel, fails, type Finding } from '../../core/rules/finding.js';
import { methodsWithoutTests } from '../changed-methods.js';
import { testedShare } from '../folders.js';
import { patchOf } from '../patch.js';
import { areAllLinksValid, countByLevel, countChanges, linkedShare, localCommand } from '../wording.js';
import { changedMethodsTable, withoutTestsTable } from './changed-methods.js';
import { folded, paragraph, render, type Section } from './document.js';
import {
  changeTables,
  findingsTable,
  impactTable,
  installSections,
  type LineUrl,
  placeholdersTable,
  reportTables,
} from './tables.js';
import { code, fenced, link, markdownOf } from './text.js';

/** Something that the reader should know about the run, for the summary and the log alike. */
export interface Note {
  tone: 'done' | 'info' | 'warning' | 'failure';
  text: Message;
  link?: { text: string; url: string };
}

export interface Summary {
  result: Result;
  /** What has to happen before the check can pass, such as "merge #12". It holds none of the user's text. */
  waitingFor: string | undefined;
  failed: boolean;
  /** Whether it fails only because something could not be read. */
  isUndecided: boolean;
  notes: Note[];
  /** The remaining findings: at their lines on GitHub, and those that only the checkout has. */
  findings: Finding[];
  checkoutOnly: Finding[];
  /** Those that the fix removes, but that fail the commit which will be merged. */
  unfixed: Finding[];
  /** A fix that was not delivered, by paths in the repository. */
  patch: FileChange[];
  /** Whether the command, run on the branch, would change more than the patch does. */
  isBehind: boolean;
  impact: ShownImpact | undefined;
  /** For lines as the commit has them, as the checkout had them, and as the fix leaves them. */
  lineUrls: Record<'commit' | 'before' | 'after', LineUrl>;
  rulesPage: string | undefined;
}

const TONES = { done: '✅', info: 'ℹ️', warning: '⚠️', failure: '❌' };
const NOTHING_TO_CHANGE = 'Nothing to change';
const NO_LINKS = 'No links yet';

/** These notices are for the annotations. Here, the methods without a test have their own words and table. */
const isShown = ({ rule, level }: Finding) => rule !== 'untested-method' || level !== 'notice';

/** The changed methods without a test, and the verdict, in a few words. It holds none of the user's text. */
export function headline(summary: Summary): string {
  const verdict = verdictIn(summary);
  const { length } = methodsWithoutTests(summary.result);
  if (length === 0) return verdict;
  const first = `No test found for ${count(length, 'changed method')}`;
  // Beside that, these two would read as if there were nothing to do.
  return verdict === NOTHING_TO_CHANGE || verdict === NO_LINKS ? first : `${first}. ${verdict}`;
}

function verdictIn({ result, failed, isUndecided, waitingFor, notes }: Summary): string {
  const { request, report, files, totals } = result;
  const findings = result.findings.filter(isShown);
  if (report) return testedShare(report.methods ?? []);
  if (isUndecided) return 'No verdict yet: run the job again';
  const left = countByLevel(findings);
  if (request.command === 'validate') {
    const why = failed && !fails(findings, false) ? ', under strict' : '';
    if (left) return `${failed ? 'Failed' : 'Passed'} with ${left}${why}`;
    if (areAllLinksValid(result, findings)) return `All links are valid (${count(totals.links, 'link')})`;
    return result.oldFindings > 0 ? 'No new findings' : NO_LINKS;
  }
  const withRest = (text: string) => (left ? `${text}; ${left} left` : text);
  if (waitingFor)
    return withRest(`${failed ? 'Not fixed yet' : 'Passed, with a fix waiting'}: ${waitingFor}`);
  if (notes.some(({ tone }) => tone === 'failure')) return withRest('The fix could not be delivered');
  return withRest(
    files.length > 0 ? `${countChanges(result)} in ${count(files.length, 'file')}` : NOTHING_TO_CHANGE,
  );
}

export function heading(summary: Summary): string {
  const { result, failed } = summary;
  const hasWarnings = atLevel(result.findings, 'warning').length + methodsWithoutTests(result).length > 0;
  const icon = failed ? TONES.failure : result.report ? '🔗' : hasWarnings ? TONES.warning : TONES.done;
  return `${icon} testlink ${result.request.command}: ${headline(summary)}`;
}

export function summaryMarkdown(summary: Summary, limit: number): string {
  const { result, failed, lineUrls } = summary;
  const tests = changedMethodsTable(result, lineUrls.after);
  const sections = [
    paragraph(`## ${heading(summary)}`),
    ...withoutTestsTable(result, lineUrls.after),
    ...noteSections(summary),
    ...nextSteps(result).map(paragraph),
    // What fails the step must not end up below a long table.
    ...(failed ? [] : tests),
    ...patchSections(summary),
    ...(result.report
      ? reportTables(result.report, lineUrls.after)
      : placeholdersTable(result, lineUrls.before)),
    ...findingTables(summary),
    ...(failed ? tests : []),
    ...changeTables(result, lineUrls.before),
    ...(summary.impact ? impactTable(summary.impact, lineUrls.after) : []),
  ];
  return render(sections, limit, 'The CLI prints it all.');
}

export const noteSections = ({ result, notes }: Summary): Section[] => [
  ...installSections(result),
  ...notes.map(({ tone, text, link: to }) =>
    paragraph(`${TONES[tone]} ${markdownOf(text)}${to ? ` ${link(to.text, to.url)}` : ''}`),
  ),
];

export function findingTables(
  summary: Summary,
  isWanted: (finding: Finding) => boolean = () => true,
): Section[] {
  const { result, findings, checkoutOnly, unfixed, lineUrls, rulesPage } = summary;
  const tableOf = (title: string, some: Finding[], lineUrl: LineUrl = () => undefined) =>
    findingsTable(title, some.filter(isShown).filter(isWanted), lineUrl, rulesPage);
  if (result.report)
    return tableOf(
      'Findings',
      findings.filter(({ rule }) => rule === 'unreadable-file'),
      lineUrls.commit,
    );
  return [
    ...tableOf('Findings', findings, lineUrls.commit),
    ...tableOf('Only in the checked-out files (the merge commit, or an earlier step)', checkoutOnly),
    ...tableOf('Still in what will be merged', unfixed),
  ];
}

function nextSteps({ request, report, findings, oldFindings, totals }: Result): string[] {
  const steps: string[] = [];
  if (report) {
    const found = findings.length > 0 ? ` ${code('testlink validate')} finds ${countByLevel(findings)}.` : '';
    return [`${linkedShare(report)}, with **${count(totals.links, 'link')}** in all.${found}`];
  }
  const commands = ['pair', 'sync'].filter((name) => findings.some(({ fixedBy }) => fixedBy === name));
  const byHand = findings.filter(({ level, fixedBy }) => level !== 'notice' && !fixedBy).length;
  if (byHand > 0)
    steps.push(
      `**Next:** ${count(byHand, 'finding')} below ${byHand === 1 ? 'needs' : 'need'} your decision.`,
    );
  if (commands.length > 0) {
    const run = commands.map((name) => code(`testlink ${name}`)).join(' and ');
    const mode =
      commands[1] || request.command === 'pair' || request.command === 'sync' ? 'fix' : commands[0];
    // What this mode should fix and has left is beyond its inputs, such as `placeholder`.
    const isThisJob = request.command === 'fix' || commands.includes(request.command);
    const byWorkflow = isThisJob ? '' : `, or let a workflow do it with ${code(`mode: ${mode ?? ''}`)}`;
    steps.push(`**${byHand > 0 ? 'Then' : 'Next'}:** run ${run} and commit the result${byWorkflow}.`);
  }
  if (oldFindings > 0) steps.push(`Left out: ${count(oldFindings, 'finding')} that the base has too.`);
  return steps;
}

function patchSections({ patch, result, isBehind }: Summary): Section[] {
  if (patch.length === 0) return [];
  const diffs = patch.map((file) => patchOf(file));
  const isExact = diffs.every((diff) => encodingOf(diff) !== 'other' && !diff.includes('\r'));
  const rows = diffs.map((diff) => decodeForDisplay(diff).replace(/\n$/, ''));
  const fence = /^`+/.exec(fenced(rows.join('\n'), ''))?.[0] ?? '```';
  const how = isExact
    ? `Or save this patch and ${code('git apply')} it.`
    : 'This page cannot carry the exact bytes of these files, so use the command and not the patch.';
  const where = isBehind ? 'Update the branch from its base. Then, in' : 'In';
  return [
    paragraph(
      `### Make the fix locally\n\n${where} the project's folder:\n\n${fenced(`${localCommand(result.request)}\n`, 'sh')}\n\n${how}`,
    ),
    folded(`Patch for ${count(patch.length, 'file')}`, {
      head: `${fence}diff`,
      rows,
      tail: `\n${fence}`,
      noun: 'file',
    }),
  ];
}
