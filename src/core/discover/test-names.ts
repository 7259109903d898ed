// How a test's name speaks of a method: "adds a product" and testAddRejectsZero both begin with `add`.
import { type Bytes, foldCase } from '../bytes.js';
import type { Endpoint } from '../project/container.js';
import { wordsOf } from '../words.js';

/** The words of each name that a test has, less `test` and `it`: those of its `describe` blocks, then its own. */
export function namesOf({ node }: Endpoint): string[][] {
  return (node.type === 'method' ? [node.name] : (node.path ?? [])).map((name) => {
    const words = wordsOf(
      node.type === 'pest'
        ? name.replace(/^[\w\\]+(?:::|->|@|#)/, '')
        : name.replace(/^test(?=[a-z])/, 'test_'),
    );
    const start = words.findIndex((word, index) => index > 1 || (word !== 'test' && word !== 'it'));
    return start < 0 ? [] : words.slice(start);
  });
}

export const isAboutMaking = (test: Endpoint): boolean =>
  namesOf(test)
    .flat()
    .some((word) => /^(?:construct|instantiat|initiali)/.test(word));

/** A method's name without case and underscores. */
export const plainName = (name: Bytes): string => foldCase(name).replaceAll('_', '');

/** The verbs that a word may be a form of. */
function stemsOf(word: string): string[] {
  if (word === 'constructor') return [word, 'construct'];
  const bare = /^(.{2,}?)(?:ing|ed)$/.exec(word)?.[1];
  const stems = bare ? [bare, `${bare}e`, bare.replace(/(.)\1$/, '$1'), bare.replace(/i$/, 'y')] : [];
  return [
    word,
    ...stems,
    word.replace(/(?<=..)s$/, ''),
    word.replace(/(?<=[sxzho])es$/, ''),
    word.replace(/ies$/, 'y'),
  ];
}

/** The plain names of the methods that the words could begin with, the best fit first, each with its length in words. */
export function leadingNames(words: string[]): { name: string; length: number }[] {
  const [first = '', ...rest] = words;
  const stems = [...new Set(stemsOf(first))];
  return words.flatMap((_, index) => {
    const length = words.length - index;
    return stems.map((stem) => ({ name: stem + rest.slice(0, length - 1).join(''), length }));
  });
}

/** Whether the words hold the method's name anywhere, also without a leading `get`, `set` or `is`. */
export function mentions(words: string[], method: Bytes): boolean {
  const names = [plainName(method), plainName(method.replace(/^(?:get|set|is)(?=[A-Z_])/, ''))];
  return words.some((_, start) => leadingNames(words.slice(start)).some(({ name }) => names.includes(name)));
}
