import type { FoundLink } from './discover/discover.js';
import type { Draft } from './draft.js';
import type { Analysis } from './repair/analysis.js';
import { type ChangeGroup, type PlannedChange, plannedChangeOf } from './plans/change.js';
import { planConvert } from './plans/convert.js';
import { planDiscovered } from './plans/discover.js';
import { planPair } from './plans/pair.js';
import { preferencesOf } from './plans/preferences.js';
import { planRepair, planSync } from './plans/sync.js';
import type { Request } from './request.js';
import { memberOf } from './result/members.js';
import type { EditFilter } from './rewrite/apply-changes.js';

// One repair can show the next: a renamed test gains its `@see` tags once its link is two-way again.
const MOST_PASSES = 4;

export interface Limits {
  /** Limits the fix to the lines that can be reached. */
  accepts?: EditFilter;
  /** Is asked about each group of changes that must be made together. */
  wants?: (group: PlannedChange[]) => boolean;
}

/** Plans, edits and analyses again, until the command has nothing left to change. Returns the `links` that it wrote. */
export function applyPlans(
  draft: Draft,
  request: Request,
  links: FoundLink[],
  { accepts, wants }: Limits,
): FoundLink[] {
  const { command, repair } = request;
  const apply = (plan: (analysis: Analysis, request: Request) => ChangeGroup[], passes = 1) => {
    const wanted = (analysis: Analysis) =>
      plan(analysis, request).filter(
        (group) => group.length > 0 && (!wants || wants(group.map(plannedChangeOf))),
      );
    for (let pass = 0; pass < passes; pass++) if (!draft.apply(wanted, accepts)) break;
  };

  if (repair) apply(planRepair, MOST_PASSES);
  if (links.length > 0) apply(() => planDiscovered(links, preferencesOf(draft.project, request)));
  const edited = new Set(links.length > 0 ? draft.changes.map(({ on }) => JSON.stringify(on)) : []);
  const written = links.filter(({ test }) => edited.has(JSON.stringify(memberOf(test))));
  if (command === 'convert') apply(planConvert, MOST_PASSES);
  if (command === 'pair' || command === 'fix') apply(planPair);
  if (command === 'sync' || command === 'fix') apply(planSync, MOST_PASSES);
  return written;
}
