import { analyse, type Analysis } from './repair/analysis.js';
import { NO_HISTORIES, type Histories } from './history/target-history.js';
import type { ChangeGroup } from './plans/change.js';
import type { FileSet } from './project/file-set.js';
import type { Project } from './project/project.js';
import { showChange } from './result/changes.js';
import type { ShownChange } from './result/result.js';
import { applyChanges, selectChanges, type EditFilter, type Limit } from './rewrite/apply-changes.js';

type Planner = (analysis: Analysis) => ChangeGroup[];

/**
 * The project as the fix has left it so far. An analysis takes most of a run's memory, so only the current
 * one is kept, and nothing else should hold on to it across `apply`.
 */
export class Draft {
  /** The project as it was read. */
  original: Project;
  changes: ShownChange[] = [];
  histories = NO_HISTORIES;
  missingHistory: string | undefined;
  /** The last commit, which shows how a docblock looked before it got its tags. */
  committed: FileSet | undefined;
  private cachedAnalysis: Analysis | undefined;

  constructor(public project: Project) {
    this.original = project;
  }

  get analysis(): Analysis {
    return (this.cachedAnalysis ??= analyse(this.project, this.histories));
  }

  useHistories(histories: Histories): void {
    this.histories = histories;
    if (histories.size > 0) this.cachedAnalysis = undefined;
  }

  /** Makes the changes that `plan` wants, and returns whether there were any. */
  apply(plan: Planner, accepts: EditFilter | undefined): boolean {
    const { original } = this;
    const { changes, context } = this.plan(plan, accepts && { accepts, original });
    if (changes.length === 0) return false;
    this.cachedAnalysis = undefined;

    // A review cannot reach the lines of the imports.
    const files = applyChanges(context, changes, !accepts, (change, text, markers) =>
      showChange(change, original, text, markers),
    );
    const sources = files.map(({ source }) => source);
    this.changes = this.changes.concat(files.flatMap((file) => file.changes));
    this.project = this.project.with(sources);
    const edited = sources.flatMap(({ path }) => original.sourceAt(path) ?? []);
    this.original = original.with(edited.map((source) => source.withoutOutline()));
    return true;
  }

  private plan(plan: Planner, limit: Limit | undefined) {
    const { analysis } = this;
    const { project, resolver } = analysis.graph;
    return {
      changes: selectChanges(analysis.graph, plan(analysis), limit),
      context: { project, resolver, committed: this.committed },
    };
  }
}
