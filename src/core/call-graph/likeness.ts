// How far a test is named for the code that it reaches.
import { COMMON_WORDS } from '../frameworks/list.js';
import { cached } from '../multimap.js';
import { shortName } from '../php/names.js';
import { singularOf, wordsOf } from '../words.js';
import type { Part } from './parts.js';
import type { Way } from './walk.js';

/** Each noun is a number, which is quicker to compare. */
interface Nouns {
  ofFile: number[];
  ofName: number[];
  /** One bit for each. Two parts that share no bit share no noun. */
  bits: number;
}

const knownNouns = new WeakMap<Part, Nouns>();
/** By word. Null for one that says nothing of a subject. */
const numbers = new Map<string, number | null>();

function numberOf(word: string): number | null {
  const noun = singularOf(word);
  if (noun.length <= 2 || /^(?:test|get|php|html)$/.test(noun) || COMMON_WORDS.has(noun)) return null;
  return cached(numbers, ` ${noun}`, () => numbers.size);
}

const nounsIn = (text: string): number[] =>
  wordsOf(text)
    .map((word) => cached(numbers, word, numberOf))
    .filter((number) => number !== null);

function readNouns({ container, source, name }: Part): Nouns {
  const file = container?.declared
    ? shortName(container.name)
    : source.path
        .split('/')
        .slice(container ? -1 : -2)
        .join(' ');
  const ofFile = nounsIn(file);
  const ofName = nounsIn(name);
  return { ofFile, ofName, bits: ofFile.concat(ofName).reduce((bits, noun) => bits | (1 << (noun % 30)), 0) };
}

/** The share of the nouns that one of the lists has. */
function shareIn(nouns: number[], one: number[], other?: number[]): number {
  let shared = 0;
  for (const noun of nouns) if (one.includes(noun) || other?.includes(noun)) shared++;
  return shared && shared / nouns.length;
}

/** For a way from a test to `start`, a number from 0 to `most`. The code that leads straight to `start` counts too. */
export function likenessTo(start: Part): (way: Way, most: number) => number {
  const own = cached(knownNouns, start, readNouns);
  return (way, most) => {
    let last = way;
    while (last.next) last = last.next;
    const near = last.part.source.side === 'production' ? cached(knownNouns, last.part, readNouns) : own;
    const { ofFile, ofName, bits } = cached(knownNouns, way.part, readNouns);
    if ((bits & (own.bits | near.bits)) === 0) return 0;
    const share =
      shareIn(own.ofFile, ofFile) +
      shareIn(ofFile, own.ofFile) +
      2 * shareIn(own.ofName, ofName, ofFile) +
      (shareIn(near.ofFile, ofName, ofFile) + shareIn(near.ofName, ofName, ofFile)) / 2;
    return (most * share) / 5;
  };
}
