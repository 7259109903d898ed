// Turns the markers on one method or test into references.
import { foldCase, type Bytes } from '../bytes.js';
import { groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Marker, SeeMarker, TargetValue } from '../php/outline.js';
import type { Container, Endpoint } from '../project/container.js';
import { endsName } from '../project/pest-names.js';
import { withItem } from '../small-lists.js';
import type { Graph } from './graph.js';
import { movedTarget } from './moved.js';
import { hasDescription, type Reference } from './reference.js';
import type { Resolver } from './resolve.js';

export function referencesOf(resolver: Resolver, from: Endpoint, markers: Marker[]): Reference[] {
  let links: Reference[] = [];
  let tags: SeeMarker[] = [];
  for (const marker of markers) {
    if (marker.form === 'see') tags = withItem(tags, marker);
    else if (marker.value.type === 'target') {
      const target = marker.value;
      const direct = resolver.resolve(target, from.container.source);
      const resolution =
        direct.status === 'found'
          ? direct
          : (movedTarget(resolver, from, target, direct, () => target)?.resolution ?? direct);
      links = withItem(links, { from, marker, target, resolution });
    }
  }
  if (tags.length === 0) return links;
  const doubtful = links.filter(({ resolution }) => resolution.status !== 'found' || resolution.isStale);
  const named = doubtful.length > 0 ? byName(doubtful) : undefined;
  return tags
    .map((tag) => seeReference(resolver, from, tag, named))
    .filter((tag) => tag !== undefined)
    .concat(links);
}

/** Undefined for the many `@see` tags that are documentation, and neither a link nor provably dangling. */
function seeReference(
  resolver: Resolver,
  from: Endpoint,
  marker: SeeMarker,
  doubtfulLinks: LinksByName | undefined,
): Reference | undefined {
  const { source } = from.container;
  const { value } = marker;
  const lookup = resolver.classes.find(value.className);
  const container = lookup.status === 'found' ? resolver.nearest(lookup.containers, source)[0] : undefined;
  const target = resolver.withoutDescription(value, container);
  const resolution = resolver.resolve(target, source);

  // A tag that repeats a link beside it shares that link's fate. Otherwise "adds twice", once
  // deleted, would be read as the test "adds" with a description.
  const counterpart = repeatedLink(value, doubtfulLinks);
  const matched = resolution.status === 'found' ? (target.member?.length ?? 0) : -1;
  if (counterpart && (counterpart.target.member?.length ?? 0) > matched) {
    const { status } = counterpart.resolution;
    const shared = {
      from,
      marker,
      target: { ...value, member: counterpart.target.member },
      resolution: counterpart.resolution,
    };
    return status === 'found' || status === 'gone' || status === 'unverified' ? shared : undefined;
  }

  if (resolution.status !== 'found' && (value.member !== undefined || value.unimported === undefined)) {
    const moved = movedTarget(resolver, from, target, resolution, (to) =>
      resolver.withoutDescription(value, to),
    );
    if (moved?.resolution.status === 'found') return { from, marker, ...moved };
  }
  const reference = { from, marker, target, resolution };
  switch (resolution.status) {
    case 'found':
      return isProse(value, resolution.container) ? undefined : reference;
    case 'broken':
      return resolution.source.side === source.side ? undefined : reference;
    case 'unverified': {
      // No finding, but the history may yet show that its method was renamed or deleted.
      const isLink =
        resolution.container?.source.isOwn === true && resolution.container.source.side !== source.side;
      return isLink && !hasDescription(reference) ? reference : undefined;
    }
    case 'gone':
      return isProvablyDead(resolver, value, target, resolution.container) ? reference : undefined;
    default:
      return undefined;
  }
}

/** The link whose name is the longest that the tag's text begins with. */
function repeatedLink(
  { className, member: text }: TargetValue,
  links: LinksByName | undefined,
): Reference | undefined {
  if (!links) return undefined;
  if (text === undefined) return links.byName.get(nameKey(className, undefined))?.[0];
  for (const length of links.lengths) {
    const counterpart =
      endsName(text, length) && links.byName.get(nameKey(className, text.slice(0, length)))?.[0];
    if (counterpart) return counterpart;
  }
  return undefined;
}

interface LinksByName {
  byName: Map<string, Reference[]>;
  /** Of the members' names, longest first. */
  lengths: number[];
}

const nameKey = (className: string, member: string | undefined): string =>
  `${foldCase(className)}::${member ?? ''}`;

function byName(links: Reference[]): LinksByName {
  return {
    byName: groupBy(links, ({ target }) => nameKey(target.className, target.member)),
    lengths: [...new Set(links.map(({ target }) => target.member?.length ?? 0))].sort((a, b) => b - a),
  };
}

const looksLikeTest = (className: Bytes): boolean => /(?:Test|Cest)$|(?:^|\\)Tests?\\/.test(className);

/** A dead `@see` from production code to production code. It was never a link. */
export function isDeadDocumentation(
  { project }: Graph,
  { from, marker, target, resolution }: Reference,
): boolean {
  if (marker.form !== 'see' || resolution.status !== 'gone' || from.container.source.side === 'test')
    return false;
  if (resolution.container) return resolution.container.source.side === 'production';
  const { layout } = project;
  const paths = layout.expectedPaths(target.className);
  return paths.length > 0 && !target.className.endsWith('Test')
    ? paths.every((path) => layout.sideOf(path) === 'production')
    : !looksLikeTest(target.className);
}

/** "@see cart rules" is a sentence, even where there is a class Cart. */
function isProse({ member, unimported, className }: TargetValue, container: Container): boolean {
  return (
    member === undefined && unimported !== undefined && shortName(className) !== shortName(container.name)
  );
}

function isProvablyDead(
  resolver: Resolver,
  tag: TargetValue,
  target: TargetValue,
  container: Container | undefined,
): boolean {
  const { className, member: text, unimported } = tag;
  const isTest = container ? container.source.side === 'test' : looksLikeTest(className);
  // A class in no namespace may be an extension's, or an alias that a framework registers.
  if (!container && (unimported !== undefined || (!className.includes('\\') && !isTest))) return false;
  if (text === undefined) {
    const { classes } = resolver;
    return (
      !classes.namespaces.includes(className) && !classes.declaresFunctionOrConstant(shortName(className))
    );
  }
  // The rest of the line may be another tag or another target, which would go with it.
  if (/\s@[a-z]|[\s,]\\?[A-Z][\w\\]*::/.test(text)) return false;
  if (container && !container.declared) return true;
  if (container && !/^test/i.test(text) && resolver.members.mayHaveUnseenMethods(container)) return false;
  if (container && resolver.members.mayBeField(container, target.member ?? '')) return false;
  const isMethodLike =
    /^(?:(?!class\b)[a-z_\x80-\xff][\w\x80-\xff]*(?![\w\x80-\xff*{[<-])|[A-Z][\w\x80-\xff]*\()/.test(text);
  return isMethodLike || (!container && isTest && !/^(?:\$|class\b|[A-Z\d_]+(?:\s|$))/.test(text));
}
