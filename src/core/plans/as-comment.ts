import { kindOf, type Link } from '../links/links.js';
import { containerOf, endpointOf, hasDescription, type Reference } from '../links/reference.js';
import { fitsInDocblock, takesLinkTag } from '../links/see-text.js';
import type { Endpoint } from '../project/container.js';
import type { Analysis } from '../repair/analysis.js';
import type { Request } from '../request.js';
import { type Change, type ChangeGroup, linkTo } from './change.js';
import { preferencesOf } from './preferences.js';

/** The markers on one end of a link that name the other. A tag with a description is the user's own text. */
export const markersOf = ({ graph }: Analysis, from: Endpoint, to: Endpoint): Reference[] =>
  (graph.references.get(from) ?? []).filter(
    (reference) => endpointOf(reference) === to && !hasDescription(reference),
  );

export const removal = (old: Reference): Change => ({ reason: 'converted', endpoint: old.from, old });

/** The link as one tag on its test, and nothing on its method. Empty if it cannot be written so. */
export function asComment(analysis: Analysis, link: Link, request: Request): ChangeGroup {
  const { method, test, onTest, seeOnTest } = link;
  const { graph } = analysis;
  const { source } = test.container;
  const kind = kindOf(link);
  const hasTag = kind === 'see' ? seeOnTest !== undefined : onTest?.marker.form === 'see';
  const isWholeClass = onTest !== undefined && !endpointOf(onTest);
  const isWritable =
    takesLinkTag(test) && fitsInDocblock(method, source) && graph.resolver.canName(method, source);
  if (isWholeClass || !(hasTag || isWritable)) return [];

  const old = [
    ...markersOf(analysis, method, test),
    ...markersOf(analysis, test, method).filter((each) => !hasTag || each !== (onTest ?? seeOnTest)),
  ];
  const role = kind === 'tested-by' ? preferencesOf(graph.project, request).role : kind;
  const next = {
    ...linkTo(method, role),
    className: (onTest && containerOf(onTest)?.name) ?? method.container.name,
    isTag: true,
  };
  // A tag that stood beside `->links()` has to say so itself now.
  const lacksKind = onTest?.marker.form === 'see' && onTest.marker.kind !== role;
  return [
    ...old.map(removal),
    ...(lacksKind ? [{ ...removal(onTest), next }] : []),
    ...(hasTag || old.length === 0 ? [] : [{ reason: 'converted', endpoint: test, next } as const]),
  ];
}
