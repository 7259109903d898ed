// Scores which new method or test may be which old one.
import { foldCase, type Bytes } from '../bytes.js';
import { append } from '../multimap.js';
import { isSameShortName, shortName } from '../php/names.js';
import { type Endpoint, isPublicWithBody } from '../project/container.js';
import { looseKeysWithSigns } from '../project/pest-names.js';
import { countShared } from '../php/tokens.js';
import {
  codeKeyOf,
  codeLikeness,
  hasAnyCode,
  hasDistinctiveCode,
  markerKeysOf,
  SAME_CODE,
} from './likeness.js';

// A name or marker that is shared by more than this many tells nothing, and comparing them all would be slow.
export const MOST_CANDIDATES = 100;

// A method that keeps its name may change more of its code.
const SAME_CODE_BY_NAME = 0.6;
// Scores closer than this are a tie.
const TIE = 0.01;

const WEIGHTS = {
  /** Markers travel with their code, so they are the best evidence. */
  sharedMarkers: 4,
  /** Tells apart two whose markers differ only in a class that was renamed. */
  exactMarkers: 1,
  likeness: 2,
  /** A body that is the same to the token outweighs a name and a class together. */
  sameCode: 3,
  /** A move keeps the name, and outweighs a neighbour in the same class. */
  sameName: 1.5,
  sameShortClass: 1,
  sameClass: 0.5,
};

/** Each old and new endpoint that may be the same, the likeliest first. `namesakes` pairs those of one full name. */
export function candidatesFor(
  olds: Endpoint[],
  news: Endpoint[],
  renamed: Set<Bytes>,
  namesakes: Map<Endpoint, Endpoint>,
) {
  const keysOf = (endpoint: Endpoint) => {
    const { container, name = '' } = endpoint;
    const [short, markers] = [foldCase(shortName(container.name)), [...markerKeysOf(endpoint, renamed)]];
    const keys = [
      `class ${short}`,
      `both ${short} ${name}`,
      `name ${looseName(endpoint)}`,
      `code ${codeKeyOf(endpoint)}`,
    ];
    const exact = [...markerKeysOf(endpoint)];
    return [...keys, ...markers, ...exact].map((key) => `${container.source.side} ${key}`);
  };
  const index = new Map<string, Endpoint[]>();
  for (const now of news) for (const key of new Set(keysOf(now))) append(index, key, now);
  return olds
    .flatMap((old) => {
      const lists = keysOf(old).map((key) => index.get(key) ?? []);
      const candidates = new Set(lists.filter(({ length }) => length <= MOST_CANDIDATES).flat());
      const fitting = [...candidates]
        .flatMap((now) => compare(old, now, renamed, namesakes) ?? [])
        .sort((a, b) => b.score - a.score);
      // Two tests with the same markers make the same links, so a tie between them does no harm.
      if (old.container.source.side === 'test' && fitting.every(({ sharesMarker }) => sharesMarker))
        return fitting;
      // Any other tie would be a guess, so only the candidates above the first tie count.
      const tie = fitting.findIndex(
        ({ score }, place) => score - (fitting[place + 1]?.score ?? -Infinity) < TIE,
      );
      return tie < 0 ? fitting : fitting.slice(0, tie);
    })
    .sort((a, b) => b.score - a.score);
}

const looseName = ({ name = '', node }: Endpoint): string =>
  looseKeysWithSigns((node.type === 'pest' && node.path?.at(-1)) || name).at(-1) ?? name;

function compare(old: Endpoint, now: Endpoint, renamed: Set<Bytes>, namesakes: Map<Endpoint, Endpoint>) {
  const [before, after] = [markerKeysOf(old, renamed), markerKeysOf(now, renamed)];
  const shared = countShared(before, after);
  const isSameName = looseName(old) === looseName(now);
  const isSameClass = isSameShortName(old.container.name, now.container.name);
  const [namesakeOfOld, namesakeOfNew] = [namesakes.get(old), namesakes.get(now)];
  const keepsFullName = namesakeOfOld === now;
  // One that has none of the old markers needs the old name, and no markers of its own.
  const hasLostMarkers = shared === 0 && before.size > 0;
  if (hasLostMarkers && !keepsFullName && (after.size > 0 || !isSameName)) return undefined;

  const likeness = codeLikeness(old, now);
  const isSameCode = isSameName
    ? isSameClass || (likeness >= SAME_CODE_BY_NAME && hasDistinctiveCode(old))
    : (likeness >= SAME_CODE && hasDistinctiveCode(old)) ||
      (likeness === 1 && old.container.name === now.container.name && hasAnyCode(old));
  // A private method with a public one's code was extracted from it, and is not its successor.
  const isExtracted = !isSameName && isPublicWithBody(old) !== isPublicWithBody(now);
  if (shared === 0 && (!isSameCode || isExtracted)) return undefined;
  // If `add` is still there, it was renamed to `put` only if `put` is more like it than today's `add` is.
  const oldHasStayed = namesakeOfOld && codeLikeness(old, namesakeOfOld) >= likeness;
  const newWasThere = namesakeOfNew && codeLikeness(namesakeOfNew, now) > likeness;
  if (!keepsFullName && (oldHasStayed || newWasThere)) return undefined;

  const overlap = shared / (before.size + after.size - shared || 1);
  const exactOverlap = countShared(markerKeysOf(old), markerKeysOf(now)) / (before.size || 1);
  return {
    old,
    successor: { endpoint: now, isCertain: isSameCode && (shared === before.size || after.size === 0) },
    sharesMarker: shared > 0,
    score:
      WEIGHTS.sharedMarkers * overlap +
      WEIGHTS.exactMarkers * exactOverlap +
      WEIGHTS.likeness * likeness +
      WEIGHTS.sameCode * Number(likeness === 1 && hasAnyCode(old)) +
      WEIGHTS.sameName * Number(isSameName) +
      WEIGHTS.sameShortClass * Number(isSameClass) +
      WEIGHTS.sameClass * Number(old.container.name === now.container.name),
  };
}
