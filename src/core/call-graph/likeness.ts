// How far a test is named for the code that it reaches.
import { COMMON_WORDS } from '../frameworks/list.js';
import { cached } from '../multimap.js';
import { shortName } from '../php/names.js';
import { singularOf, wordsOf } from '../words.js';
import type { Part } from './parts.js';
import type { Way } from './walk.js';

/** Each is a number, which is quicker to compare. */
interface Nouns {
  all: number[];
  /** One for each. Two lists that share no bit share no noun. */
  bits: number;
}

interface NounsOfPart {
  ofFile: Nouns;
  ofName: Nouns;
  ofBoth: Nouns;
}

function withBits(all: number[]): Nouns {
  let bits = 0;
  for (const noun of all) bits |= 1 << (noun % 30);
  return { all, bits };
}

const knownNouns = new WeakMap<Part, NounsOfPart>();
const byNoun = new Map<string, number>();
const byWord = new Map<string, number | null>();

/** Null for a word that says nothing of a subject. */
function numberOf(word: string): number | null {
  const noun = singularOf(word);
  if (noun.length <= 2 || /^(?:test|get|php|html)$/.test(noun) || COMMON_WORDS.has(noun)) return null;
  return cached(byNoun, noun, () => byNoun.size);
}

function nounsIn(text: string): Nouns {
  const all = [];
  for (const word of wordsOf(text)) {
    const number = cached(byWord, word, numberOf);
    if (number !== null) all.push(number);
  }
  return withBits(all);
}

function readNouns({ container, source, name }: Part): NounsOfPart {
  const file = container?.declared
    ? shortName(container.name)
    : source.path
        .split('/')
        .slice(container ? -1 : -2)
        .join(' ');
  const ofFile = nounsIn(file);
  const ofName = nounsIn(name);
  return { ofFile, ofName, ofBoth: withBits(ofFile.all.concat(ofName.all)) };
}

/** The share of the nouns that the other list has too. */
function shareIn({ all, bits }: Nouns, other: Nouns): number {
  if ((bits & other.bits) === 0) return 0;
  let shared = 0;
  for (const noun of all) if (other.all.includes(noun)) shared++;
  return shared / all.length;
}

/** For a way from a test to `start`, a number from 0 to `most`. The code that leads straight to `start` counts too. */
export function likenessTo(start: Part): (way: Way, most: number) => number {
  const own = cached(knownNouns, start, readNouns);
  return (way, most) => {
    let last = way;
    while (last.next) last = last.next;
    const near = last.part.source.side === 'production' ? cached(knownNouns, last.part, readNouns) : own;
    const { ofFile, ofBoth } = cached(knownNouns, way.part, readNouns);
    const share =
      shareIn(own.ofFile, ofFile) +
      shareIn(ofFile, own.ofFile) +
      2 * shareIn(own.ofName, ofBoth) +
      (shareIn(near.ofFile, ofBoth) + shareIn(near.ofName, ofBoth)) / 2;
    return (most * share) / 5;
  };
}
