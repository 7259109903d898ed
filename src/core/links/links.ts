// References seen from both ends: which answer each other, and which say a thing twice.
import { foldCase, type Text } from '../bytes.js';
import { append, cached } from '../multimap.js';
import type { Role } from '../php/outline.js';
import { type Container, type Endpoint, endpointLabel, labelOf } from '../project/container.js';
import type { Graph } from './graph.js';
import type { Reference } from './references.js';

/** A method and a test that at least one marker joins. */
export interface Link {
  method: Endpoint;
  test: Endpoint;
  /** The attribute or Pest call on each side. A link to the other end's whole class counts. */
  onMethod: Reference | undefined;
  onTest: Reference | undefined;
  seeOnMethod: Reference | undefined;
  seeOnTest: Reference | undefined;
}

export interface Links {
  pairs: Link[];
  /** Links whose far end is not one method of ours: a whole class, or something outside the project. */
  unpaired: Reference[];
  duplicates: Set<Reference>;
}

export function linksOf(graph: Graph): Links {
  const links: Links = { pairs: [], unpaired: [], duplicates: new Set() };
  const byMethod = new Map<Endpoint, Map<Endpoint, Link>>();
  const toClasses = new Map<Endpoint, Reference[]>();
  for (const [from, references] of graph.references) {
    if (references.length > 1 && mayRepeat(references)) addDuplicates(references, links.duplicates);
    for (const reference of references) {
      const { resolution, marker } = reference;
      if (
        links.duplicates.has(reference) ||
        (resolution.status !== 'found' && resolution.status !== 'outside')
      )
        continue;
      if (resolution.status === 'outside' || !resolution.endpoint) {
        links.unpaired.push(reference);
        if (resolution.status === 'found' && marker.form !== 'see') append(toClasses, from, reference);
        continue;
      }
      const isFromTest = from.container.source.side === 'test';
      const method = isFromTest ? resolution.endpoint : from;
      const test = isFromTest ? from : resolution.endpoint;
      const link = cached(
        cached(byMethod, method, () => new Map<Endpoint, Link>()),
        test,
        () => {
          const made = {
            method,
            test,
            onMethod: undefined,
            onTest: undefined,
            seeOnMethod: undefined,
            seeOnTest: undefined,
          };
          links.pairs.push(made);
          return made;
        },
      );
      if (marker.form === 'see') link[isFromTest ? 'seeOnTest' : 'seeOnMethod'] ??= reference;
      else link[isFromTest ? 'onTest' : 'onMethod'] ??= reference;
    }
  }
  if (toClasses.size === 0) return links;

  const answers = new Set<Reference | undefined>();
  const answer = (endpoint: Endpoint, other: Endpoint): Reference | undefined => {
    const found = toClasses.get(endpoint)?.find((reference) => {
      const container = containerOf(reference);
      return container && graph.resolver.members.descendsFrom(container, other.container);
    });
    answers.add(found);
    return found;
  };
  for (const link of links.pairs) {
    if (link.onMethod) link.onTest ??= answer(link.test, link.method);
    else if (link.onTest) link.onMethod = answer(link.method, link.test);
  }
  return { ...links, unpaired: links.unpaired.filter((reference) => !answers.has(reference)) };
}

/** The class that a reference names, if it is there. */
export const containerOf = ({ resolution }: Reference): Container | undefined =>
  'container' in resolution ? resolution.container : undefined;

export const endpointOf = ({ resolution }: Reference): Endpoint | undefined =>
  resolution.status === 'found' ? resolution.endpoint : undefined;

export const isStale = ({ resolution }: Reference): boolean =>
  resolution.status === 'found' && resolution.isStale === true;

/** A `@see` with a short class name, unless the project's formatter would shorten it again. */
export const needsFullName = ({ project }: Graph, { marker, from, resolution }: Reference): boolean =>
  marker.form === 'see' &&
  resolution.status === 'found' &&
  from.container.source.text[marker.name.start] !== '\\' &&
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

/** `tested-by` is a link that the test does not name yet, so that its kind is open. */
export const kindOf = ({ onTest, onMethod }: Link): Role => (onTest ?? onMethod)?.marker.role ?? 'see';

export const otherEndpoint = ({ method, test }: Link, endpoint: Endpoint): Endpoint =>
  endpoint === method ? test : method;

/** The reference that nothing answers, if the link is one-sided. */
export const oneSidedReference = ({ onMethod, onTest }: Link): Reference | undefined =>
  onMethod && onTest ? undefined : (onMethod ?? onTest);

/** Whether a `@see` tag says more than its target. */
export function hasDescription({ marker, target, from }: Reference): boolean {
  if (marker.form !== 'see') return false;
  const nameEnd = marker.name.end + (target.member === undefined ? 0 : target.member.length + 2);
  return !/^(?:\(\))?$/.test(from.container.source.text.slice(nameEnd, marker.end));
}

/**
 * Two markers say the same if they name one thing through one class. `ChildA::save` and `ChildB::save`
 * differ even where one parent declares both.
 */
export function statementKey(role: Role, className: string, member: string | undefined): string {
  return `${role === 'see' ? role : 'link'} ${foldCase(className)}${member === undefined ? '' : `::${member}`}`;
}

export function referenceKey(reference: Reference): string {
  const { marker, target } = reference;
  const className = containerOf(reference)?.name ?? target.className;
  const endpoint = endpointOf(reference);
  // A trait's method and its alias are one declaration, but not one name.
  const isAlias =
    endpoint?.node.type === 'method' &&
    !foldCase(target.member ?? '').startsWith(foldCase(endpoint.node.name));
  return statementKey(marker.role, className, isAlias ? target.member : (endpoint?.name ?? target.member));
}

/** Spares the usual end, with a few links to different targets, the making of keys. */
function mayRepeat(references: Reference[]): boolean {
  if (references.length > 16) return true;
  for (const a of references) {
    for (const b of references) {
      if (
        a !== b &&
        endpointOf(a) === endpointOf(b) &&
        (a.marker.form === 'see') === (b.marker.form === 'see')
      )
        return true;
    }
  }
  return false;
}

function addDuplicates(references: Reference[], duplicates: Set<Reference>): void {
  const kept = new Map<string, Reference>();
  for (const reference of references) {
    const { status } = reference.resolution;
    if (status === 'gone' || (status === 'unverified' && reference.marker.form === 'see')) continue;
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
  const saysMore = reference.marker.role === 'covers' || hasDescription(reference);
  return (saysMore ? 2 : 0) + (reference.target.member === endpointOf(reference)?.name ? 1 : 0);
}
