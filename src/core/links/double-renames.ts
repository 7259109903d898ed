// Links that are broken at both ends, as when a class and its test class are renamed together.
import { foldCase, type Bytes } from '../bytes.js';
import { groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Endpoint } from '../project/container.js';
import { looseKeysWithSigns } from '../project/pest-names.js';
import type { Side } from '../project/sides.js';
import { MOST_NAMES_TO_COMPARE } from '../spelling.js';
import type { Graph } from './graph.js';
import { pastKeyOf, type Past } from './past.js';
import { containerOf, type Reference } from './reference.js';
import { mayBeRenamed } from './renames.js';
import { repairTo, withRepeats, type Repairs } from './repair.js';

/** Two orphans that point at each other's class, with nothing to show whether they are one link. */
export type PossibleRenames = Map<Reference, Reference>;

/** Repairs the pairs whose method and test names still fit each other, and returns those that stay in doubt. */
export function addDoubleRenames(
  graph: Graph,
  suspects: Reference[],
  past: Past,
  repairs: Repairs,
): PossibleRenames {
  const open = suspects.filter((reference) => {
    const fate = past.get(pastKeyOf(graph.project, reference));
    return (
      !repairs.has(reference) &&
      mayBeRenamed(graph, reference, past) &&
      !(fate?.type === 'deleted' && fate.wasLinked)
    );
  });
  const onSide = (side: Side) => open.filter(({ from }) => from.container.source.side === side);
  const [onMethods, onTests] = [onSide('production'), onSide('test')];

  const nameKey = (name: Bytes = '') => looseKeysWithSigns(name).at(-1) ?? name;
  const byNames = groupBy(onTests, ({ from, target }) => `${nameKey(target.member)}\0${nameKey(from.name)}`);
  const claims = onMethods.flatMap((onMethod) => {
    const fitting = byNames.get(`${nameKey(onMethod.from.name)}\0${nameKey(onMethod.target.member)}`) ?? [];
    const onTest = best(fitting.slice(0, MOST_NAMES_TO_COMPARE), (other) => renameScore(onMethod, other));
    return onTest ? { onMethod, onTest } : [];
  });
  for (const competing of groupBy(claims, ({ onTest }) => onTest).values()) {
    const claim = best(competing, ({ onMethod, onTest }) => renameScore(onMethod, onTest));
    const forth = claim && repairTo(graph, claim.onMethod, claim.onTest.from);
    const back = claim && repairTo(graph, claim.onTest, claim.onMethod.from);
    if (!forth || !back) continue;
    for (const same of withRepeats(graph, claim.onMethod)) repairs.set(same, forth);
    for (const same of withRepeats(graph, claim.onTest)) repairs.set(same, back);
  }
  return possibleRenames(
    onMethods.filter((each) => !repairs.has(each)),
    onTests.filter((each) => !repairs.has(each)),
  );
}

/** The one item with the highest score, if that is above zero. */
function best<Item>(items: Item[], scoreOf: (item: Item) => number): Item | undefined {
  const [first, second] = items
    .map((item) => ({ item, score: scoreOf(item) }))
    .sort((a, b) => b.score - a.score);
  return first && first.score > 0 && first.score !== second?.score ? first.item : undefined;
}

/**
 * `Basket::add` names `CartTest`, and `BasketTest` names `Cart::add`: both classes were renamed. But if
 * `Cart::add` names `CartTest` and `BasketTest` names `Basket::add`, one of each was deleted.
 */
export function renameScore(
  onMethod: Pick<Reference, 'from' | 'target'>,
  onTest: Pick<Reference, 'from' | 'target'>,
): number {
  const [newClass, newTest] = [onMethod.from.container.name, onTest.from.container.name];
  const [oldTest, oldClass] = [onMethod.target.className, onTest.target.className];
  const asRenames = sharedWords(oldClass, oldTest) + sharedWords(newClass, newTest);
  const asDeletions = sharedWords(newClass, oldTest) + sharedWords(oldClass, newTest);
  const keepsName = [
    [oldClass, newClass],
    [oldTest, newTest],
  ].some(([old = '', now = '']) => foldCase(shortName(old)) === foldCase(shortName(now)));
  return asRenames - asDeletions + (keepsName ? 0.5 : 0);
}

export function sharedWords(className: Bytes, testName: Bytes): number {
  const wordsOf = (name: Bytes) => new Set(name.split(/[\\_]|(?<=[a-z\d])(?=[A-Z])/).map(foldCase));
  const ofTest = wordsOf(testName);
  return [...wordsOf(className)].filter((word) => ofTest.has(word)).length;
}

function possibleRenames(onMethods: Reference[], onTests: Reference[]): PossibleRenames {
  const pairs: PossibleRenames = new Map();
  const pointsAt = (reference: Reference, { container }: Endpoint) =>
    (containerOf(reference) ?? container) === container;
  const byClass = groupBy(onTests, containerOf);
  for (const onMethod of onMethods) {
    const candidates = [
      ...(byClass.get(onMethod.from.container) ?? []),
      ...(byClass.get(undefined) ?? []).slice(0, MOST_NAMES_TO_COMPARE),
    ];
    const fitting = candidates.filter(
      (onTest) => pointsAt(onMethod, onTest.from) && renameScore(onMethod, onTest) > 0,
    );
    const onTest = fitting.find((each) => !pairs.has(each)) ?? fitting[0];
    if (onTest) pairs.set(onMethod, onTest).set(onTest, onMethod);
  }
  return pairs;
}
