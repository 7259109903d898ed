import { isAwaitingRepair, type Analysis } from '../repair/analysis.js';
import { referenceKey } from '../links/duplicates.js';
import type { Link } from '../links/links.js';
import { containerOf, endpointOf, isStale, needsFullName, type Reference } from '../links/reference.js';
import type { Repair } from '../repair/proposal.js';
import { fitsInDocblock } from '../links/see-text.js';
import { inOrder, selectedLinks, selectedReferences } from '../links/selection.js';
import { groupBy } from '../multimap.js';
import { isClassName } from '../php/names.js';
import type { Role } from '../php/outline.js';
import type { Endpoint } from '../project/container.js';
import type { Request } from '../request.js';
import { withItem } from '../small-lists.js';
import { asComment } from './as-comment.js';
import { linkTo, type Change, type ChangeGroup } from './change.js';
import { preferencesOf, undecidedKinds, type Preferences } from './preferences.js';

/** `validate --fix`: stale names and short `@see` tags. */
export function planRepair(analysis: Analysis, { path }: Request): ChangeGroup[] {
  const references = selectedReferences(analysis, path);
  return groupsOf(
    references.filter((reference) => isStale(reference) || needsFullName(analysis.graph, reference)),
    requalify,
  );
}

/** Repairs names, follows renames, writes the missing sides and, if asked, prunes. */
export function planSync(analysis: Analysis, request: Request): ChangeGroup[] {
  const { repairs, duplicates, held, possibleRenames } = analysis;
  const preferences = preferencesOf(analysis.graph.project, request);
  const undecided = undecidedKinds(analysis, request);
  const isPruned = (reference: Reference) =>
    (reference.resolution.status === 'gone' && !undecided.has(reference.from)) || duplicates.has(reference);
  const faulty = selectedReferences(analysis, request.path).filter(
    (reference) => isStale(reference) || repairs.has(reference) || (request.prune && isPruned(reference)),
  );
  const fixes = groupsOf(faulty, (reference) => {
    const repair = repairs.get(reference);
    if (repair) return followRepair(reference, repair);
    if (isStale(reference)) return requalify(reference);
    return [
      {
        reason: 'pruned',
        endpoint: reference.from,
        old: reference,
        dropsDescription: true,
        mayBeRenameOf: possibleRenames.get(reference)?.from,
      },
    ];
  });

  // A link that a repair makes two-way again gets its tags in the next pass.
  const links = inOrder(
    selectedLinks(analysis, request.path).filter(
      (link) =>
        lacksSomething(link, preferences) &&
        !isAwaitingRepair(analysis, link) &&
        !held.has(link) &&
        (link.onTest !== undefined || !undecided.has(link.test)),
    ),
  );
  const complete = (link: Link): ChangeGroup =>
    preferences.style === 'comments'
      ? asComment(analysis, link, request).map((change) => ({
          ...change,
          reason: change.next ? 'added' : 'repaired',
        }))
      : completeLink(analysis, link, preferences);
  return [...fixes, ...links.map(complete)];
}

/** An attribute or call and the `@see` tag that repeats it are changed together. */
function groupsOf(references: Reference[], fix: (reference: Reference) => Change[]): ChangeGroup[] {
  return [...groupBy(references, ({ from }) => from).values()].flatMap((onOneEndpoint) => {
    const byTarget = groupBy(onOneEndpoint, (reference) => referenceKey(reference).replace(/^\w+/, ''));
    return Array.from(byTarget.values(), (same) => same.flatMap(fix));
  });
}

function requalify(reference: Reference): Change[] {
  const { from, marker, role, target } = reference;
  const className = containerOf(reference)?.name ?? target.className;
  if (marker.form === 'see' && !isClassName(className)) return [];
  const next = {
    role,
    className,
    member: target.member,
    to: endpointOf(reference),
    isTag: marker.form === 'see',
  };
  return [{ reason: 'repaired', endpoint: from, old: reference, next }];
}

function followRepair(reference: Reference, repair: Repair): Change[] {
  const { from, marker, role } = reference;
  const canWrite =
    marker.form !== 'see' ||
    (repair.to ? fitsInDocblock(repair.to, from.container.source) : isClassName(repair.className));
  return [
    {
      reason: 'repaired',
      endpoint: from,
      old: reference,
      next: canWrite ? { ...repair, role, isTag: marker.form === 'see' } : undefined,
    },
  ];
}

function lacksSomething(
  { test, onMethod, onTest, seeOnMethod, seeOnTest }: Link,
  { seeTags, style }: Preferences,
): boolean {
  // A link that has both attributes is whole. Only `convert` rewrites those.
  if (style === 'comments') return onMethod !== undefined && (!onTest || onTest.marker.form === 'see');
  // A method and a test that only @see tags join get no attribute.
  if (!onMethod || !onTest) return onMethod !== onTest;
  return seeTags && (!seeOnMethod || (!seeOnTest && test.node.type === 'method'));
}

/** Adds what a link of the attributes style lacks. */
export function completeLink(
  { graph }: Analysis,
  link: Link,
  { role: testRole, seeTags }: Preferences,
): ChangeGroup {
  let changes: Change[] = [];
  const completeEndpoint = (
    endpoint: Endpoint,
    to: Endpoint,
    role: Role,
    own: Reference | undefined,
    see: Reference | undefined,
  ) => {
    const { source } = endpoint.container;
    const isWholeClass = own !== undefined && !endpointOf(own);
    const needsSee =
      seeTags && !see && !isWholeClass && endpoint.node.type === 'method' && fitsInDocblock(to, source);
    if ((own && !needsSee) || !graph.resolver.canName(to, source)) return;
    if (!own) changes = withItem(changes, { reason: 'added', endpoint, next: linkTo(to, role) });
    if (needsSee) changes = withItem(changes, { reason: 'added', endpoint, next: linkTo(to, 'see') });
  };
  completeEndpoint(link.method, link.test, 'tested-by', link.onMethod, link.seeOnMethod);
  completeEndpoint(link.test, link.method, testRole, link.onTest, link.seeOnTest);
  return changes;
}
