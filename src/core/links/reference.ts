import { foldCase, type Text } from '../bytes.js';
import type { Marker, Role, Target, TargetValue } from '../php/outline.js';
import { hasWordsBelow, wordsAfterTarget } from '../php/read-see-tags.js';
import { endpointLabel, labelOf, type Container, type Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import type { Resolution, Resolver } from './resolve.js';

// A reference is a marker with what it points at.

export interface Reference {
  readonly from: Endpoint;
  readonly marker: Marker;
  /** The marker's, except that in the comments style a test's `@see Cart::add()` is `covers` or `links`. */
  readonly role: Role;
  /** As written, less a `@see` tag's description. */
  readonly target: TargetValue;
  readonly resolution: Resolution;
}

/** The class that a reference names, if it is there. */
export const containerOf = ({ resolution }: Reference): Container | undefined =>
  'container' in resolution ? resolution.container : undefined;

export const endpointOf = ({ resolution }: Reference): Endpoint | undefined =>
  resolution.status === 'found' ? resolution.endpoint : undefined;

export const isStale = ({ resolution }: Reference): boolean =>
  resolution.status === 'found' && resolution.isStale === true;

/** Whether its target is not where it says: provably gone, or hidden by a parent or `__call` if it is. */
export const dangles = ({ resolution }: Reference): boolean =>
  resolution.status === 'gone' || (resolution.status === 'unverified' && resolution.doubt !== 'unlinkable');

/** Whether its class is missing, or cannot be seen and was never imported. */
export function mayHaveMoved(
  { classes }: Resolver,
  { target: { className, unimported } }: Pick<Reference, 'target'>,
): boolean {
  const { status } = classes.find(className);
  return status === 'gone' || (status === 'unseen' && unimported !== undefined && className.includes('\\'));
}

export const targetKey = ({ className, member }: Target): string =>
  member === undefined ? foldCase(className) : `${foldCase(className)}::${member}`;

/** The reference, and the others on its method or test that have the same name, such as its `@see` tag. */
export function withRepeats(
  { references }: { references: Map<Endpoint, Reference[]> },
  reference: Reference,
): Reference[] {
  const key = targetKey(reference.target);
  return (references.get(reference.from) ?? []).filter(
    ({ target }) => target.member === reference.target.member && targetKey(target) === key,
  );
}

/** A `@see` with a short class name, unless the project's formatter would shorten it again. */
export const needsFullName = (
  { project }: { project: Project },
  { marker, role, from, resolution }: Reference,
): boolean =>
  marker.form === 'see' &&
  role === 'see' &&
  from.node.type === 'method' &&
  resolution.status === 'found' &&
  !marker.isQualified &&
  !project.formatter.shortensTags &&
  project.settings.style === 'attributes';

/** A reference's target as it is written. */
export const writtenLabel = ({ target }: Reference): Text => labelOf(target.className, target.member);

/** What a reference points at, by its real name where it has one. */
export function targetLabel(reference: Reference): Text {
  const endpoint = endpointOf(reference);
  return endpoint
    ? endpointLabel(endpoint)
    : labelOf(containerOf(reference)?.name ?? reference.target.className, reference.target.member);
}

/** Whether a `@see` tag says more than its target, on its own line or below. */
export function hasDescription({ marker, target, from }: Reference): boolean {
  if (marker.form !== 'see') return false;
  const { text } = from.container.source;
  return wordsAfterTarget(text, marker, target.member) !== '' || hasWordsBelow(text, marker);
}
