import { Draft } from '../core/draft.js';
import { FRAMEWORKS } from '../core/frameworks/list.js';
import type { History } from '../core/history/history.js';
import { readHistories } from '../core/history/read-histories.js';
import { historyKeyOf } from '../core/history/target-history.js';
import { Resolver } from '../core/links/resolve.js';
import type { Project } from '../core/project/project.js';
import type { Analysis } from '../core/repair/analysis.js';
import type { Command, Request } from '../core/request.js';
import { toRequest } from '../options/to-request.js';
import type { EarlierStates } from './earlier-states.js';

/** The command with no options, so that the project's settings decide. */
export const requestFor = (command: Command, path = ''): Request => ({
  ...toRequest(command, {}, String),
  path,
});

/** One state of a project. Nothing is worked out before a request needs it. */
export class Snapshot {
  private readonly draft: Draft;
  private cachedResolver: Resolver | undefined;
  private cachedWithHistory: Promise<Analysis> | undefined;

  constructor(
    readonly project: Project,
    private readonly past: { history: History | undefined; saved: Project; earlierStates: EarlierStates },
    /** False if a file is half typed. */
    private readonly isWorthRemembering: boolean,
  ) {
    this.draft = new Draft(project);
  }

  /** Follows one marker, in far less time than the analysis takes. */
  get resolver(): Resolver {
    return (this.cachedResolver ??= new Resolver(this.project, FRAMEWORKS));
  }

  /** By the files alone, until `withHistory` has answered. */
  get analysis(): Analysis {
    return this.draft.analysis;
  }

  /** The CLI's analysis, with the renames that only the editor saw. Findings and edits must come from this one. */
  withHistory(): Promise<Analysis> {
    return (this.cachedWithHistory ??= this.consultHistory());
  }

  private async consultHistory(): Promise<Analysis> {
    const { graph, broken } = this.analysis;
    const { history, saved, earlierStates } = this.past;
    const seen = await earlierStates.renamesOf(graph, broken, saved);
    if (this.isWorthRemembering) earlierStates.remember(this.project);
    const rest = broken.filter((each) => seen.get(historyKeyOf(this.project, each))?.last?.type !== 'rename');
    const { histories } = await readHistories(graph, rest, undefined, history);
    this.draft.useHistories(new Map([...seen, ...histories]));
    return this.analysis;
  }
}
