// Repairs of a link's class, where its method or test keeps its name.
import { foldCase } from '../../bytes.js';
import type { Graph } from '../../links/graph.js';
import { containerOf, endpointOf, mayHaveMoved, type Reference } from '../../links/reference.js';
import { groupBy } from '../../multimap.js';
import { isBuiltinClass } from '../../php/builtin-classes.js';
import { isSameShortName, shortName } from '../../php/names.js';
import type { Container, Endpoint } from '../../project/container.js';
import { isInOtherCase, namesMissingClass } from '../broken.js';
import type { Proposal } from '../proposal.js';
import type { RepairSource } from '../repairs.js';
import { renameScore } from './both-ends.js';

/** What the reference would point at if it named this class. */
function inClass({ resolver }: Graph, reference: Reference, container: Container) {
  const { marker, target, from } = reference;
  const { member } =
    reference.role === 'see' && marker.value.type === 'target'
      ? resolver.withoutDescription(marker.value, container)
      : target;
  const resolution = resolver.resolveIn(container, member, from.container.source);
  const to = resolution.status === 'found' ? resolution.endpoint : undefined;
  const proposal: Proposal = {
    reference,
    repair: { className: container.name, member, to, oldMember: member },
  };
  return {
    container,
    status: resolution.status,
    to,
    proposals: resolution.status === 'found' ? [proposal] : [],
  };
}

export const otherCase: RepairSource = {
  propose: ({ broken }) =>
    broken.unlikely.filter(isInOtherCase).map((reference) => ({
      reference,
      repair: {
        className: containerOf(reference)?.name ?? '',
        member: reference.target.member,
        to: endpointOf(reference),
      },
    })),
};

/** The classes on the other side that have the short name of a missing one. `unimported` are those that lack only an import. */
function namesakesOf(graph: Graph, reference: Reference) {
  const { target, from } = reference;
  const containers = mayHaveMoved(graph.resolver, reference)
    ? graph.resolver.classes.withShortName(shortName(target.className))
    : [];
  const all = containers
    .map((container) => inClass(graph, reference, container))
    .filter(
      ({ container, status }) => container.source.side !== from.container.source.side && status !== 'gone',
    );
  const typed = target.unimported;
  const unimported = all.filter(
    ({ container }) =>
      typed !== undefined && (!typed.includes('\\') || container.keys.includes(foldCase(typed))),
  );
  return { all, unimported };
}

// Laravel gives these to its facades and helpers, so they need no import and no file declares them.
const GLOBAL_ALIAS =
  /^(?:App|Arr|Artisan|Auth|Benchmark|Blade|Broadcast|Bus|Cache|Concurrency|Config|Context|Cookie|Crypt|Date|DB|Eloquent|Event|File|Gate|Hash|Http|Js|Lang|Log|Mail|Notification|Number|Password|Process|Queue|RateLimiter|Redirect|Request|Response|Route|Schedule|Schema|Session|Storage|Str|Uri|URL|Validator|View|Vite)$/;

/** What a link that leads nowhere may mean: a class that was never imported or, in a tag, one that is misspelt. */
export function classesMeantBy(graph: Graph, reference: Reference): Container[] {
  const { role, marker, resolution, target } = reference;
  if (role === 'see') return [];
  if (resolution.status === 'gone')
    return namesakesOf(graph, reference).unimported.map(({ container }) => container);
  const typed = target.unimported;
  if (marker.form !== 'see' || typed === undefined || containerOf(reference)) return [];
  const { classes } = graph.resolver;
  const name = shortName(typed);
  const similar = classes
    .withSimilarName(name)
    .filter((each) => inClass(graph, reference, each).status === 'found');
  const isKnown = () =>
    isBuiltinClass(typed) ||
    GLOBAL_ALIAS.test(typed) ||
    classes.find(typed).status === 'found' ||
    classes.withShortName(name).length > 0 ||
    graph.project.sources.some(({ outline }) =>
      outline.scopes.some(({ imports }) => imports.has(foldCase(name))),
    );
  return similar.length === 0 || isKnown() ? [] : similar;
}

/** The class has moved to another namespace and links back from there, or was never imported. */
export const sameShortName: RepairSource = {
  propose: ({ open, graph }) =>
    open.flatMap((reference) => {
      const { all, unimported } = namesakesOf(graph, reference);
      const linkingBack = all.filter(
        ({ container, status, to }) =>
          status === 'found' &&
          (to ? [to] : container.endpoints).some((other) => pointsBack(graph, other, reference)),
      );
      // Unless it was never imported, a name that we cannot see may well be a dependency's.
      const isMissing = reference.resolution.status === 'gone' || unimported.length > 0;
      return (linkingBack.length > 0 && isMissing ? linkingBack : unimported).flatMap(
        ({ proposals }) => proposals,
      );
    }),
};

/** Whether `other` names the reference's own method or test. A short name will do, as both classes may have moved. */
function pointsBack(graph: Graph, other: Endpoint, reference: Reference): boolean {
  const { from } = reference;
  return (graph.references.get(other) ?? []).some((back) => {
    const hasMoved =
      mayHaveMoved(graph.resolver, back) &&
      isSameShortName(back.target.className, from.container.name) &&
      renameScore(reference, back) > 0;
    const container = hasMoved ? from.container : containerOf(back);
    const meant = container && inClass(graph, back, container);
    return (
      meant?.status === 'found' &&
      (meant.to ? meant.to === from : graph.resolver.hierarchy.descendsFrom(meant.container, from.container))
    );
  });
}

/** Where the other links into a missing class went, the rest follow: tags, and links to the whole class. */
export const classOfOtherLinks: RepairSource = {
  propose({ open, chosen, disproved, graph }) {
    const byOldClass = groupBy(
      [...chosen].filter(([reference]) => namesMissingClass(reference)),
      ([{ target }]) => foldCase(target.className),
    );
    return open
      .filter((reference) => namesMissingClass(reference) && !disproved.has(reference))
      .flatMap((reference) => {
        const [only, other] = new Set(
          byOldClass
            .get(foldCase(reference.target.className))
            ?.flatMap(([, { repair }]) => repair.to?.container ?? []),
        );
        return only && !other ? inClass(graph, reference, only).proposals : [];
      });
  },
};
