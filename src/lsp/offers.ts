// Which of the changes that `pair`, `sync` and `discover` would make concern some lines of a file.
import { decodeForDisplay } from '../core/bytes.js';
import { isWritable, linksFor, unlinkedAmong } from '../core/discover/discover.js';
import { oneSidedReference, otherEndpoint } from '../core/links/links.js';
import { isStale, needsFullName, type Reference, targetKey } from '../core/links/reference.js';
import { count } from '../core/message.js';
import type { Span } from '../core/php/outline.js';
import type { Change, ChangeGroup } from '../core/plans/change.js';
import { planDiscovered } from '../core/plans/discover.js';
import { planPair } from '../core/plans/pair.js';
import { preferencesOf } from '../core/plans/preferences.js';
import { planRepair, planSync } from '../core/plans/sync.js';
import { type Endpoint, endpointLabel, labelOf } from '../core/project/container.js';
import type { Source } from '../core/project/source.js';
import type { Analysis } from '../core/repair/analysis.js';
import { requestFor } from './snapshot.js';
import { endpointsIn, markersIn, nameOf } from './spans.js';

export interface Offer {
  title: string;
  groups: ChangeGroup[];
  /** False where the CLI would not write it, and leaves the choice to a person. */
  isPreferred: boolean;
}

// Planning a `@see` tag for each link of a large project would take longer than all the rest.
const REPAIRS = { ...requestFor('sync'), seeTags: false };

export function offersAt(analysis: Analysis, source: Source, lines: Span): Offer[] {
  const overlaps = ({ start, end }: Span) => start <= lines.end && lines.start <= end;
  const markers = new Set(
    markersIn(source)
      .filter(overlaps)
      .map(({ marker }) => marker),
  );
  const endpoints = endpointsIn(analysis.graph.project, source);
  const references = endpoints
    .flatMap((endpoint) => analysis.graph.references.get(endpoint) ?? [])
    .filter(({ marker }) => markers.has(marker));
  const named = endpoints.filter((endpoint) => overlaps(nameOf(endpoint)));
  const placeholders = analysis.placeholders.filter(({ uses }) =>
    uses.some(({ marker }) => markers.has(marker)),
  );
  return [
    ...placeholders.map(({ id }) => pairing(analysis, id)),
    ...references.flatMap((reference) => [
      ...repairs(analysis, reference),
      ...missingSide(analysis, reference),
    ]),
    ...named.flatMap((endpoint) => [...repairsTo(analysis, endpoint), ...discoveries(analysis, endpoint)]),
  ].filter(({ groups }) => groups.length > 0);
}

const pairing = (analysis: Analysis, id: string): Offer => ({
  title: `Pair ${decodeForDisplay(id)}`,
  groups: planPair(analysis, { ...requestFor('pair'), placeholder: id }),
  isPreferred: true,
});

/** What `sync` would do to the links that start or end in a file. */
const syncOf = (analysis: Analysis, { container }: Endpoint): ChangeGroup[] =>
  planSync(analysis, requestFor('sync', container.source.path));

function repairs(analysis: Analysis, reference: Reference): Offer[] {
  const isRenamed = analysis.repairs.has(reference);
  if (!isRenamed && !isStale(reference) && !needsFullName(analysis.graph, reference)) return [];
  const plan = (isRenamed ? planSync : planRepair)(analysis, REPAIRS);
  const isOwn = ({ old }: Change) => old?.marker === reference.marker;
  const own = plan.find((group) => group.some(isOwn));
  const next = own?.find(isOwn)?.next;
  if (!own || !next) return [];

  const name = labelOf(next.className, next.member);
  const isAlike = (change: Change) =>
    change.old?.target !== undefined &&
    targetKey(change.old.target) === targetKey(reference.target) &&
    change.next?.to === next.to &&
    change.next?.className === next.className;
  const all = plan.filter((group) => group.some(isAlike));
  return [
    { title: `Change the link to ${name}`, groups: [own], isPreferred: true },
    {
      title: `Change all ${all.length} such links to ${name}`,
      groups: all.length > 1 ? all : [],
      isPreferred: false,
    },
  ];
}

/** On a method or test that was just renamed. In the comments style a method has no marker to offer this on. */
function repairsTo(analysis: Analysis, endpoint: Endpoint): Offer[] {
  if (![...analysis.repairs.values()].some(({ to }) => to === endpoint)) return [];
  const groups = planSync(analysis, REPAIRS).filter((group) =>
    group.some(({ reason, next }) => reason === 'repaired' && next?.to === endpoint),
  );
  return [
    {
      title: `Update ${count(groups.length, 'link')} to ${endpointLabel(endpoint)}`,
      groups,
      isPreferred: true,
    },
  ];
}

function missingSide(analysis: Analysis, reference: Reference): Offer[] {
  const link = analysis.pairs.find((each) => oneSidedReference(each) === reference);
  if (!link) return [];
  const { from } = reference;
  const other = otherEndpoint(link, from);
  const groups = syncOf(analysis, from).filter((group) =>
    group.some(({ reason, endpoint, next }) => reason === 'added' && endpoint === other && next?.to === from),
  );
  const verb = link.needsBothSides ? 'Write the missing side on' : 'Move the link to a comment on';
  return [{ title: `${verb} ${endpointLabel(other)}`, groups, isPreferred: true }];
}

function discoveries(analysis: Analysis, test: Endpoint): Offer[] {
  const { graph } = analysis;
  if (unlinkedAmong(analysis, [test]).length === 0) return [];
  const preferences = preferencesOf(graph.project, requestFor('discover'));
  const found = linksFor(analysis.callGraph, test).links.filter((link) => isWritable(graph, link));
  const strong = found.filter(({ evidence }) => evidence.isStrong);
  const weak = found.filter(({ evidence }) => !evidence.isStrong).map((each) => [each]);
  return [strong, ...weak].map((links) => ({
    title: `Link to ${links.map(({ method }) => endpointLabel(method)).join(' and ')}${links === strong ? '' : ' (a guess)'}`,
    groups: planDiscovered(links, preferences),
    isPreferred: links === strong,
  }));
}
