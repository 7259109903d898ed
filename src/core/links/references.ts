// Turns the markers on one method or test into references: a marker with what it points at.
import { fold } from '../php/bytes.js';
import { extended } from '../php/compact.js';
import { shortName } from '../php/names.js';
import type { Marker, SeeMarker, TargetValue } from '../php/outline.js';
import type { End, Holder } from '../project/holder.js';

import { endsName } from '../project/pest-names.js';
import type { Found, Resolution, Resolver } from './resolve.js';

export interface Reference {
  from: End;
  marker: Marker;
  /** As written, less a `@see` tag's description. */
  target: TargetValue;
  resolution: Resolution;
}

export function referencesOf(resolver: Resolver, from: End, markers: Marker[]): Reference[] {
  let links: Reference[] = [];
  let tags: SeeMarker[] = [];
  for (const marker of markers) {
    if (marker.form === 'see') tags = extended(tags, marker);
    else if (marker.value.type === 'target') {
      const target = marker.value;
      const direct = resolver.resolve(target, from.holder.source);
      const resolution =
        direct.status === 'found'
          ? direct
          : (movedTarget(resolver, from, target, direct, () => target)?.resolution ?? direct);
      links = extended(links, { from, marker, target, resolution });
    }
  }
  if (tags.length === 0) return links;
  const doubtful = links.filter(({ resolution }) => resolution.status !== 'found' || resolution.isStale);
  return tags
    .map((tag) => seeReference(resolver, from, tag, doubtful))
    .filter((tag) => tag !== undefined)
    .concat(links);
}

/** Undefined for the many `@see` tags that are documentation, and neither a link nor provably dangling. */
function seeReference(
  resolver: Resolver,
  from: End,
  marker: SeeMarker,
  doubtfulLinks: Reference[],
): Reference | undefined {
  const { source } = from.holder;
  const { value } = marker;
  const lookup = resolver.classes.find(value.className);
  const holder = lookup.status === 'found' ? resolver.nearest(lookup.holders, source)[0] : undefined;
  const target = resolver.withoutDescription(value, holder);
  const resolution = resolver.resolve(target, source);

  // A tag that repeats a link beside it shares that link's fate. Otherwise "adds twice", once
  // deleted, would be read as the test "adds" with a description.
  const twin = twinOf(value, doubtfulLinks);
  const matched = resolution.status === 'found' ? (target.member?.length ?? 0) : -1;
  if (twin && (twin.target.member?.length ?? 0) > matched) {
    const { status } = twin.resolution;
    const shared = {
      from,
      marker,
      target: { ...value, member: twin.target.member },
      resolution: twin.resolution,
    };
    return status === 'found' || status === 'gone' ? shared : undefined;
  }

  if (resolution.status !== 'found' && (value.member !== undefined || value.unimported === undefined)) {
    const moved = movedTarget(resolver, from, target, resolution, (to) =>
      resolver.withoutDescription(value, to),
    );
    if (moved) return { from, marker, ...moved };
  }
  const reference = { from, marker, target, resolution };
  switch (resolution.status) {
    case 'found':
      return isProse(value, resolution.holder) ? undefined : reference;
    case 'broken':
      return resolution.source.side === source.side ? undefined : reference;
    case 'gone':
      return isDangling(resolver, value, target, resolution.holder) ? reference : undefined;
    default:
      return undefined;
  }
}

function twinOf({ className, member: text }: TargetValue, links: Reference[]): Reference | undefined {
  if (links.length === 0) return undefined;
  const length = ({ target }: Reference) => target.member?.length ?? 0;
  return links
    .filter(({ target: { member } }) =>
      member === undefined || text === undefined
        ? member === text
        : text.startsWith(member) && endsName(text, member.length),
    )
    .filter(({ target }) => fold(target.className) === fold(className))
    .sort((a, b) => length(b) - length(a))[0];
}

/** "@see cart rules" is a sentence, even where there is a class Cart. */
function isProse({ member, unimported, className }: TargetValue, holder: Holder): boolean {
  return member === undefined && unimported !== undefined && shortName(className) !== shortName(holder.name);
}

function isDangling(
  resolver: Resolver,
  tag: TargetValue,
  target: TargetValue,
  holder: Holder | undefined,
): boolean {
  const { className, member: text, unimported } = tag;
  const isTest = holder ? holder.source.side === 'test' : /Test$|(?:^|\\)Tests?\\/.test(className);
  // A class in no namespace may be an extension's, or an alias that a framework registers.
  if (!holder && (unimported !== undefined || (!className.includes('\\') && !isTest))) return false;
  if (text === undefined) {
    const { classes } = resolver;
    return !classes.isNamespace(className) && !classes.declaresFunctionOrConstant(shortName(className));
  }
  if (holder && !holder.declared) return true;
  if (holder && resolver.members.mayBeField(holder, target.member ?? '')) return false;
  const isMethodLike =
    /^(?:(?!class\b)[a-z_\x80-\xff][\w\x80-\xff]*(?![\w\x80-\xff*{[<-])|[A-Z][\w\x80-\xff]*\()/.test(text);
  return isMethodLike || (!holder && isTest && !/^(?:\$|class\b|[A-Z\d_]+(?:\s|$))/.test(text));
}

/** The one class on the other side that a name which leads nowhere must mean. */
function movedTarget(
  resolver: Resolver,
  from: End,
  written: TargetValue,
  direct: Resolution,
  targetIn: (holder: Holder) => TargetValue,
): { target: TargetValue; resolution: Found } | undefined {
  const isGone = direct.status === 'gone' && !direct.holder;
  // Unless it was never imported, a name that we cannot see may well be a dependency's.
  const isUnseen = direct.status === 'unverified' && !direct.holder && written.className.includes('\\');
  if (!isGone && !(isUnseen && written.unimported !== undefined)) return undefined;

  const [candidate, rival] = resolver.classes
    .withShortName(shortName(written.className))
    .flatMap((holder) => {
      const target = targetIn(holder);
      const resolution = resolver.resolveIn(holder, target.member, from.holder.source);
      return resolution.status === 'found' ? [{ target, resolution: { ...resolution, isStale: true } }] : [];
    });
  if (!candidate || rival) return undefined;
  const { holder, end } = candidate.resolution;
  const typed = written.unimported;
  const wasNeverImported =
    typed !== undefined && (!typed.includes('\\') || holder.keys.includes(fold(typed)));
  const linksBack = () => (end ? [end] : holder.ends).some((other) => pointsAt(resolver, other, from));
  return wasNeverImported || (isGone && linksBack()) ? candidate : undefined;
}

/** By its short name too, if need be, as both classes may have moved at once. */
function pointsAt(resolver: Resolver, other: End, end: End): boolean {
  const { source } = other.holder;
  return other.node.markers.some(({ form, value }) => {
    if (value.type !== 'target') return false;
    const lookup = resolver.classes.find(value.className);
    const hasMoved =
      lookup.status === 'gone' && fold(shortName(value.className)) === fold(shortName(end.holder.name));
    const holders =
      lookup.status === 'found' ? resolver.nearest(lookup.holders, source) : hasMoved ? [end.holder] : [];
    return holders.some((holder) => {
      const { member } = form === 'see' ? resolver.withoutDescription(value, holder) : value;
      const resolution = resolver.resolveIn(holder, member, source);
      if (resolution.status !== 'found') return false;
      return resolution.end ? resolution.end === end : resolver.members.descendsFrom(holder, end.holder);
    });
  });
}
