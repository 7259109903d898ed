import type { Graph } from '../links/graph.js';
import { append } from '../multimap.js';
import type { Container } from '../project/container.js';
import { fileNameOf } from '../project/file-set.js';

/** Says from which files a test runs: its own, and those of the classes and Pest files that inherit it. */
export class TestRunners {
  private cachedSubclasses: Map<Container, Container[]> | undefined;

  constructor(private readonly graph: Graph) {}

  filesThatRun(container: Container): string[] {
    const { declared, source } = container;
    const subclasses = declared ? (this.subclasses.get(container) ?? []) : [];
    return subclasses.length > 0 ? subclasses.map((subclass) => subclass.source.path) : [source.path];
  }

  /** Each class with the concrete test classes and Pest files that are it, or descend from it. */
  private get subclasses(): Map<Container, Container[]> {
    if (this.cachedSubclasses) return this.cachedSubclasses;
    const { project, resolver } = this.graph;
    const subclasses = new Map<Container, Container[]>();
    for (const source of project.sources.filter(({ side }) => side === 'test')) {
      for (const subclass of project.containersIn(source)) {
        if (subclass.declared?.isAbstract || fileNameOf(source.path) === 'Pest.php') continue;
        for (const ancestor of resolver.members.lineageOf(subclass)) append(subclasses, ancestor, subclass);
      }
    }
    return (this.cachedSubclasses = subclasses);
  }
}
