import type { Change, Unit } from '../commands/change.js';
import { withoutRepeats } from '../commands/repeats.js';
import type { Graph } from '../links/graph.js';
import { groupBy } from '../project/multimap.js';
import { Source } from '../project/source.js';
import { plansOf } from './end-plan.js';
import { rewrite } from './rewrite.js';
import { verify } from './verify.js';

/** Picks the units that can be delivered where not every line can be reached, as in a review. */
export interface Gate {
  /** Whether any edit to this file could still pass. */
  isOpenTo(path: string): boolean;
  /** Takes these new texts, by path, in place of those it took before; or none of them. */
  take(texts: Map<string, string>): boolean;
}

const sourceOf = ({ end }: Change): Source => end.holder.source;

/** The checked new files for a plan, and the changes that they hold. */
export function carryOut(graph: Graph, units: Unit[], gate?: Gate): { changes: Change[]; sources: Source[] } {
  const changes = withoutRepeats(graph, (gate ? passing(graph, units, gate) : units).flat());
  const sources = Array.from(groupBy(changes, sourceOf), ([source, inFile]) => {
    const plans = plansOf(inFile);
    const text = rewrite(graph, source, plans, !gate);
    const after = new Source(source.path, source.side, true, () => text);
    verify(source, after, plans);
    return after;
  });
  return { changes, sources };
}

function passing(graph: Graph, units: Unit[], gate: Gate): Unit[] {
  const taken = new Map<Source, Change[]>();
  return units.filter((unit) => {
    if (!unit.every((change) => gate.isOpenTo(sourceOf(change).path))) return false;
    const trial = Array.from(groupBy(unit, sourceOf), ([source, own]) => ({
      source,
      changes: [...(taken.get(source) ?? []), ...own],
    }));
    const textOf = (source: Source, changes: Change[]) =>
      rewrite(graph, source, plansOf(withoutRepeats(graph, changes)), false);
    if (!gate.take(new Map(trial.map(({ source, changes }) => [source.path, textOf(source, changes)]))))
      return false;
    for (const { source, changes } of trial) taken.set(source, changes);
    return true;
  });
}
