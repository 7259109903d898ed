import { closest, distance } from 'fastest-levenshtein';
import type { Text } from '../php/bytes.js';
import { type End, endLabel } from '../project/holder.js';
import type { Source } from '../project/source.js';
import { type Phrase, say } from './phrase.js';
import { comparePaths } from './selection.js';

export type Level = 'error' | 'warning' | 'notice';

export const RULES = {
  'unresolved-placeholder': 'warning',
  'orphan-placeholder': 'warning',
  'see-placeholder-in-pest': 'warning',
  'invalid-placeholder': 'error',
  'orphan-link': 'error',
  'one-sided-link': 'warning',
  'duplicate-link': 'warning',
  'stale-name': 'warning',
  'short-see': 'notice',
  'unverified-link': 'notice',
  'unreadable-link': 'warning',
  'unreadable-file': 'error',
  'unlinked-method': 'error',
} as const satisfies Record<string, Level>;

export type Rule = keyof typeof RULES;

export interface Finding {
  rule: Rule;
  level: Level;
  file: string;
  line: number;
  column: number;
  message: Phrase;
  next: Phrase;
  /** The command that mends it, if that takes no decision. */
  mendedBy: Advice[2];
  /** The method or test that it is on, and what it is about. They tell it apart when lines move. */
  owner: string;
  subject: string;
  /** The placeholders that it concerns. */
  placeholders: string[];
}

/** What is wrong, and the next step. */
export type Advice = [message: Phrase, next: Phrase, mendedBy?: 'pair' | 'sync'];

export const fullMessage = ({ message, next }: Finding): Phrase => [...message, ' ', ...next];

export interface Site {
  source: Source;
  at: number;
  end?: End | undefined;
}

export function finding(
  rule: Rule,
  site: Site,
  subject: string,
  [message, next, mendedBy]: Advice,
  placeholders: string[] = [],
): Finding {
  const { source, at, end } = site;
  const owner = end ? endLabel(end) : '';
  return {
    rule,
    level: RULES[rule],
    file: source.path,
    ...source.lines.position(at),
    message,
    next,
    mendedBy,
    owner,
    subject,
    placeholders,
  };
}

export const placeOf = ({ source, at }: Site): string => `${source.path}:${source.lines.position(at).line}`;

export function sortFindings(findings: Finding[]): Finding[] {
  return findings.sort((a, b) => comparePaths(a.file, b.file) || a.line - b.line || a.column - b.column);
}

export const fails = (findings: Finding[], strict: boolean): boolean =>
  findings.some(({ level }) => level === 'error' || (strict && level === 'warning'));

// Comparing every name with every other would not stay linear.
export const MOST_NAMES_TO_COMPARE = 300;

/** " Did you mean ...?" if one of the names is close, or nothing. */
export function didYouMean(name: Text, names: Text[]): Phrase {
  if (names.length === 0 || names.length > MOST_NAMES_TO_COMPARE || name.length > 500) return [];
  const folded = names.map((other) => other.toLowerCase());
  const best = closest(name.toLowerCase(), folded);
  const length = Math.max(name.length, best.length);
  const isClose = distance(name.toLowerCase(), best) <= Math.max(Math.min(length - 2, 2), length / 3);
  return isClose ? say` Did you mean ${names[folded.indexOf(best)] ?? best}?` : [];
}
