import fc from 'fast-check';
import { Occurrences } from '../../../src/core/call-graph/occurrences.js';
import { Source } from '../../../src/core/project/source.js';

const sourcesOf = (texts) => texts.map((text, index) => new Source(`${index}.php`, 'test', true, () => text));
const listed = (found) => Array.from(found, ([{ path }, offsets]) => [path, offsets]);

function searched(sources, word) {
  const offsetsIn = ({ text }) =>
    [...text.matchAll(/[\w\x80-\xff]+/g)]
      .filter(([each]) => each.toLowerCase() === word)
      .map(({ index }) => index);
  return sources
    .map((source) => [source.path, offsetsIn(source)])
    .filter(([, offsets]) => offsets.length > 0);
}

test('a word is found where a plain search finds it, in any case', () => {
  const word = fc.constantFrom('total', 'Total', 'totals', 'a', 'b0', 'caf\xe9', '_');
  const text = fc.array(fc.oneof(word, fc.constantFrom(' ', '->', '\n'))).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(text), word, (texts, wanted) => {
      const sources = sourcesOf(texts);
      const lower = wanted.toLowerCase();
      expect(listed(new Occurrences(sources).of(lower))).toEqual(searched(sources, lower));
    }),
    { seed: Number(process.env.PROPERTY_SEED ?? 1) },
  );
});

test('among many words, each is told from those that share its bucket', () => {
  const words = Array.from({ length: 100_000 }, (_, index) => `w${index * 7919}`);
  const sources = sourcesOf([words.slice(0, 100).join(' '), '', words.slice(100).join(' ')]);
  const occurrences = new Occurrences(sources);
  const counts = words.slice(0, 200).map((word) => [...occurrences.of(word).values()].flat().length);
  expect(new Set(counts)).toEqual(new Set([1]));
  expect(listed(occurrences.of(words.at(-1)))).toEqual(searched(sources, words.at(-1)));
});
