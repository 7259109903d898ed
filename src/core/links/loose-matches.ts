// Once a Pest test is deleted, its name may loosely fit a neighbour. Answering such a link would make it a wrong one.
import { groupBy } from '../multimap.js';
import { differsInSigns } from '../project/pest-names.js';
import type { Graph } from './graph.js';
import type { Link } from './links.js';

/** The one-sided links that name a test loosely, where there is reason to think that they meant another. */
export function looseMatchesIn({ resolver }: Graph, pairs: Link[]): Set<Link> {
  const loose = pairs.filter(
    (link) =>
      link.onMethod &&
      !link.onTest &&
      link.test.node.type === 'pest' &&
      !resolver.members.testNames(link.test.container).isFullName(spellingOf(link)),
  );
  if (loose.length === 0) return new Set();

  const answered = groupBy(
    pairs.filter(({ onMethod, onTest }) => onMethod && onTest),
    ({ test }) => test,
  );
  return new Set(
    loose.filter((link) => {
      const known = answered.get(link.test)?.[0];
      const isKnownByAnotherName = known !== undefined && spellingOf(known) !== spellingOf(link);
      const { node } = link.test;
      const path = (node.type === 'pest' && node.path) || [];
      return isKnownByAnotherName || differsInSigns(spellingOf(link), path);
    }),
  );
}

const spellingOf = ({ onMethod }: Link): string => onMethod?.target.member ?? '';
