import { fails, type Finding } from '../../core/commands/finding.js';
import type { Impact } from '../../core/commands/impact.js';
import { countLinks } from '../../core/commands/inventory.js';
import { count, type Phrase } from '../../core/commands/phrase.js';
import { report } from '../../core/commands/report.js';
import { encodingOf, readable } from '../../core/php/bytes.js';
import type { FileChange, Result } from '../../core/run.js';
import { patchOf } from '../patch.js';
import { atLevel, changeTally, localCommand, share, tally } from '../wording.js';
import { folded, paragraph, render, type Section } from './document.js';
import {
  changeTables,
  findingsTable,
  impactTable,
  type Linker,
  placeholdersTable,
  reportTables,
} from './tables.js';
import { code, fenced, link, phrase } from './text.js';

/** Something that the reader should know about the run, for the summary and the log alike. */
export interface Note {
  tone: 'done' | 'info' | 'warning' | 'failure';
  text: Phrase;
  link?: { text: string; url: string };
}

export interface Summary {
  result: Result;
  failed: boolean;
  notes: Note[];
  /** The remaining findings: at their lines on GitHub, and those that only the checkout has. */
  findings: Finding[];
  checkoutOnly: Finding[];
  /** A fix that was not delivered, by paths in the repository. */
  patch: FileChange[];
  impact: Impact | undefined;
  /** For lines as the commit has them, as the checkout had them, and as the fix leaves them. */
  linkers: Record<'commit' | 'before' | 'after', Linker>;
}

const TONES = { done: '✅', info: 'ℹ️', warning: '⚠️', failure: '❌' };

/** The verdict in a few words. It holds none of the user's text. */
export function headline({ result, failed }: Pick<Summary, 'result' | 'failed'>): string {
  const { request, after, files } = result;
  if (request.command === 'report') return share(report(after.analysis, request.path));
  const left = tally(after.findings);
  if (request.command === 'validate') {
    if (left)
      return `${failed ? 'Failed' : 'Passed'} with ${left}${failed && !fails(after.findings, false) ? ', under strict' : ''}`;
    return after.oldFindings > 0
      ? 'No new findings'
      : `All links are valid (${count(countLinks(after.analysis, request.path), 'link')})`;
  }
  if (failed && !result.failed) return 'The fix could not be delivered';
  const fix =
    files.length > 0 ? `${changeTally(result)} in ${count(files.length, 'file')}` : 'Nothing to change';
  return left ? `${fix}; ${left} left` : fix;
}

export function summaryMarkdown(summary: Summary, limit: number): string {
  const { result, failed, notes, linkers } = summary;
  const { request, after } = result;
  const isReport = request.command === 'report';
  const hasWarnings = atLevel(after.findings, 'warning').length > 0;
  const icon = failed ? TONES.failure : isReport ? '🔗' : hasWarnings ? TONES.warning : TONES.done;
  const top = [
    paragraph(`## ${icon} testlink ${request.command}: ${headline(summary)}`),
    ...notes.map(({ tone, text, link: to }) =>
      paragraph(`${TONES[tone]} ${phrase(text)}${to ? ` ${link(to.text, to.url)}` : ''}`),
    ),
    ...nextSteps(result).map(paragraph),
  ];
  const findings = isReport
    ? summary.findings.filter(({ rule }) => rule === 'unreadable-file')
    : summary.findings;
  const sections = [
    ...top,
    ...patchSections(summary),
    ...(isReport
      ? reportTables(report(after.analysis, request.path), linkers.after)
      : placeholdersTable(result, linkers.before)),
    ...findingsTable('Findings', findings, linkers.commit),
    ...(isReport
      ? []
      : findingsTable(
          'Only in the checked-out files (the merge commit, or an earlier step)',
          summary.checkoutOnly,
          () => undefined,
        )),
    ...changeTables(result.changes, linkers.before),
    ...(summary.impact ? impactTable(summary.impact, linkers.after) : []),
  ];
  return render(sections, limit, 'The CLI prints it all.');
}

function nextSteps({ request, after }: Result): string[] {
  const steps: string[] = [];
  if (request.command === 'report') {
    const found =
      after.findings.length > 0 ? ` ${code('testlink validate')} finds ${tally(after.findings)}.` : '';
    return [`**${count(countLinks(after.analysis, request.path), 'link')}** in all.${found}`];
  }
  const commands = ['pair', 'sync'].filter((name) =>
    after.findings.some(({ mendedBy }) => mendedBy === name),
  );
  const byHand = after.findings.filter(({ level, mendedBy }) => level !== 'notice' && !mendedBy).length;
  if (byHand > 0)
    steps.push(
      `**Next:** ${count(byHand, 'finding')} below ${byHand === 1 ? 'needs' : 'need'} your decision.`,
    );
  if (commands.length > 0) {
    const run = commands.map((name) => code(`testlink ${name}`)).join(' and ');
    steps.push(
      `**${byHand > 0 ? 'Then' : 'Next'}:** run ${run} and commit the result, or let a workflow do it with ${code(`mode: ${commands[1] ? 'fix' : (commands[0] ?? '')}`)}.`,
    );
  }
  if (after.oldFindings > 0)
    steps.push(`Left out: ${count(after.oldFindings, 'finding')} that the base has too.`);
  return steps;
}

function patchSections({ patch, result }: Summary): Section[] {
  if (patch.length === 0) return [];
  const diffs = patch.map((file) => patchOf(file));
  const isExact = diffs.every((diff) => encodingOf(diff) !== 'other' && !diff.includes('\r'));
  const rows = diffs.map((diff) => readable(diff).replace(/\n$/, ''));
  const fence = /^`+/.exec(fenced(rows.join('\n'), ''))?.[0] ?? '```';
  const how = isExact
    ? `Or save this patch and ${code('git apply')} it.`
    : 'This page cannot carry the exact bytes of these files, so the patch is only to read.';
  return [
    paragraph(
      `### Make the fix locally\n\nIn the project's folder:\n\n${fenced(`${localCommand(result.request)}\n`, 'sh')}\n\n${how}`,
    ),
    folded(`Patch to ${count(patch.length, 'file')}`, {
      head: `${fence}diff`,
      rows,
      tail: `\n${fence}`,
      noun: 'file',
    }),
  ];
}
