// Once a Pest test is deleted, its name may loosely fit a neighbour. Answering such a link would make it a wrong one.
import type { End } from '../project/holder.js';
import { groupBy } from '../project/multimap.js';
import type { Graph } from './graph.js';
import type { Link } from './links.js';

/** The one-sided links that name a test loosely, where there is reason to think that they meant another. */
export function guessesIn({ resolver }: Graph, pairs: Link[]): Set<Link> {
  const loose = pairs.filter(
    (link) =>
      link.onMethod &&
      !link.onTest &&
      link.test.node.type === 'pest' &&
      !resolver.members.testNames(link.test.holder).isFullName(spellingOf(link)),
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
      return isKnownByAnotherName || differsInSigns(spellingOf(link), link.test);
    }),
  );
}

const spellingOf = ({ onMethod }: Link): string => onMethod?.target.member ?? '';

const signsIn = (name: string): string => name.match(/[<>=+]|(?<!\w)-(?=\d)/g)?.join('') ?? '';

/** As "total < 0" does from "total > 0". A name in the form of a method's has no way to show them. */
function differsInSigns(spelling: string, { node }: End): boolean {
  const path = (node.type === 'pest' && node.path) || [];
  const forms = [path.join(' > '), path.join(' '), path.at(-1) ?? ''];
  return /\W/.test(spelling) && !forms.map(signsIn).includes(signsIn(spelling));
}
