// The core's entry: files and a request in, a finished result out. Nothing here logs, writes or exits.
import { applyPlans } from './apply-plans.js';
import { type Base, checkBase, openBase, type OpenBase } from './base.js';
import { analyse, type Analysis } from './links/analysis.js';
import type { FileSet } from './project/file-set.js';
import { Project } from './project/project.js';
import { impact } from './queries/impact.js';
import type { Request } from './request.js';
import { type CheckedState, finish } from './result/finish.js';
import type { Result } from './result/result.js';
import type { EditFilter } from './rewrite/apply-changes.js';
import { check } from './rules/check.js';
import { type CheckedFiles, matchFindings } from './rules/match-findings.js';

export interface RunOptions {
  base?: Base | undefined;
  /** Limits the fix to what can be delivered. */
  accepts?: EditFilter;
  /** Judges the files as they are, as the command would judge what is left after its fix. */
  isCheckOnly?: boolean;
}

export function run(files: FileSet, request: Request, options: RunOptions = {}): Result {
  const project = Project.open(files, request.exclude);
  const base = options.base && openBase(options.base, project, request);
  const found = analyse(project);
  const { analysis: fixed, changes } = options.isCheckOnly
    ? { analysis: found, changes: [] }
    : applyPlans(found, request, options.accepts);

  const old = base?.project && request.onlyNew ? checkBase(base.project, request) : base;
  const before = checked(found, request, base, old);
  const after = fixed === found ? before : checked(fixed, request, base, old);
  return finish({
    request,
    before,
    after,
    changes,
    missingBase: old && 'missing' in old ? old.missing : undefined,
  });
}

/** Runs the rules, and leaves out the findings that `old` has too. */
function checked(
  analysis: Analysis,
  request: Request,
  base: OpenBase | undefined,
  old: CheckedFiles | OpenBase | undefined,
): CheckedState {
  const { project } = analysis.graph;
  const changed = base && impact(analysis, base.project, request.path);
  const all = check(analysis, request, changed);
  const matched = old && 'findings' in old ? matchFindings({ project, findings: all }, old) : undefined;
  const findings = matched ? all.filter((finding) => !matched.has(finding)) : all;
  return { project, analysis, findings, oldFindings: matched?.size ?? 0, impact: changed };
}
