import type { Bytes } from '../bytes.js';
import type { Graph } from '../links/graph.js';
import { groupBy } from '../multimap.js';
import type { Marker } from '../php/outline.js';
import type { Change, ChangeGroup } from '../plans/change.js';
import { withoutRepeats } from '../plans/repeats.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { plansOf } from './endpoint-plan.js';
import { rewrite, type RewriteContext } from './rewrite.js';
import { verify } from './verify.js';

/** Says whether these edits can be delivered together, where not every line can be reached, as in a review. */
export type EditFilter = (edits: { path: string; before: Bytes; after: Bytes }[]) => boolean;

export interface Limit {
  accepts: EditFilter;
  /** The project before any pass edited it. */
  original: Project;
}

const sourceOf = ({ endpoint }: Change): Source => endpoint.container.source;

/** The changes of a plan that are to be made. */
export const selectChanges = (graph: Graph, groups: ChangeGroup[], limit: Limit | undefined): Change[] =>
  withoutRepeats(graph, (limit ? acceptedGroups(graph, groups, limit) : groups).flat());

/** The checked new files, each with its changes as `show` describes them while the old text is at hand. */
export function applyChanges<Shown>(
  context: RewriteContext,
  changes: Change[],
  mayEditImports: boolean,
  show: (change: Change, text: Bytes, markers: Marker[]) => Shown,
): { source: Source; changes: Shown[] }[] {
  return Array.from(groupBy(changes, sourceOf), ([source, inFile]) =>
    source.whileRead(() => {
      const plans = plansOf(inFile);
      const after = source.withText(rewrite(context, source, plans, mayEditImports));
      const written = verify(source, after, plans);
      return {
        source: after,
        changes: inFile.map((change) => show(change, after.text, written.get(change.endpoint.node) ?? [])),
      };
    }),
  );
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
