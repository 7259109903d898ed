// The words in the names of classes, methods and tests.
import { type Bytes, foldCase } from './bytes.js';
import { cached } from './multimap.js';
import { shortName } from './php/names.js';

// The same few names are split again for each test.
const split = new Map<Bytes, readonly string[]>();
const MOST_KEPT = 50_000;

export function wordsOf(name: Bytes): readonly string[] {
  if (split.size > MOST_KEPT) split.clear();
  return cached(split, name, splitWords);
}

const splitWords = (name: Bytes): string[] =>
  foldCase(name.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]))/g, '$1 ')).match(/[a-z\d\x80-\xff]+/g) ?? [];

export function sharedWords(one: Bytes, other: Bytes): number {
  const theirs = new Set(wordsOf(other));
  return [...new Set(wordsOf(one))].filter((word) => theirs.has(word)).length;
}

/** `Cart`, for `Tests\CartTest`, and for WordPress's `Cart_Test` and `Test_Cart`. */
export const subjectNameOf = (testClass: Bytes): Bytes =>
  shortName(testClass).replace(/_?(?:Test|Spec)(?:Case)?$|^Tests?_/, '');

export const singularOf = (word: string): string =>
  !word.endsWith('s')
    ? word
    : word
        .replace(/ies$/, 'y')
        .replace(/lves$/, 'lf')
        .replace(/(?<=ss|x|ch|sh|tus)es$|(?<=..)(?<![su])s$/, '');
