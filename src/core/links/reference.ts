import type { Text } from '../bytes.js';
import type { Marker, TargetValue } from '../php/outline.js';
import { endpointLabel, labelOf, type Container, type Endpoint } from '../project/container.js';
import type { Graph } from './graph.js';
import type { Resolution } from './resolve.js';

// A reference is a marker with what it points at.

export interface Reference {
  from: Endpoint;
  marker: Marker;
  /** As written, less a `@see` tag's description. */
  target: TargetValue;
  resolution: Resolution;
}

/** The class that a reference names, if it is there. */
export const containerOf = ({ resolution }: Reference): Container | undefined =>
  'container' in resolution ? resolution.container : undefined;

export const endpointOf = ({ resolution }: Reference): Endpoint | undefined =>
  resolution.status === 'found' ? resolution.endpoint : undefined;

export const isStale = ({ resolution }: Reference): boolean =>
  resolution.status === 'found' && resolution.isStale === true;

/** A `@see` with a short class name, unless the project's formatter would shorten it again. */
export const needsFullName = ({ project }: Graph, { marker, resolution }: Reference): boolean =>
  marker.form === 'see' &&
  resolution.status === 'found' &&
  !marker.isQualified &&
  !project.formatter.shortensTags;

/** A reference's target as it is written. */
export const writtenLabel = ({ target }: Reference): Text => labelOf(target.className, target.member);

/** What a reference points at, by its real name where it has one. */
export function targetLabel(reference: Reference): Text {
  const endpoint = endpointOf(reference);
  return endpoint
    ? endpointLabel(endpoint)
    : labelOf(containerOf(reference)?.name ?? reference.target.className, reference.target.member);
}

/** Whether a `@see` tag says more than its target. */
export function hasDescription({ marker, target, from }: Reference): boolean {
  if (marker.form !== 'see') return false;
  const nameEnd = marker.name.end + (target.member === undefined ? 0 : target.member.length + 2);
  return !/^(?:\(\))?$/.test(from.container.source.text.slice(nameEnd, marker.end));
}
