import type { Graph } from '../links/graph.js';
import { fileNameOf } from '../project/file-set.js';
import type { Holder } from '../project/holder.js';
import { append } from '../project/multimap.js';

/** Says from which files a test runs: its own, and those of the classes and Pest files that inherit it. */
export class TestRunners {
  private cachedHeirs: Map<Holder, Holder[]> | undefined;

  constructor(private readonly graph: Graph) {}

  filesThatRun(holder: Holder): string[] {
    const { declared, source } = holder;
    const heirs = declared ? (this.heirs.get(holder) ?? []) : [];
    return heirs.length > 0 ? heirs.map((heir) => heir.source.path) : [source.path];
  }

  /** Each class with the concrete test classes and Pest files that are it, or descend from it. */
  private get heirs(): Map<Holder, Holder[]> {
    if (this.cachedHeirs) return this.cachedHeirs;
    const { project, resolver } = this.graph;
    const heirs = new Map<Holder, Holder[]>();
    for (const source of project.sources.filter(({ side }) => side === 'test')) {
      for (const heir of project.holdersIn(source)) {
        if (heir.declared?.isAbstract || fileNameOf(source.path) === 'Pest.php') continue;
        for (const ancestor of resolver.members.lineageOf(heir)) append(heirs, ancestor, heir);
      }
    }
    return (this.cachedHeirs = heirs);
  }
}
