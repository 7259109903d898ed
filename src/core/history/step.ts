import type { Container } from '../project/container.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { matchAcross, type Matches } from './match.js';

/** One file at one time. Its text may have to be loaded before `source` is used. */
export interface Version {
  /** Undefined if it is in memory already. */
  id: string | undefined;
  source: Source;
}

export interface FileStep {
  path: string;
  before: Version | undefined;
  after: Version | undefined;
}

/** The files that differ between two states of the project: one commit, or all that happened since one. */
export class Step {
  private cachedMatches: Matches | undefined;

  constructor(
    readonly files: FileStep[],
    private readonly project: Project,
  ) {}

  /** What `project` has changed since `old`. A file that is merely out of sight, as in a sparse checkout, is not deleted. */
  static since(old: Project, project: Project): Step {
    const version = (source: Source | undefined) => source && { id: undefined, source };
    const paths = new Set([...old.sources, ...project.sources].map(({ path }) => path));
    const files = [...paths].flatMap((path) => {
      const [before, after] = [old.sourceAt(path), project.sourceAt(path)];
      const isSame =
        before === after || before?.text === after?.text || (!after && project.files.hides(path));
      return isSame ? [] : { path, before: version(before), after: version(after) };
    });
    return new Step(files, project);
  }

  containersIn(version: Version | undefined): Container[] {
    return version ? this.project.containersIn(version.source) : [];
  }

  containersAt(time: 'before' | 'after'): Container[] {
    return this.files.flatMap((file) => this.containersIn(file[time]));
  }

  /** What became of each method, test and class that lost its name. Load every file first. */
  get matches(): Matches {
    return (this.cachedMatches ??= matchAcross(
      this.containersAt('before'),
      this.containersAt('after'),
      this.project.layout,
    ));
  }
}

export const versionsIn = (files: FileStep[]): Version[] =>
  files.flatMap(({ before, after }) => [before, after].filter((version) => version !== undefined));
