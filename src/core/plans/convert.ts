// Rewrites a project's links in the other style, or removes them. The project is read in the comments style, which takes both.
import { type Link } from '../links/links.js';
import { isOwnNote } from '../links/link-tags.js';
import { containerOf, hasDescription, type Reference, targetKey } from '../links/reference.js';
import { takesLinkTag } from '../links/see-text.js';
import { inOrder, selectedLinks, selectedReferences, selects } from '../links/selection.js';
import type { Analysis } from '../repair/analysis.js';
import type { Request } from '../request.js';
import { asComment, markersOf, removal } from './as-comment.js';
import { type Change, type ChangeGroup, linkTo } from './change.js';
import { preferencesOf } from './preferences.js';
import { completeLink } from './sync.js';

export function planConvert(analysis: Analysis, request: Request): ChangeGroup[] {
  const { to, path } = request;
  if (to === 'none') return planRemoval(analysis, path);
  const links = inOrder(selectedLinks(analysis, path)).filter((link) => !analysis.held.has(link));
  const convert = to === 'comments' ? asComment : asAttributes;
  // A method that its class inherits from a framework has no side of its own.
  const inherited = selectedReferences(analysis, path).filter(
    (reference) =>
      reference.role !== 'see' &&
      (reference.marker.form === 'see') !== (to === 'comments') &&
      (reference.resolution.status === 'unverified' || reference.resolution.status === 'outside') &&
      containerOf(reference)?.source.isOwn &&
      reference.target.member !== undefined &&
      takesLinkTag(reference.from),
  );
  const convertInherited = (old: Reference): ChangeGroup => {
    const { className, member } = old.target;
    const next = { role: old.role, className, member, to: undefined, isTag: to === 'comments' };
    return [{ ...removal(old), old: hasDescription(old) ? undefined : old, next }];
  };
  return [...links.map((link) => convert(analysis, link, request)), ...inherited.map(convertInherited)];
}

function asAttributes(analysis: Analysis, link: Link, request: Request): ChangeGroup {
  const { method, test, onMethod, onTest } = link;
  const { graph } = analysis;
  const preferences = preferencesOf(graph.project, request);
  if (onTest?.marker.form === 'see') {
    if (!graph.resolver.canName(test, method.container.source)) return [];
    const next = {
      ...linkTo(method, onTest.role),
      className: containerOf(onTest)?.name ?? method.container.name,
    };
    return [
      ...(hasDescription(onTest) ? [] : [removal(onTest)]),
      { reason: 'converted', endpoint: test, next },
      ...(onMethod
        ? []
        : [{ reason: 'converted', endpoint: method, next: linkTo(test, 'tested-by') } as const]),
    ];
  }
  if (!onMethod && !onTest) return [];
  const tags = [...markersOf(analysis, method, test), ...markersOf(analysis, test, method)].filter(
    ({ marker }) => marker.form === 'see',
  );
  return [
    ...(request.seeTags === false ? tags.map(removal) : []),
    ...completeLink(analysis, link, preferences),
  ];
}

/** Every attribute, call and placeholder, and the `@see` tags that are links or repeat one. */
function planRemoval(analysis: Analysis, path: string): ChangeGroup[] {
  const { graph, pairs } = analysis;
  const repeats = new Set(
    pairs.flatMap(({ onMethod, onTest, seeOnMethod, seeOnTest }) =>
      (onMethod ?? onTest ?? (seeOnMethod && seeOnTest)) ? [seeOnMethod, seeOnTest] : [],
    ),
  );
  const repeatsBrokenLink = ({ from, target }: Reference) =>
    graph.references
      .get(from)
      ?.some((other) => other.marker.form !== 'see' && targetKey(other.target) === targetKey(target));
  const references = selectedReferences(analysis, path).filter(
    (reference) =>
      !hasDescription(reference) &&
      ((reference.role !== 'see' && !isOwnNote(graph, reference)) ||
        repeats.has(reference) ||
        repeatsBrokenLink(reference)),
  );
  const others = [...[...graph.placeholders.values()].flat(), ...graph.unreadableUses].flatMap(
    ({ endpoint, source, marker }): Change[] =>
      endpoint && selects(path, source) ? [{ reason: 'converted', endpoint, old: { marker } }] : [],
  );
  return [...references.map(removal), ...others].map((change) => [change]);
}
