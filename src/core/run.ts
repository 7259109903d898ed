// The core's entry: files and a request in, a finished result out. Nothing here logs, writes or exits.
import { applyPlans } from './apply-plans.js';
import { type Base, checkBase, openBase, type OpenBase } from './base.js';
import { discover, type Progress } from './discover/discover.js';
import type { History } from './history/history.js';
import { readPast } from './history/read-past.js';
import { analyse, type Analysis } from './links/analysis.js';
import { NO_PAST, type Past } from './links/past.js';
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
  onProgress?: Progress | undefined;
}

/** As `run`, but first asks the base and the history what became of the targets of broken links. */
export async function runWithHistory(
  files: FileSet,
  request: Request,
  options: RunOptions,
  history?: History,
): Promise<Result> {
  const { found, base } = open(files, request, options);

  const past = request.command === 'impact' ? NO_PAST : await readPast(found, base?.project, history);
  return fixAndCheck(
    past.size > 0 ? analyse(found.graph.project, past) : found,
    base,
    past,
    request,
    options,
  );
}

/** Goes by the files alone. */
export function run(files: FileSet, request: Request, options: RunOptions = {}): Result {
  const { found, base } = open(files, request, options);
  return fixAndCheck(found, base, NO_PAST, request, options);
}

function open(files: FileSet, request: Request, options: RunOptions) {
  const project = Project.open(files, request.exclude);
  return { base: options.base && openBase(options.base, project), found: analyse(project) };
}

function fixAndCheck(
  found: Analysis,
  base: OpenBase | undefined,
  past: Past,
  request: Request,
  options: RunOptions,
): Result {
  const { isCheckOnly, accepts, onProgress } = options;
  // If the base is missing, the new tests cannot be told, and links that somebody removed would come back.
  const discovery =
    request.command === 'discover' && !isCheckOnly && base?.missing === undefined
      ? discover(found, request.path, base?.project, onProgress)
      : undefined;
  const { analysis: fixed, changes } = isCheckOnly
    ? { analysis: found, changes: [] }
    : applyPlans(found, request, { past, discovery, accepts });
  const old = base?.project && request.onlyNew ? checkBase(base.project, request, past) : base;
  const before = checked(found, request, base, old);
  const after = fixed === found ? before : checked(fixed, request, base, old);
  return finish({
    request,
    before,
    after,
    changes,
    discovery,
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
