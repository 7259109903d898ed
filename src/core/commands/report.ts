import type { Analysis } from '../links/analysis.js';
import type { End, Holder } from '../project/holder.js';
import { groupBy } from '../project/multimap.js';
import { isPublicWithBody, linkedTests } from './coverage.js';
import { linkRows, type Party, type Row } from './inventory.js';
import { selects } from './request.js';
import { comparePaths } from './selection.js';

export interface ClassReport {
  holder: Holder;
  /** Each linked member, or the whole class, with its tests. */
  members: { method: Party; rows: Row[] }[];
  publicMethods: number;
  unlinked: End[];
}

export interface Report {
  /** Every class with a link or a public method, in order of path. */
  classes: ClassReport[];
  links: number;
  publicMethods: number;
  linkedMethods: number;
}

export function report(analysis: Analysis, path: string): Report {
  const { project } = analysis.graph;
  const rows = linkRows(analysis, path);
  const byClass = groupBy(rows, ({ method }) => method.holder);
  const testsOf = linkedTests(analysis);
  const selected = project.sources.filter((source) => source.side === 'production' && selects(path, source));
  const holders = new Set([...selected.flatMap((source) => project.holdersIn(source)), ...byClass.keys()]);

  const classes = Array.from(holders, (holder): ClassReport => {
    const byMember = groupBy(byClass.get(holder) ?? [], ({ method }) => method.end ?? method.member);
    const members = [...byMember.values()].flatMap((same) =>
      same[0] ? { method: same[0].method, rows: same } : [],
    );
    const methods = holder.source.isOwn ? holder.ends.filter(isPublicWithBody) : [];
    return {
      holder,
      members,
      publicMethods: methods.length,
      unlinked: methods.filter((end) => testsOf(end).length === 0),
    };
  })
    .filter(({ members, publicMethods }) => members.length + publicMethods > 0)
    .sort((a, b) => comparePaths(a.holder.source.path, b.holder.source.path));

  const publicMethods = classes.reduce((sum, entry) => sum + entry.publicMethods, 0);
  const unlinked = classes.reduce((sum, entry) => sum + entry.unlinked.length, 0);
  return { classes, links: rows.length, publicMethods, linkedMethods: publicMethods - unlinked };
}
