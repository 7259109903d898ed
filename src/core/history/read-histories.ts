// Most breaks are recent, so a few commits are tried before many.
import { InputError } from '../input-error.js';
import type { Graph } from '../links/graph.js';
import { containerOf, type Reference } from '../links/reference.js';
import type { Project } from '../project/project.js';
import { RenameFollower } from './follow.js';
import { HistoryUnavailable, type History } from './history.js';
import { withPackagesInPlace } from './package-moves.js';
import { Step, type Version } from './step.js';
import { type Histories, historyKeyOf, type TargetHistory } from './target-history.js';
import { Timeline } from './timeline.js';
import { Versions } from './versions.js';

const COMMIT_LIMITS = [50, 5000];

/** What became of the targets of broken links. With none, nothing is read. */
export async function readHistories(
  graph: Graph,
  broken: Reference[],
  base: Project | undefined,
  history: History | undefined,
): Promise<{ histories: Histories; missing?: string }> {
  const { project } = graph;
  const histories = new Map<string, TargetHistory>();
  // A link to a dependency's class has no history in this project.
  const isForeign = (reference: Reference) =>
    reference.resolution.status === 'unverified' &&
    !containerOf(reference)?.source.isOwn &&
    graph.resolver.classes.namespaces.isClaimed(reference.target.className);
  const own = broken.filter((reference) => !isForeign(reference));
  const open = new Map(own.map((reference) => [historyKeyOf(project, reference), reference]));
  const versions = new Versions(project);

  const explainBy = async (steps: Step[]) => {
    const follower = new RenameFollower(
      new Timeline(withPackagesInPlace(steps, project), project.layout),
      graph,
    );
    let searches = Array.from(open, ([key, reference]) => ({ key, search: follower.historyOf(reference) }));
    while (searches.length > 0) {
      const wanted: Version[][] = [];
      searches = searches.filter(({ key, search }) => {
        const next = versions.advance(search);
        if (!next.done) {
          wanted.push(next.value);
          return true;
        }
        const { history: found, isFinal } = next.value;
        if (found.last !== undefined || found.others.length > 0) histories.set(key, found);
        if (isFinal) open.delete(key);
        return false;
      });
      if (history) await versions.load(wanted.flat(), history);
    }
  };

  if (base && open.size > 0) await explainBy([Step.since(base, project)]);
  if (!history || open.size === 0) return { histories };
  try {
    const committed = await history.committedFiles();
    if (!committed) return { histories };
    const lastCommit = project.at(committed);
    const uncommitted = Step.since(lastCommit, project);
    for (const limit of COMMIT_LIMITS) {
      const { commits, isComplete } = await history.commits(limit);
      await explainBy([uncommitted, ...commits.map((files) => versions.stepOf(files))]);
      for (const [key, reference] of isComplete ? open : []) {
        const { last, others = [] } = histories.get(key) ?? {};
        if (!last && isCommitted(reference, lastCommit))
          histories.set(key, { last, others, isNeverDeclared: true });
      }
      if (isComplete || open.size === 0) break;
    }
  } catch (error) {
    // A history that cannot be read explains nothing, and is no reason to fail.
    if (!(error instanceof InputError || error instanceof HistoryUnavailable)) throw error;
    return { histories, missing: error.message };
  }
  return { histories };
}

/** A link that is not committed yet may name a method that was never committed either. */
const isCommitted = ({ from, target }: Reference, lastCommit: Project): boolean =>
  lastCommit.sourceAt(from.container.source.path)?.text.includes(target.member ?? '') ?? false;
