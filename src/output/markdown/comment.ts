// The comment on a pull request: what somebody has to do, and no more.
import type { Finding } from '../../core/rules/finding.js';
import { methodsWithoutTests } from '../changed-methods.js';
import { changedMethodsTable, withoutTestsTable } from './changed-methods.js';
import { paragraph, render } from './document.js';
import { findingTables, heading, noteSections, type Summary } from './summary.js';
import { code, link } from './text.js';

interface Run {
  /** The name of its check run. */
  name: string;
  commit: string;
  url: string;
  changedPaths: string[];
  /** Whether this pull request's own fix waits for somebody. */
  isFixWaiting: boolean;
}

export const doneLine = (name: string): string => `✅ ${code(name)}: nothing is left to do.`;

/** Undefined if nobody has anything to do. */
export function commentMarkdown(summary: Summary, run: Run, limit: number): string | undefined {
  const { result, failed, lineUrls } = summary;
  const { strict, onlyNew } = result.request;
  const changed = new Set(run.changedPaths);
  // Otherwise an old warning or notice would be brought up on every pull request.
  const isToDo = ({ rule, level, file }: Finding) =>
    level === 'error' ||
    rule === 'unreached-link' ||
    (level === 'warning' && (strict || onlyNew || changed.has(file)));
  const findings = findingTables(summary, isToDo);
  if (!failed && !run.isFixWaiting && methodsWithoutTests(result).length + findings.length === 0)
    return undefined;
  const sections = [
    paragraph(`### ${heading(summary)}`),
    ...withoutTestsTable(result, lineUrls.after),
    ...noteSections(summary),
    ...findings,
    ...changedMethodsTable(result, lineUrls.after, true),
    paragraph(`<sub>${code(run.name)} at ${run.commit.slice(0, 7)} · ${link('Job summary', run.url)}</sub>`),
  ];
  return render(sections, limit, 'The job summary has more.');
}
