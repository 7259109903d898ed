// Plans, edits and analyses again, until the command has nothing left to change.
import type { Discovery } from './discover/discover.js';
import { analyse, type Analysis } from './links/analysis.js';
import type { Past } from './links/past.js';
import type { ChangeGroup } from './plans/change.js';
import { planDiscovered } from './plans/discover.js';
import { planPair } from './plans/pair.js';
import { preferencesOf } from './plans/preferences.js';
import { planRepair, planSync } from './plans/sync.js';
import type { Request } from './request.js';
import { showChange } from './result/changes.js';
import type { ShownChange } from './result/result.js';
import { applyChanges, type EditFilter } from './rewrite/apply-changes.js';

type Planner = (analysis: Analysis, request: Request) => ChangeGroup[];

// One repair can show the next: a renamed test gains its `@see` tags once its link is two-way again.
const MOST_SYNC_PASSES = 4;

export function applyPlans(
  first: Analysis,
  request: Request,
  {
    past,
    discovery,
    accepts,
  }: { past: Past; discovery: Discovery | undefined; accepts: EditFilter | undefined },
): { analysis: Analysis; changes: ShownChange[] } {
  const original = first.graph.project;
  let analysis = first;
  let changes: ShownChange[] = [];
  for (const { plan, passes } of plannersFor(request, discovery)) {
    for (let pass = 0; pass < passes; pass++) {
      const { graph } = analysis;
      const applied = applyChanges(graph, plan(analysis, request), accepts && { accepts, original });
      if (applied.changes.length === 0) break;
      changes = changes.concat(applied.changes.map((change) => showChange(change, original)));
      analysis = analyse(graph.project.with(applied.sources), past);
    }
  }
  return { analysis, changes };
}

function plannersFor(
  { command, repair }: Request,
  discovery: Discovery | undefined,
): { plan: Planner; passes: number }[] {
  const planners = repair ? [{ plan: planRepair, passes: 1 }] : [];
  if (discovery)
    planners.push({
      plan: ({ graph }, request) => planDiscovered(discovery, preferencesOf(graph.project, request)),
      passes: 1,
    });
  if (command === 'pair' || command === 'fix') planners.push({ plan: planPair, passes: 1 });
  if (command === 'sync' || command === 'fix') planners.push({ plan: planSync, passes: MOST_SYNC_PASSES });
  return planners;
}
