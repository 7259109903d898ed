import { closest, distance } from 'fastest-levenshtein';
import type { Text } from './bytes.js';
import { type Message, say } from './message.js';

// Comparing every name with every other would not stay linear.
export const MOST_NAMES_TO_COMPARE = 300;

/** The name that is most likely meant: one that only adds words, or else one with few letters changed. */
function nearestName(name: Text, names: Text[]): Text | undefined {
  if (names.length === 0 || names.length > MOST_NAMES_TO_COMPARE || name.length > 500) return undefined;
  const typed = name.toLowerCase();
  const lowered = names.map((other) => other.toLowerCase());
  const longer = names.filter(
    (other) => other.toLowerCase().startsWith(typed) && /^[^a-z]/.test(other.slice(name.length)),
  );
  if (longer.length === 1) return longer[0];
  const best = closest(typed, lowered);
  const length = Math.max(name.length, best.length);
  const isClose = distance(typed, best) <= Math.max(Math.min(length - 2, 2), length / 3);
  return isClose ? names[lowered.indexOf(best)] : undefined;
}

/** Whether one letter is missing, added or wrong, or two neighbours are swapped. */
export function isOneSlip(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return distance(a, b) === 1 || a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}

/** " Did you mean ...?" if one of the names is close, or nothing. */
export function didYouMean(name: Text, names: Text[]): Message {
  const meant = nearestName(name, names);
  return meant === undefined ? [] : say` Did you mean ${meant}?`;
}
