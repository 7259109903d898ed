// Most breaks are recent, so a few commits are tried before many.
import { InputError } from '../input-error.js';
import type { Analysis } from '../links/analysis.js';
import { pastKeyOf, type Fate, type Past } from '../links/past.js';
import { containerOf, type Reference } from '../links/reference.js';
import type { Project } from '../project/project.js';
import { Follower } from './follow.js';
import { HistoryUnavailable, type History } from './history.js';
import { Step, type Version } from './step.js';
import { Timeline } from './timeline.js';
import { Versions } from './versions.js';

const COMMIT_LIMITS = [50, 5000];

/** What became of the targets of an analysis's broken links. With none, nothing is read. */
export async function readPast(
  analysis: Analysis,
  base: Project | undefined,
  history: History | undefined,
): Promise<{ past: Past; missing?: string }> {
  const { graph } = analysis;
  const { project } = graph;
  const past = new Map<string, Fate>();
  // A link to a dependency's class has no past in this project.
  const isForeign = (reference: Reference) =>
    reference.resolution.status === 'unverified' &&
    !containerOf(reference)?.source.isOwn &&
    graph.resolver.classes.namespaces.isClaimed(reference.target.className);
  const suspects = analysis.suspects.filter((reference) => !isForeign(reference));
  const open = new Map(suspects.map((reference) => [pastKeyOf(project, reference), reference]));
  const versions = new Versions(project);

  const explainBy = async (steps: Step[]) => {
    const follower = new Follower(new Timeline(steps, project.layout), graph);
    let searches = Array.from(open, ([key, reference]) => ({ key, search: follower.fateOf(reference) }));
    while (searches.length > 0) {
      const wanted: Version[][] = [];
      searches = searches.filter(({ key, search }) => {
        const next = versions.advance(search);
        if (!next.done) {
          wanted.push(next.value);
          return true;
        }
        const { fate, isFinal } = next.value;
        if (fate.type !== 'unknown' || fate.earlier?.length) past.set(key, fate);
        if (isFinal) open.delete(key);
        return false;
      });
      if (history) await versions.load(wanted.flat(), history);
    }
  };

  if (base && open.size > 0) await explainBy([Step.since(base, project)]);
  if (!history || open.size === 0) return { past };
  try {
    const committed = await history.committedFiles();
    if (!committed) return { past };
    const lastCommit = project.at(committed);
    const uncommitted = Step.since(lastCommit, project);
    for (const limit of COMMIT_LIMITS) {
      const { commits, isComplete } = await history.commits(limit);
      await explainBy([uncommitted, ...commits.map((files) => versions.stepOf(files))]);
      for (const [key, reference] of isComplete ? open : [])
        if ((past.get(key)?.type ?? 'unknown') === 'unknown' && isCommitted(reference, lastCommit))
          past.set(key, { type: 'never-declared', earlier: past.get(key)?.earlier });
      if (isComplete || open.size === 0) break;
    }
  } catch (error) {
    // A history that cannot be read explains nothing, and is no reason to fail.
    if (!(error instanceof InputError || error instanceof HistoryUnavailable)) throw error;
    if (open.size > 0) return { past, missing: error.message };
  }
  return { past };
}

/** Of a link that is newer than the last commit, the history cannot say that its target never was. */
const isCommitted = ({ from, target }: Reference, lastCommit: Project): boolean =>
  lastCommit.sourceAt(from.container.source.path)?.text.includes(target.member ?? '') ?? false;
