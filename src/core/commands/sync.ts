import type { Analysis } from '../links/analysis.js';
import { endOf, holderOf, type Link, referenceKey } from '../links/links.js';
import type { Reference } from '../links/references.js';
import { canStandInDocblock } from '../links/see-text.js';
import { extended } from '../php/compact.js';
import { isClassName } from '../php/names.js';
import type { Role } from '../php/outline.js';
import type { End } from '../project/holder.js';
import { groupBy } from '../project/multimap.js';
import { type Change, linkTo, type Unit } from './change.js';
import { isShortSee } from './link-findings.js';
import type { Request } from './request.js';
import { inOrder, selectedLinks, selectedReferences } from './selection.js';

/** `validate --fix`: stale names and short `@see` tags. */
export function planRepair(analysis: Analysis, { path }: Request): Unit[] {
  const references = selectedReferences(analysis, path);
  return unitsOf(
    references.filter((reference) => isStale(reference) || isShortSee(reference)),
    requalify,
  );
}

/** Repairs names, follows renames, writes the missing sides and, if asked, prunes. */
export function planSync(analysis: Analysis, request: Request): Unit[] {
  const { renames, duplicates, guesses } = analysis;
  const isPruned = (reference: Reference) =>
    reference.resolution.status === 'gone' || duplicates.has(reference);
  const faulty = selectedReferences(analysis, request.path).filter(
    (reference) => isStale(reference) || renames.has(reference) || (request.prune && isPruned(reference)),
  );
  const mends = unitsOf(faulty, (reference) => {
    const rename = renames.get(reference);
    if (rename) return followRename(reference, rename.to);
    return isStale(reference)
      ? requalify(reference)
      : [{ reason: 'pruned', end: reference.from, old: reference }];
  });

  // A link that a rename will answer is completed in the next pass, once it has its answer.
  const renamed = new Set(Array.from(renames.values(), ({ link }) => link));
  const links = inOrder(
    selectedLinks(analysis, request.path).filter(
      (link) => !renamed.has(link) && !guesses.has(link) && lacksSomething(link, request),
    ),
  );
  return [...mends, ...links.map((link) => complete(analysis, link, request))].filter(
    (unit) => unit.length > 0,
  );
}

const isStale = ({ resolution }: Reference): boolean =>
  resolution.status === 'found' && resolution.isStale === true;

/** An attribute or call and the `@see` tag that repeats it form one unit. */
function unitsOf(references: Reference[], mend: (reference: Reference) => Change[]): Unit[] {
  return [...groupBy(references, ({ from }) => from).values()].flatMap((onOneEnd) => {
    const byTarget = groupBy(onOneEnd, (reference) => referenceKey(reference).replace(/^\w+/, ''));
    return Array.from(byTarget.values(), (same) => same.flatMap(mend));
  });
}

function requalify(reference: Reference): Change[] {
  const { from, marker, target } = reference;
  const className = holderOf(reference)?.name ?? target.className;
  if (marker.form === 'see' && !isClassName(className)) return [];
  const next = { role: marker.role, className, member: target.member, to: endOf(reference) };
  return [{ reason: 'repaired', end: from, old: reference, next }];
}

function followRename(reference: Reference, to: End): Change[] {
  const { from, marker, target } = reference;
  const canWrite = marker.form !== 'see' || canStandInDocblock(to, from.holder.source);
  const next = canWrite ? { ...linkTo(to, marker.role), className: target.className } : undefined;
  return [{ reason: 'repaired', end: from, old: reference, next }];
}

function lacksSomething(
  { test, onMethod, onTest, seeOnMethod, seeOnTest }: Link,
  { seeTags }: Request,
): boolean {
  // Two ends joined only by @see stay that way.
  if (!onMethod || !onTest) return onMethod !== onTest;
  return seeTags && (!seeOnMethod || (!seeOnTest && test.node.type === 'method'));
}

function complete({ graph }: Analysis, link: Link, { linkOnly, seeTags }: Request): Unit {
  let changes: Change[] = [];
  const completeEnd = (
    end: End,
    to: End,
    role: Role,
    own: Reference | undefined,
    see: Reference | undefined,
  ) => {
    const { source } = end.holder;
    const isWholeClass = own !== undefined && !endOf(own);
    const needsSee =
      seeTags && !see && !isWholeClass && end.node.type === 'method' && canStandInDocblock(to, source);
    if ((own && !needsSee) || !graph.resolver.canName(to, source)) return;
    if (!own) changes = extended(changes, { reason: 'added', end, next: linkTo(to, role) });
    if (needsSee) changes = extended(changes, { reason: 'added', end, next: linkTo(to, 'see') });
  };
  completeEnd(link.method, link.test, 'tested-by', link.onMethod, link.seeOnMethod);
  completeEnd(link.test, link.method, linkOnly ? 'links' : 'covers', link.onTest, link.seeOnTest);
  return changes;
}
