// The words in the names of classes, methods and tests.
import { type Bytes, foldCase } from './bytes.js';
import { shortName } from './php/names.js';

export const wordsOf = (name: Bytes): string[] =>
  name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ')
    .split(/[^A-Za-z\d\x80-\xff]+/)
    .filter(Boolean)
    .map(foldCase);

export function sharedWords(one: Bytes, other: Bytes): number {
  const theirs = new Set(wordsOf(other));
  return [...new Set(wordsOf(one))].filter((word) => theirs.has(word)).length;
}

/** `Cart`, for `Tests\CartTest`, and for WordPress's `Cart_Test` and `Test_Cart`. */
export const subjectNameOf = (testClass: Bytes): Bytes =>
  shortName(testClass).replace(/_?(?:Test|Spec)(?:Case)?$|^Tests?_/, '');

export const singularOf = (word: string): string =>
  word
    .replace(/ies$/, 'y')
    .replace(/lves$/, 'lf')
    .replace(/(?<=ss|x|ch|sh|tus)es$|(?<=..)(?<![su])s$/, '');
