// References seen from both ends: which answer each other, and which say a thing twice.
import { fold, type Text } from '../php/bytes.js';
import type { Role } from '../php/outline.js';
import { type End, endLabel, type Holder, labelOf } from '../project/holder.js';
import { append, cached } from '../project/multimap.js';
import type { Graph } from './graph.js';
import type { Reference } from './references.js';

/** A method and a test that at least one marker joins. */
export interface Link {
  method: End;
  test: End;
  /** The attribute or Pest call on each side. A link to the other end's whole class counts. */
  onMethod: Reference | undefined;
  onTest: Reference | undefined;
  seeOnMethod: Reference | undefined;
  seeOnTest: Reference | undefined;
}

export interface Links {
  pairs: Link[];
  /** Links whose far end is not one method of ours: a whole class, or something outside the project. */
  loose: Reference[];
  duplicates: Set<Reference>;
}

export function linksOf(graph: Graph): Links {
  const links: Links = { pairs: [], loose: [], duplicates: new Set() };
  const byMethod = new Map<End, Map<End, Link>>();
  const toClasses = new Map<End, Reference[]>();
  for (const [from, references] of graph.references) {
    if (references.length > 1 && mayRepeat(references)) addDuplicates(references, links.duplicates);
    for (const reference of references) {
      const { resolution, marker } = reference;
      if (
        links.duplicates.has(reference) ||
        (resolution.status !== 'found' && resolution.status !== 'outside')
      )
        continue;
      if (resolution.status === 'outside' || !resolution.end) {
        links.loose.push(reference);
        if (resolution.status === 'found' && marker.form !== 'see') append(toClasses, from, reference);
        continue;
      }
      const isFromTest = from.holder.source.side === 'test';
      const method = isFromTest ? resolution.end : from;
      const test = isFromTest ? from : resolution.end;
      const link = cached(
        cached(byMethod, method, () => new Map<End, Link>()),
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
  const answer = (end: End, other: End): Reference | undefined => {
    const found = toClasses.get(end)?.find((reference) => {
      const holder = holderOf(reference);
      return holder && graph.resolver.members.descendsFrom(holder, other.holder);
    });
    answers.add(found);
    return found;
  };
  for (const link of links.pairs) {
    if (link.onMethod) link.onTest ??= answer(link.test, link.method);
    else if (link.onTest) link.onMethod = answer(link.method, link.test);
  }
  return { ...links, loose: links.loose.filter((reference) => !answers.has(reference)) };
}

/** The class that a reference names, if it is there. */
export const holderOf = ({ resolution }: Reference): Holder | undefined =>
  'holder' in resolution ? resolution.holder : undefined;

export const endOf = ({ resolution }: Reference): End | undefined =>
  resolution.status === 'found' ? resolution.end : undefined;

/** What a reference points at, by its real name where it has one. */
export function targetLabel(reference: Reference): Text {
  const end = endOf(reference);
  return end
    ? endLabel(end)
    : labelOf(holderOf(reference)?.name ?? reference.target.className, reference.target.member);
}

/** `tested-by` is a link that the test does not name yet, so that its kind is open. */
export const kindOf = ({ onTest, onMethod }: Link): Role => (onTest ?? onMethod)?.marker.role ?? 'see';

export const otherEnd = ({ method, test }: Link, end: End): End => (end === method ? test : method);

/** The reference that nothing answers, if the link is one-sided. */
export const unanswered = ({ onMethod, onTest }: Link): Reference | undefined =>
  onMethod && onTest ? undefined : (onMethod ?? onTest);

/** Whether a `@see` tag says more than its target. */
export function hasDescription({ marker, target, from }: Reference): boolean {
  if (marker.form !== 'see') return false;
  const nameEnd = marker.name.end + (target.member === undefined ? 0 : target.member.length + 2);
  return !/^(?:\(\))?$/.test(from.holder.source.text.slice(nameEnd, marker.end));
}

/**
 * Two markers say the same if they name one thing through one class. `ChildA::save` and `ChildB::save`
 * differ even where one parent declares both.
 */
export function statementKey(role: Role, className: string, member: string | undefined): string {
  return `${role === 'see' ? role : 'link'} ${fold(className)}${member === undefined ? '' : `::${member}`}`;
}

export function referenceKey(reference: Reference): string {
  const { marker, target } = reference;
  const className = holderOf(reference)?.name ?? target.className;
  const end = endOf(reference);
  // A trait's method and its alias are one declaration, but not one name.
  const isAlias = end?.node.type === 'method' && !fold(target.member ?? '').startsWith(fold(end.node.name));
  return statementKey(marker.role, className, isAlias ? target.member : (end?.name ?? target.member));
}

/** Spares the usual end, with a few links to different targets, the making of keys. */
function mayRepeat(references: Reference[]): boolean {
  if (references.length > 16) return true;
  for (const a of references) {
    for (const b of references) {
      if (a !== b && endOf(a) === endOf(b) && (a.marker.form === 'see') === (b.marker.form === 'see'))
        return true;
    }
  }
  return false;
}

function addDuplicates(references: Reference[], duplicates: Set<Reference>): void {
  const kept = new Map<string, Reference>();
  for (const reference of references) {
    if (reference.resolution.status === 'gone') continue;
    const key = referenceKey(reference);
    const first = kept.get(key);
    const [better, worse] =
      !first || worth(reference) > worth(first) ? [reference, first] : [first, reference];
    kept.set(key, better);
    if (worse && !hasDescription(worse)) duplicates.add(worse);
  }
}

/** Of two that say the same, the one to keep: `covers` over `links`, then the exact spelling. */
function worth(reference: Reference): number {
  const saysMore = reference.marker.role === 'covers' || hasDescription(reference);
  return (saysMore ? 2 : 0) + (reference.target.member === endOf(reference)?.name ? 1 : 0);
}
