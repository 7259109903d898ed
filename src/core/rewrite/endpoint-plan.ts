import { cached, groupBy } from '../multimap.js';
import type { Marker, Method, PestTest, Target } from '../php/outline.js';
import { type Change, isWrittenAsTag, type NewLink } from '../plans/change.js';
import { withItem } from '../small-lists.js';

export interface Replacement {
  /** What the marker said; undefined for a placeholder. */
  was: Target | undefined;
  /** Empty if the marker just goes. */
  links: NewLink[];
  dropsDescription: boolean;
}

/** The changes to one method or test, by where they are written. */
export interface EndpointPlan {
  node: Method | PestTest;
  replaced: ReadonlyMap<Marker, Replacement>;
  added: NewLink[];
}

const NO_REPLACEMENTS: EndpointPlan['replaced'] = new Map();

export function plansOf(changes: Change[]): EndpointPlan[] {
  return Array.from(
    groupBy(changes, ({ endpoint }) => endpoint),
    ([{ node }, onEndpoint]) => planOf(node, onEndpoint),
  );
}

function planOf(node: Method | PestTest, changes: Change[]): EndpointPlan {
  let replaced: Map<Marker, Replacement> | undefined;
  let added: NewLink[] = [];
  for (const { old, next, dropsDescription = false } of changes) {
    const replacement =
      old &&
      cached((replaced ??= new Map<Marker, Replacement>()), old.marker, () => ({
        was: old.target,
        links: [],
        dropsDescription,
      }));
    // A link stands where its marker stood, unless it takes another form. A tag has room for one.
    const isInPlace =
      old &&
      next &&
      (isWrittenAsTag(next)
        ? old.marker.form === 'see' && !replacement?.links.length
        : next.role === old.marker.role);
    if (next && replacement && isInPlace) replacement.links.push(next);
    else if (next) added = withItem(added, next);
  }
  return { node, replaced: replaced ?? NO_REPLACEMENTS, added };
}

/** A rename leaves the class as the user typed it. */
export function keepsClass({ was, links: [link] }: Replacement): boolean {
  return (
    was !== undefined && link !== undefined && was.className === link.className && was.member !== link.member
  );
}
