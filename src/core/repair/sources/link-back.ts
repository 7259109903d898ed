// Repairs that the files alone show: the other end of a broken link still names this one.
import { type Bytes, foldCase } from '../../bytes.js';
import { methodsCalledBy } from '../../call-graph/called-methods.js';
import { containerOf, endpointOf, type Reference, targetKey } from '../../links/reference.js';
import { append, groupBy } from '../../multimap.js';
import { isSameShortName } from '../../php/names.js';
import type { Endpoint } from '../../project/container.js';
import { descriptionIn, looseKeysWithSigns, possibleDescriptions } from '../../project/pest-names.js';
import { proposalFor } from '../proposal.js';
import type { Repairs, RepairSource } from '../repairs.js';

/** Each way in which an old name may fit a method or test, the surest first. The two must share a key. */
const SPELLINGS: { ofName: (name: Bytes) => string[]; ofEndpoint: (to: Endpoint) => string[] }[] = [
  { ofName: (name) => [name], ofEndpoint: ({ name = '' }) => [name] },
  // As after a formatter turns testAddsOne into test_adds_one.
  { ofName: looseKeysWithSigns, ofEndpoint: ({ name = '' }) => looseKeysWithSigns(name) },
  // Only a `describe` has changed.
  {
    ofName: possibleDescriptions,
    ofEndpoint: ({ name = '', node }) => [
      node.type === 'pest' && node.path ? descriptionIn(name, node.path) : name,
    ],
  },
];

function isInClassOf({ graph }: Repairs, reference: Reference, to: Endpoint): boolean {
  const container = containerOf(reference);
  if (container) return graph.resolver.hierarchy.descendsFrom(container, to.container);
  // The class has moved to another namespace.
  return isSameShortName(reference.target.className, to.container.name);
}

/** What links back has the old name, or nearly: first in the same class, then in any. */
export const linkBackByName: RepairSource[] = [true, false].flatMap((needsSameClass) =>
  SPELLINGS.map(({ ofName, ofEndpoint }) => ({
    isGuess: true,
    propose: (repairs) =>
      [...groupBy(repairs.oldNames, ({ from }) => from)].flatMap(([from, references]) => {
        const byKey = new Map<string, Endpoint[]>();
        for (const to of repairs.unansweredBy(from)) for (const key of ofEndpoint(to)) append(byKey, key, to);
        return references.flatMap((reference) =>
          ofName(reference.target.member ?? '')
            .flatMap((key) => byKey.get(key) ?? [])
            .filter((to) => !needsSameClass || isInClassOf(repairs, reference, to))
            .flatMap((to) => proposalFor(repairs.graph, reference, to)),
        );
      }),
  })),
);

/** One old name and one new name in a class are a rename, whatever they are. */
export const onlyLinkBackInClass: RepairSource = {
  isGuess: true,
  propose: (repairs) =>
    [...groupBy(repairs.oldNames, ({ from }) => from)].flatMap(([from, references]) => {
      const unanswered = repairs.unansweredBy(from);
      // Two of each already make a tie, so there is no need to propose every name for every target.
      const distinct = [...new Map(references.map((each) => [targetKey(each.target), each])).values()];
      return [...groupBy(distinct, ({ target }) => foldCase(target.className)).values()]
        .flatMap((inClass) => inClass.slice(0, 2))
        .flatMap((reference) =>
          unanswered
            .filter((to) => isInClassOf(repairs, reference, to))
            .slice(0, 2)
            .flatMap((to) => proposalFor(repairs.graph, reference, to)),
        );
    }),
};

/**
 * `short()` became `plain()`, and `plain()` became `padded()`. A link to `plain` is then one-sided, and so is the
 * one from `padded`. That alone may be two new links, so `plain` must be known as a new name, or the test must show it.
 */
export const nameTakenByAnother: RepairSource = {
  isGuess: true,
  propose: (repairs) =>
    repairs.open.flatMap((reference) => {
      const { from } = reference;
      const current = endpointOf(reference);
      if (!current || repairs.pointsAt(current, from)) return [];
      const hasNewName = repairs.repairedTowards(current).length > 0;
      const callsOnly = (to: Endpoint) => {
        if (from.container.source.side !== 'test' || !repairs.graph.references.has(current)) return false;
        const called = methodsCalledBy(repairs.callGraph, from);
        return called.has(to) && !called.has(current);
      };
      return repairs
        .unansweredBy(from)
        .filter((to) => isInClassOf(repairs, reference, to) && (hasNewName || callsOnly(to)))
        .flatMap((to) => proposalFor(repairs.graph, reference, to));
    }),
};
