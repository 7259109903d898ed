// Turns the markers on one method or test into references.
import { foldCase, type Bytes } from '../bytes.js';
import { groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Marker, SeeMarker, TargetValue } from '../php/outline.js';
import { wordsAfterTarget } from '../php/read-see-tags.js';
import type { Container, Endpoint } from '../project/container.js';
import { endsName } from '../project/pest-names.js';
import { withItem } from '../small-lists.js';
import { linkTag, SHARES_LINE, withKindsOfCalls } from './link-tags.js';
import { mayHaveMoved, type Reference } from './reference.js';
import type { Resolver } from './resolve.js';
import { takesLinkTag } from './see-text.js';

type TargetTag = SeeMarker & { value: TargetValue };

export function referencesOf(resolver: Resolver, from: Endpoint, markers: Marker[]): Reference[] {
  const { source } = from.container;
  const hasLinkTags = resolver.project.settings.style === 'comments';
  let links: Reference[] = [];
  let tags: TargetTag[] = [];
  for (const marker of markers) {
    const { value: target, role } = marker;
    if (target.type !== 'target') continue;
    if (marker.form !== 'see')
      links = withItem(links, { from, marker, role, target, resolution: resolver.resolve(target, source) });
    else if (hasLinkTags && marker.kind && takesLinkTag(from))
      links = links.concat(linkTag(resolver, from, marker, marker.kind, target));
    else tags = withItem(tags, marker as TargetTag);
  }
  if (hasLinkTags && resolver.project.settings.configuredStyle !== 'comments')
    links = withKindsOfCalls(links);
  if (tags.length === 0) return links;
  const doubtful = links.filter(({ resolution }) => resolution.status !== 'found');
  const named = doubtful.length > 0 ? byName(doubtful) : undefined;
  // Nothing of ours wrote a tag on a Pest test in the attributes style, so one that leads nowhere is left alone.
  const counts = (tag: Reference) =>
    hasLinkTags || from.node.type === 'method' || tag.resolution.status === 'found';
  return tags
    .map((tag) => seeReference(resolver, from, tag, named))
    .filter((tag): tag is Reference => tag !== undefined && counts(tag))
    .concat(links);
}

/** Undefined for the many `@see` tags that are documentation, and neither a link nor provably dangling. */
function seeReference(
  resolver: Resolver,
  from: Endpoint,
  marker: TargetTag,
  doubtfulLinks: LinksByName | undefined,
): Reference | undefined {
  const { source } = from.container;
  const { value, role } = marker;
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
      role,
      target: { ...value, member: counterpart.target.member },
      resolution: counterpart.resolution,
    };
    return status === 'gone' || status === 'unverified' ? shared : undefined;
  }

  const reference = { from, marker, role, target, resolution };
  const isDead =
    resolution.status === 'gone' && isProvablyDead(resolver, value, target, resolution.container);
  // No finding, but a class of that name on the other side may be what it means.
  const hasNamesake = () =>
    resolver.classes
      .withShortName(shortName(value.className))
      .some((other) => other.source.side !== source.side);
  if (
    !isDead &&
    (value.member !== undefined || value.unimported === undefined) &&
    mayHaveMoved(resolver, reference) &&
    hasNamesake()
  )
    return { ...reference, resolution: { status: 'unverified', doubt: 'unseen-class' } };
  switch (resolution.status) {
    case 'found':
      return isProse(value, resolution.container) ? undefined : reference;
    case 'broken':
      return resolution.source.side === source.side ? undefined : reference;
    case 'unverified': {
      // No finding, but the history may yet show that its method was renamed or deleted.
      const isLink =
        resolution.container?.source.isOwn === true && resolution.container.source.side !== source.side;
      return isLink && !wordsAfterTarget(source.text, marker, target.member) ? reference : undefined;
    }
    case 'gone':
      return isDead ? reference : undefined;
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
  { project }: Pick<Resolver, 'project'>,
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
  if (SHARES_LINE.test(text)) return false;
  if (container && !container.declared) return true;
  if (container && !/^test/i.test(text) && resolver.members.mayHaveUnseenMethods(container)) return false;
  if (container && resolver.members.mayBeField(container, target.member ?? '')) return false;
  const isMethodLike =
    /^(?:(?!class\b)[a-z_\x80-\xff][\w\x80-\xff]*(?![\w\x80-\xff*{[<-])|[A-Z][\w\x80-\xff]*\()/.test(text);
  return isMethodLike || (!container && isTest && !/^(?:\$|class\b|[A-Z\d_]+(?:\s|$))/.test(text));
}
