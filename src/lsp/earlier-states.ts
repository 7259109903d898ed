// Git does not know a name that was never committed, so the server remembers where it last saw one.
import { FRAMEWORKS } from '../core/frameworks/list.js';
import { readHistories } from '../core/history/read-histories.js';
import type { Histories, TargetHistory } from '../core/history/target-history.js';
import type { Graph } from '../core/links/graph.js';
import type { Reference } from '../core/links/reference.js';
import { Resolver } from '../core/links/resolve.js';
import { groupBy } from '../core/multimap.js';
import type { Project } from '../core/project/project.js';

const MOST_STATES = 10;

/** The project as it was at the last check, and just before each of the latest links broke. */
export class EarlierStates {
  private previous: Resolver | undefined;
  /** Newest first. */
  private beforeBreaks: Resolver[] = [];

  remember(project: Project): void {
    this.previous = new Resolver(project, FRAMEWORKS);
  }

  /** What the targets of broken links became. A deletion is left to git, so that the CLI gives the same verdict. */
  async renamesOf(graph: Graph, broken: Reference[], saved: Project): Promise<Histories> {
    const { previous, beforeBreaks } = this;
    const states = [...(previous ? [previous] : []), ...beforeBreaks, new Resolver(saved, FRAMEWORKS)];
    const byState = groupBy(
      broken.filter(({ resolution }) => resolution.status !== 'found'),
      ({ target, from }) =>
        states.find((state) => state.resolve(target, from.container.source).status === 'found'),
    );
    const used = states.filter((state) => byState.has(state) && !beforeBreaks.includes(state));
    this.beforeBreaks = [...new Set([...used, ...beforeBreaks])].slice(0, MOST_STATES);

    const found: [string, TargetHistory][] = [];
    for (const [state, references] of byState)
      if (state) found.push(...(await readHistories(graph, references, state.project, undefined)).histories);
    return new Map(found.filter(([, { last, others }]) => last?.type === 'rename' || others.length > 0));
  }
}
