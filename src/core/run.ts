// The core's entry: files and a request in, a result out. Nothing here logs, writes or exits.
import type { Change, Unit } from './commands/change.js';
import { fails, type Finding, sortFindings } from './commands/finding.js';
import { impact, type Impact, unlinkedMethods, unreadableChanges } from './commands/impact.js';
import { asPairSeesIt, concernsPairing, planPair } from './commands/pair.js';
import type { Request } from './commands/request.js';
import { planRepair, planSync } from './commands/sync.js';
import { type State, twinsOf } from './commands/twins.js';
import { unreadableFile } from './commands/unreadable-findings.js';
import { validate } from './commands/validate.js';
import { analyse, type Analysis } from './links/analysis.js';
import type { FileSet } from './project/file-set.js';
import { InputError } from './project/input-error.js';
import { Project } from './project/project.js';
import { carryOut, type Gate } from './rewrite/carry-out.js';

/** What to compare with: a commit's files, or the reason why there are none. */
export type Base = { files: FileSet } | { missing: string };

export interface FileChange {
  path: string;
  before: string;
  after: string;
}

export interface Stage extends State {
  analysis: Analysis;
  /** How many findings `only-new` left out. */
  oldFindings: number;
  /** Undefined unless the run was given a base. */
  impact: Impact | undefined;
}

export interface Result {
  request: Request;
  /** The project as it was read, and as it is once `files` are written. One and the same if nothing changes. */
  before: Stage;
  after: Stage;
  changes: Change[];
  files: FileChange[];
  /** Why everything counts as changed, if it does. */
  missingBase: string | undefined;
  failed: boolean;
}

// One repair can show the next: a rename gains its `@see` tags once it has its answer.
const MOST_SYNC_PASSES = 4;

export function run(
  files: FileSet,
  request: Request,
  { base, gate }: { base?: Base | undefined; gate?: Gate } = {},
): Result {
  const project = Project.open(files, request.exclude);
  const first = analyse(project);
  let last = first;
  let changes: Change[] = [];
  for (const [plan, passes] of plannersFor(request)) {
    for (let pass = 0; pass < passes; pass++) {
      const done = carryOut(last.graph, plan(last, request), gate);
      if (done.changes.length === 0) break;
      changes = changes.concat(done.changes);
      last = analyse(last.graph.project.with(done.sources));
    }
  }

  const comparison = base && compareWith(base, project, request);
  const before = stageOf(first, request, comparison);
  const after = last === first ? before : stageOf(last, request, comparison);
  return {
    request,
    before,
    after,
    changes,
    files: project.sources.flatMap((source, index) => {
      const next = after.project.sources[index] ?? source;
      return next === source || next.text === source.text
        ? []
        : [{ path: source.path, before: source.text, after: next.text }];
    }),
    missingBase: comparison?.missing,
    failed: request.command !== 'report' && fails(after.findings, request.strict),
  };
}

type Planner = (analysis: Analysis, request: Request) => Unit[];

function plannersFor({ command, repair }: Request): [Planner, passes: number][] {
  const planners: [Planner, number][] = repair ? [[planRepair, 1]] : [];
  if (command === 'pair' || command === 'fix') planners.push([planPair, 1]);
  if (command === 'sync' || command === 'fix') planners.push([planSync, MOST_SYNC_PASSES]);
  return planners;
}

interface Comparison {
  base?: State;
  missing?: string;
}

/** Runs the same core on the base's files. */
function compareWith(base: Base, like: Project, { exclude, onlyNew }: Request): Comparison {
  if ('missing' in base) return base;
  try {
    const project = Project.open(base.files, exclude, like);
    return { base: { project, findings: onlyNew ? validate(analyse(project), '') : [] } };
  } catch (error) {
    if (error instanceof InputError) return { missing: `in the base, ${error.message}` };
    throw error;
  }
}

function stageOf(analysis: Analysis, request: Request, comparison: Comparison | undefined): Stage {
  const { project } = analysis.graph;
  const base = comparison?.base;
  const changed = comparison && impact(analysis, base?.project, request.path);
  if (request.command === 'impact') {
    // A list of tests is only whole if every changed file, and every file with a link, was read.
    const unread = new Set([...analysis.graph.unreadableFiles.keys(), ...(changed?.unreadable ?? [])]);
    const findings = sortFindings(Array.from(unread, (source) => unreadableFile(source)));
    return { project, analysis, findings, oldFindings: 0, impact: changed };
  }

  const all = findingsFor(analysis, request);
  const old =
    base && request.onlyNew ? twinsOf({ project, findings: all }, base) : new Map<Finding, Finding>();
  const unlinked =
    changed && request.requireLinks
      ? [...unlinkedMethods(analysis, changed), ...unreadableChanges(analysis, changed)]
      : [];
  const findings = sortFindings([...all.filter((finding) => !old.has(finding)), ...unlinked]);
  return { project, analysis, findings, oldFindings: old.size, impact: changed };
}

function findingsFor(analysis: Analysis, { command, path, placeholder, strict }: Request): Finding[] {
  const findings = validate(analysis, path);
  if (command !== 'pair' && command !== 'fix') return findings;
  const counted =
    command === 'pair' && !strict
      ? findings.filter((finding) => concernsPairing(finding, placeholder))
      : findings;
  return counted.map((finding) => asPairSeesIt(finding, placeholder));
}
