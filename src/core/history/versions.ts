import type { Bytes } from '../bytes.js';
import { cached } from '../multimap.js';
import type { Project } from '../project/project.js';
import { Source } from '../project/source.js';
import type { ChangedFile, History } from './history.js';
import { Step, type Version } from './step.js';
import type { Search } from './timeline.js';

/** The old contents of files, each read and outlined once. */
export class Versions {
  private readonly texts = new Map<string, Bytes>();
  private readonly versions = new Map<string, Version>();

  constructor(private readonly project: Project) {}

  stepOf(files: ChangedFile[]): Step {
    const steps = files.map(({ path, before, after }) => ({
      path,
      before: this.versionOf(path, before),
      after: this.versionOf(path, after),
    }));
    return new Step(steps, this.project);
  }

  /** Runs a search until it ends, or needs a version that is not loaded. */
  advance<Value>(search: Search<Value>): IteratorResult<Version[], Value> {
    for (;;) {
      const next = search.next();
      if (next.done || next.value.some(({ id }) => id !== undefined && !this.texts.has(id))) return next;
    }
  }

  async load(versions: Version[], history: History): Promise<void> {
    const ids = [
      ...new Set(versions.flatMap(({ id }) => (id === undefined || this.texts.has(id) ? [] : id))),
    ];
    const texts = ids.length > 0 ? await history.read(ids) : [];
    ids.forEach((id, index) => this.texts.set(id, texts[index] ?? ''));
  }

  private versionOf(path: string, id: string | undefined): Version | undefined {
    if (id === undefined) return undefined;
    return cached(this.versions, `${id} ${path}`, () => ({
      id,
      source: new Source(path, this.project.layout.sideOf(path), true, () => this.texts.get(id)),
    }));
  }
}
