import { foldCase, type Bytes } from '../bytes.js';
import { append } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Endpoint } from '../project/container.js';
import { looseKeysWithSigns } from '../project/pest-names.js';
import { codeLikeness, codeOf, countShared, hasDistinctiveCode, markerKeysOf } from './likeness.js';

// Scores which new method or test may be which old one.

// A name or a marker that more share than this tells nothing, and comparing them all would not stay linear.
export const MOST_CANDIDATES = 100;

/** The pairs that may be one endpoint, the likeliest first. */
export function candidatesFor(
  olds: Endpoint[],
  news: Endpoint[],
  renamed: Set<Bytes>,
  sameName: Map<Endpoint, Endpoint>,
) {
  const keysOf = (endpoint: Endpoint) => {
    const { container, name = '' } = endpoint;
    const [short, markers] = [foldCase(shortName(container.name)), [...markerKeysOf(endpoint, renamed)]];
    const keys = [
      `class ${short}`,
      `both ${short} ${name}`,
      `name ${looseName(endpoint)}`,
      `code ${codeOf(endpoint)}`,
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
        .flatMap((now) => compare(old, now, renamed, sameName) ?? [])
        .sort((a, b) => b.score - a.score);
      // Without a marker, a tie would be a guess.
      return fitting.filter(
        (each) =>
          each.sharesMarker ||
          !fitting.some((other) => other !== each && Math.abs(other.score - each.score) < 0.01),
      );
    })
    .sort((a, b) => b.score - a.score);
}

const looseName = ({ name = '', node }: Endpoint): string =>
  looseKeysWithSigns((node.type === 'pest' && node.path?.at(-1)) || name).at(-1) ?? name;

function compare(old: Endpoint, now: Endpoint, renamed: Set<Bytes>, sameName: Map<Endpoint, Endpoint>) {
  const [before, after] = [markerKeysOf(old, renamed), markerKeysOf(now, renamed)];
  const shared = countShared(before, after);
  const isSameName = looseName(old) === looseName(now);
  const isSameClass = foldCase(shortName(old.container.name)) === foldCase(shortName(now.container.name));
  if (shared === 0 && before.size > 0 && sameName.get(old) !== now && (after.size > 0 || !isSameName))
    return undefined;

  const likeness = codeLikeness(old, now);
  const isSameCode = isSameName
    ? isSameClass || (likeness >= 0.6 && hasDistinctiveCode(old))
    : (likeness >= 0.9 && hasDistinctiveCode(old)) ||
      (likeness === 1 && old.container.name === now.container.name && hasAnyCode(old));
  if (shared === 0 && !isSameCode) return undefined;
  // A name that is still there has only changed hands if its code has gone elsewhere.
  const [oldKept, nowBefore] = [sameName.get(old), sameName.get(now)];
  if (
    oldKept !== now &&
    ((oldKept && codeLikeness(old, oldKept) >= likeness) ||
      (nowBefore && codeLikeness(nowBefore, now) > likeness))
  )
    return undefined;

  const overlap = shared / (before.size + after.size - shared || 1);
  const exactOverlap = countShared(markerKeysOf(old), markerKeysOf(now)) / (before.size || 1);
  return {
    old,
    successor: { endpoint: now, isCertain: isSameCode && (shared === before.size || after.size === 0) },
    sharesMarker: shared > 0,
    score:
      4 * overlap +
      exactOverlap +
      2 * likeness +
      (likeness === 1 && hasAnyCode(old) ? 3 : 0) +
      (isSameName ? 1.5 : 0) +
      (isSameClass ? 1 : 0) +
      (old.container.name === now.container.name ? 0.5 : 0),
  };
}

const hasAnyCode = (endpoint: Endpoint): boolean => !/\{ \}(?: \))?$|^$|;$/.test(codeOf(endpoint));
