import type { Marker, Role, Target } from '../php/outline.js';
import { type Endpoint, endpointLabel, labelOf } from '../project/container.js';

/** One marker going, coming or both, on one method or test. Several changes may replace the same marker. */
export interface Change {
  reason: 'paired' | 'added' | 'repaired' | 'pruned' | 'converted';
  endpoint: Endpoint;
  /** `target` is undefined for a placeholder. */
  old?: { marker: Marker; target?: Target } | undefined;
  next?: NewLink | undefined;
  /** The description of a tag that goes stays as plain text, unless this is set. */
  dropsDescription?: boolean;
  /** The placeholder that it pairs. */
  placeholder?: string;
  /** For a pruned link: the other end, if both may only have been renamed. */
  mayBeRenameOf?: Endpoint | undefined;
}

export interface NewLink extends Target {
  role: Role;
  /** Undefined for a link to a whole class. */
  to: Endpoint | undefined;
  /** It is written as `@see Cart::add()`, in the comments style. */
  isTag?: boolean;
  /** The words that followed its placeholder in a tag, with the space before them. */
  description?: string | undefined;
}

export const isWrittenAsTag = ({ role, isTag }: NewLink): boolean => role === 'see' || isTag === true;

/** The changes for one placeholder or one link. They are made together or not at all. */
export type ChangeGroup = Change[];

export const linkTo = (to: Endpoint, role: Role): NewLink => ({
  role,
  className: to.container.name,
  member: to.name,
  to,
});

/** A change by full names alone, so that it is the same in two commits whose lines and imports differ. */
export interface PlannedChange {
  reason: Change['reason'];
  role: Role;
  file: string;
  /** The method or test that it is on. */
  on: string;
  was: string | undefined;
  now: string | undefined;
}

export function plannedChangeOf({ reason, endpoint, old, next, placeholder }: Change): PlannedChange {
  return {
    reason,
    role: (next ?? old?.marker)?.role ?? 'see',
    file: endpoint.container.source.path,
    on: endpointLabel(endpoint),
    was: old?.target ? labelOf(old.target.className, old.target.member) : placeholder,
    now: next && labelOf(next.className, next.member),
  };
}
