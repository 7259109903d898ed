import { foldCase } from '../bytes.js';
import type { Role } from '../php/outline.js';
import { containerOf, endpointOf, hasDescription, type Reference } from './reference.js';

// Markers on one method or test that say the same thing.

/**
 * Two markers say the same if they name one thing through one class. `ChildA::save` and `ChildB::save`
 * differ even where one parent declares both.
 */
export function statementKey(role: Role, className: string, member: string | undefined): string {
  return `${role === 'see' ? role : 'link'} ${foldCase(className)}${member === undefined ? '' : `::${member}`}`;
}

export function referenceKey(reference: Reference): string {
  const { role, target } = reference;
  const className = containerOf(reference)?.name ?? target.className;
  const endpoint = endpointOf(reference);
  // A trait's method and its alias are one declaration, but not one name.
  const isAlias =
    endpoint?.node.type === 'method' &&
    !foldCase(target.member ?? '').startsWith(foldCase(endpoint.node.name));
  return statementKey(role, className, isAlias ? target.member : (endpoint?.name ?? target.member));
}

/** A quick test, as most methods have a few links that plainly differ. */
export function mayRepeat(references: Reference[]): boolean {
  if (references.length > 16) return true;
  for (const a of references) {
    for (const b of references) {
      if (a !== b && endpointOf(a) === endpointOf(b) && (a.role === 'see') === (b.role === 'see'))
        return true;
    }
  }
  return false;
}

export function addDuplicates(references: Reference[], duplicates: Set<Reference>): void {
  const kept = new Map<string, Reference>();
  for (const reference of references) {
    const { status } = reference.resolution;
    if (status === 'gone' || (status === 'unverified' && reference.role === 'see')) continue;
    const key = referenceKey(reference);
    const first = kept.get(key);
    const [better, worse] =
      !first || preference(reference) > preference(first) ? [reference, first] : [first, reference];
    kept.set(key, better);
    if (worse && !hasDescription(worse)) duplicates.add(worse);
  }
}

/** Of two that say the same, the one to keep: `covers` over `links`, then the exact spelling. */
function preference(reference: Reference): number {
  const saysMore = reference.role === 'covers' || hasDescription(reference);
  return (saysMore ? 2 : 0) + (reference.target.member === endpointOf(reference)?.name ? 1 : 0);
}
