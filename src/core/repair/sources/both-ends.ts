// Links that are broken at both ends, as when a class and its test class are renamed together.
import type { Bytes } from '../../bytes.js';
import { containerOf, type Reference } from '../../links/reference.js';
import { groupBy } from '../../multimap.js';
import { isSameShortName } from '../../php/names.js';
import { looseKeysWithSigns } from '../../project/pest-names.js';
import { MOST_NAMES_TO_COMPARE } from '../../spelling.js';
import { sharedWords } from '../../words.js';
import { proposalsForBoth } from '../proposal.js';
import type { Repairs, RepairSource } from '../repairs.js';

// Less than one shared word, so that it only decides where the words do not.
const KEEPS_SHORT_NAME = 0.5;

/** Without the links whose target was deleted together with its marker. */
function oldNamesBySide({ oldNames, history }: Repairs) {
  const open = oldNames.filter((reference) => {
    const last = history.of(reference)?.last;
    return !(last?.type === 'deletion' && last.wasLinked);
  });
  const bySide = groupBy(open, ({ from }) => from.container.source.side);
  return { onMethods: bySide.get('production') ?? [], onTests: bySide.get('test') ?? [] };
}

/** The names of the method and the test still fit each other, and those of their classes speak for a rename. */
export const bothEndsRenamed: RepairSource = {
  isGuess: true,
  propose(repairs) {
    const { onMethods, onTests } = oldNamesBySide(repairs);
    const nameKey = (name: Bytes = '') => looseKeysWithSigns(name).at(-1) ?? name;
    const byNames = groupBy(
      onTests,
      ({ from, target }) => `${nameKey(target.member)}\0${nameKey(from.name)}`,
    );
    return onMethods.flatMap((onMethod) =>
      (byNames.get(`${nameKey(onMethod.from.name)}\0${nameKey(onMethod.target.member)}`) ?? [])
        .slice(0, MOST_NAMES_TO_COMPARE)
        .flatMap((onTest) => {
          const score = renameScore(onMethod, onTest);
          return score > 0 ? proposalsForBoth(repairs.graph, onMethod, onTest, score) : [];
        }),
    );
  },
};

/**
 * `Basket::add` names `CartTest`, and `BasketTest` names `Cart::add`: both classes were renamed. But if
 * `Cart::add` names `CartTest` and `BasketTest` names `Basket::add`, one of each was deleted.
 */
export function renameScore(one: Reference, other: Reference): number {
  const [newClass, newTest] = [one.from.container.name, other.from.container.name];
  const [oldTest, oldClass] = [one.target.className, other.target.className];
  const asRenames = sharedWords(oldClass, oldTest) + sharedWords(newClass, newTest);
  const asDeletions = sharedWords(newClass, oldTest) + sharedWords(oldClass, newTest);
  const keepsShortName = isSameShortName(oldClass, newClass) || isSameShortName(oldTest, newTest);
  return asRenames - asDeletions + (keepsShortName ? KEEPS_SHORT_NAME : 0);
}

/** The broken references that point at each other's class, with nothing to show whether they are one link. */
export function possibleRenamesIn(repairs: Repairs): Map<Reference, Reference> {
  const { onMethods, onTests } = oldNamesBySide(repairs);
  const pairs = new Map<Reference, Reference>();
  const byClass = groupBy(onTests, containerOf);
  for (const onMethod of onMethods) {
    const candidates = [
      ...(byClass.get(onMethod.from.container) ?? []),
      ...(byClass.get(undefined) ?? []).slice(0, MOST_NAMES_TO_COMPARE),
    ];
    const testClass = containerOf(onMethod);
    const fitting = candidates.filter(
      (onTest) => (!testClass || testClass === onTest.from.container) && renameScore(onMethod, onTest) > 0,
    );
    const onTest = fitting.find((each) => !pairs.has(each)) ?? fitting[0];
    if (onTest) pairs.set(onMethod, onTest).set(onTest, onMethod);
  }
  return pairs;
}
