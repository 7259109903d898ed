import type { Analysis } from '../repair/analysis.js';
import { comparePaths, selects } from '../links/selection.js';
import { groupBy } from '../multimap.js';
import { type Container, type Endpoint, isPublicWithBody } from '../project/container.js';
import { type LinkSide, type LinkRow, linkRows } from './link-rows.js';
import { linkedTests } from './linked-tests.js';

export interface ClassCoverage {
  container: Container;
  /** Each linked method, or the whole class, with its tests. */
  linked: { method: LinkSide; rows: LinkRow[] }[];
  publicMethods: Endpoint[];
  unlinked: Endpoint[];
}

/** Every class with a link or a public method, in order of path. */
export function coverageByClass(analysis: Analysis, path: string): ClassCoverage[] {
  const { project } = analysis.graph;
  const byClass = groupBy(linkRows(analysis, path), ({ method }) => method.container);
  const testsOf = linkedTests(analysis);
  const selected = project.sources.filter((source) => source.side === 'production' && selects(path, source));
  const containers = new Set([
    ...selected.flatMap((source) => project.containersIn(source)),
    ...byClass.keys(),
  ]);

  return Array.from(containers, (container): ClassCoverage => {
    const byMember = groupBy(byClass.get(container) ?? [], ({ method }) => method.endpoint ?? method.member);
    const methods = container.source.isOwn ? container.endpoints.filter(isPublicWithBody) : [];
    return {
      container,
      linked: [...byMember.values()].flatMap((rows) => (rows[0] ? { method: rows[0].method, rows } : [])),
      publicMethods: methods,
      unlinked: methods.filter((method) => testsOf(method).length === 0),
    };
  })
    .filter(({ linked, publicMethods }) => linked.length + publicMethods.length > 0)
    .sort((a, b) => comparePaths(a.container.source.path, b.container.source.path));
}

export function methodTotals(classes: ClassCoverage[]): { publicMethods: number; linkedMethods: number } {
  const publicMethods = classes.reduce((sum, entry) => sum + entry.publicMethods.length, 0);
  const unlinked = classes.reduce((sum, entry) => sum + entry.unlinked.length, 0);
  return { publicMethods, linkedMethods: publicMethods - unlinked };
}
