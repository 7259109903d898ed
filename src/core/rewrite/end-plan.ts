import type { Change, NewLink } from '../commands/change.js';
import type { Marker, Method, PestTest, Target } from '../php/outline.js';
import { cached, groupBy } from '../project/multimap.js';

export interface Replacement {
  /** What the marker said; undefined for a placeholder. */
  was: Target | undefined;
  /** Empty if the marker just goes. */
  links: NewLink[];
}

/** The changes to one method or test, by where they are written. */
export interface EndPlan {
  node: Method | PestTest;
  replaced: Map<Marker, Replacement>;
  added: NewLink[];
}

export function plansOf(changes: Change[]): EndPlan[] {
  return Array.from(
    groupBy(changes, ({ end }) => end),
    ([{ node }, onEnd]) => {
      const plan: EndPlan = { node, replaced: new Map(), added: [] };
      for (const { old, next } of onEnd) {
        const replacement = old && cached(plan.replaced, old.marker, () => ({ was: old.target, links: [] }));
        // `@@name` is the one case where the link does not stand where its marker stood.
        if (next) (replacement && next.role === old.marker.role ? replacement.links : plan.added).push(next);
      }
      return plan;
    },
  );
}

/** A rename leaves the class as the user typed it. */
export function keepsClass({ was, links: [link] }: Replacement): boolean {
  return (
    was !== undefined && link !== undefined && was.className === link.className && was.member !== link.member
  );
}
