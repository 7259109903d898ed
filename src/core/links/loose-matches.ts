// Once a Pest test is deleted, its name may loosely fit a neighbour. Linking that back would make a wrong link.
import { groupBy } from '../multimap.js';
import { differsInSigns } from '../project/pest-names.js';
import type { Graph } from './graph.js';
import type { Link } from './links.js';
import { fitsOnlyLoosely } from './suspects.js';

/** The one-sided links that name a test loosely, where there is reason to think that they meant another. */
export function looseMatchesIn(graph: Graph, pairs: Link[]): Set<Link> {
  const loose = pairs.filter(
    (link) => link.onMethod && !link.onTest && fitsOnlyLoosely(graph, link.onMethod),
  );
  if (loose.length === 0) return new Set();

  const twoWay = groupBy(
    pairs.filter(({ onMethod, onTest }) => onMethod && onTest),
    ({ test }) => test,
  );
  return new Set(
    loose.filter((link) => {
      const known = twoWay.get(link.test)?.[0];
      const isKnownByAnotherName = known !== undefined && spellingOf(known) !== spellingOf(link);
      const { node } = link.test;
      const path = (node.type === 'pest' && node.path) || [];
      return isKnownByAnotherName || differsInSigns(spellingOf(link), path);
    }),
  );
}

const spellingOf = ({ onMethod }: Link): string => onMethod?.target.member ?? '';
