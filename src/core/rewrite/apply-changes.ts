import type { Bytes } from '../bytes.js';
import type { Graph } from '../links/graph.js';
import { groupBy } from '../multimap.js';
import type { Change, ChangeGroup } from '../plans/change.js';
import { withoutRepeats } from '../plans/repeats.js';
import type { Project } from '../project/project.js';
import { Source } from '../project/source.js';
import { plansOf } from './endpoint-plan.js';
import { rewrite } from './rewrite.js';
import { verify } from './verify.js';

/** Says whether these edits can be delivered together, where not every line can be reached, as in a review. */
export type EditFilter = (edits: { path: string; before: Bytes; after: Bytes }[]) => boolean;

interface Limit {
  accepts: EditFilter;
  /** The project before any pass edited it. */
  original: Project;
}

const sourceOf = ({ endpoint }: Change): Source => endpoint.container.source;

/** The checked new files for a plan, and the changes that they hold. Under a limit, imports are left alone. */
export function applyChanges(
  graph: Graph,
  groups: ChangeGroup[],
  limit?: Limit,
): { changes: Change[]; sources: Source[] } {
  const changes = withoutRepeats(graph, (limit ? acceptedGroups(graph, groups, limit) : groups).flat());
  const sources = Array.from(groupBy(changes, sourceOf), ([source, inFile]) => {
    const plans = plansOf(inFile);
    const text = rewrite(graph, source, plans, !limit);
    const after = new Source(source.path, source.side, true, () => text);
    verify(source, after, plans);
    return after;
  });
  return { changes, sources };
}

/** Takes the groups in order, each if the edits so far are still accepted with it. */
function acceptedGroups(graph: Graph, groups: ChangeGroup[], { accepts, original }: Limit): ChangeGroup[] {
  const editOf = ({ path }: Source, after: Bytes) => ({
    path,
    before: original.sourceAt(path)?.text ?? '',
    after,
  });
  const editedEarlier = graph.project.sources.filter((source) => source !== original.sourceAt(source.path));
  let taken = new Map(
    editedEarlier.map((source) => [source, { changes: [] as Change[], edit: editOf(source, source.text) }]),
  );
  return groups.filter((group) => {
    const trial = new Map(taken);
    for (const [source, own] of groupBy(group, sourceOf)) {
      const changes = [...(taken.get(source)?.changes ?? []), ...own];
      const text = rewrite(graph, source, plansOf(withoutRepeats(graph, changes)), false);
      trial.set(source, { changes, edit: editOf(source, text) });
    }
    if (!accepts(Array.from(trial.values(), ({ edit }) => edit))) return false;
    taken = trial;
    return true;
  });
}
