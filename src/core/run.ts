// The core's entry: files and a request in, a finished result out. Nothing here logs, writes or exits.
import { applyPlans, type Limits } from './apply-plans.js';
import { checkBase, openBase, type Base, type OpenBase } from './base.js';
import type { Progress } from './discover/discover.js';
import { Draft } from './draft.js';
import type { History } from './history/history.js';
import { readHistories } from './history/read-histories.js';
import { findNewLinks, type NewLinks, withoutRemoved } from './new-links.js';
import { cached } from './multimap.js';
import type { Endpoint } from './project/container.js';
import type { FileSet } from './project/file-set.js';
import { Project } from './project/project.js';
import { affectedBy } from './impact/affected.js';
import { impact } from './impact/impact.js';
import { type Coverage, type MethodTests, methodTests } from './queries/method-tests.js';
import type { Analysis } from './repair/analysis.js';
import type { Request } from './request.js';
import { finish, summarise, type CheckedState } from './result/finish.js';
import type { Result } from './result/result.js';
import { check } from './rules/check.js';
import { matchFindings, type CheckedFiles } from './rules/match-findings.js';
import type { TestsOf } from './rules/rule.js';

export interface RunOptions extends Limits {
  base?: Base | undefined;
  /** What a test counts as new against, and the commits since, where those are not the base and the history. */
  newSince?: Base | undefined;
  branchHistory?: History | undefined;
  coverage?: Coverage | undefined;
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
  const { draft, base, since } = open(files, request, options);
  if (request.command !== 'impact') await consultHistory(draft, base, history);
  // Without the commit, the project's habits decide.
  if (request.command === 'convert') draft.committed = await history?.committedFiles().catch(() => undefined);
  const found = newLinksIn(draft, since, request, options);
  const past = options.branchHistory ?? history;
  const kept = found && since && past ? await withoutRemoved(found, draft.project, past) : found;
  return fixAndCheck(draft, base, request, options, kept);
}

/** Goes by the files alone. */
export function run(files: FileSet, request: Request, options: RunOptions = {}): Result {
  const { draft, base, since } = open(files, request, options);
  return fixAndCheck(draft, base, request, options, newLinksIn(draft, since, request, options));
}

function open(files: FileSet, request: Request, options: RunOptions) {
  const project = Project.open(files, request);
  // These read every body, so a file that was let go would only be read twice.
  if (['discover', 'report'].includes(request.command) && !request.linkedOnly) project.keepTexts();
  const base = options.base && openBase(options.base, project);
  return {
    base,
    since: options.newSince ? openBase(options.newSince, project) : base,
    draft: new Draft(project),
  };
}

const newLinksIn = (draft: Draft, since: OpenBase | undefined, request: Request, options: RunOptions) =>
  options.isCheckOnly ? undefined : findNewLinks(draft.analysis, request, since, options.onProgress);

async function consultHistory(draft: Draft, base: OpenBase | undefined, history: History | undefined) {
  const { histories, missing } = await readHistories(
    draft.analysis.graph,
    draft.analysis.broken,
    base?.project,
    history,
  );
  draft.useHistories(histories);
  draft.missingHistory = missing;
}

function fixAndCheck(
  draft: Draft,
  base: OpenBase | undefined,
  request: Request,
  options: RunOptions,
  discovery: NewLinks | undefined,
): Result {
  const { isCheckOnly, coverage } = options;
  // Weakly, as the analysis from before an edit must be let go.
  const queries = new WeakMap<Analysis, TestsOf>();
  const testsIn = (analysis: Analysis) => cached(queries, analysis, () => testsOnDemand(analysis, coverage));
  const old = base?.project && request.onlyNew ? checkBase(base.project, request, draft.histories) : base;
  const before = checked(draft, request, base, old, { coverage, testsIn });
  const written = isCheckOnly ? [] : applyPlans(draft, request, discovery?.links ?? [], options);
  const after =
    draft.changes.length === 0 ? before : checked(draft, request, base, old, { coverage, testsIn });
  const changedPaths = options.base && 'files' in options.base ? (options.base.changedPaths ?? []) : [];
  const comparison = {
    base: base?.project,
    changedPaths,
    path: request.path,
    isLinkedOnly: request.linkedOnly,
  };

  return finish({
    request,
    original: draft.original,
    analysis: draft.analysis,
    testsOf: testsIn(draft.analysis),
    changes: draft.changes,
    before,
    after,
    discovery: discovery && { ...discovery, links: written },
    affected: after.impact && !isCheckOnly ? affectedBy(draft.analysis, after.impact, comparison) : undefined,
    missingHistory: draft.missingHistory,
    missingBase: old && 'missing' in old ? old.missing : undefined,
  });
}

/** Most runs never ask, and are spared the work. */
function testsOnDemand(analysis: Analysis, coverage: Coverage | undefined): TestsOf {
  let testsOf: TestsOf | undefined;
  const known = new Map<Endpoint, MethodTests>();
  return (method) => cached(known, method, (testsOf ??= methodTests(analysis, coverage)));
}

/** Runs the rules, and leaves out the findings that `old` has too. */
function checked(
  { analysis, project }: Draft,
  request: Request,
  base: OpenBase | undefined,
  old: CheckedFiles | OpenBase | undefined,
  { coverage, testsIn }: { coverage: Coverage | undefined; testsIn: (analysis: Analysis) => TestsOf },
): CheckedState {
  const changed = base && impact(analysis, base.project, request.path);
  const all = check(analysis, request, changed && { impact: changed, coverage, testsOf: testsIn(analysis) });
  const matched = old && 'findings' in old ? matchFindings({ project, findings: all }, old) : undefined;
  const findings = matched ? all.filter((finding) => !matched.has(finding)) : all;
  return { findings, oldFindings: matched?.size ?? 0, impact: changed, ...summarise(analysis, request) };
}
