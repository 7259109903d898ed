// Which files have a word. A search comes before any parsing, so that only what can matter is read.
import type { Bytes } from '../bytes.js';
import { cached } from '../multimap.js';
import { isWordByte, WORD_BYTES } from '../php/skip.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';

const WORD = /[\w\x80-\xff]+/g;
const RETURNS_ARRAY = /^<\?php(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/)){0,5000}\*\/){1,100}return\s*\[/;
const NAMES_CLASS = /::|\\[A-Z]|\b(?:function|new) ?[\w\\]*\(/;

export class WordIndex {
  private readonly texts = new Map<Source, Bytes>();
  private readonly searched = new Map<Bytes, Source[]>();
  private cachedData: Source[] | undefined;
  private cachedByHash: Map<number, Source[]> | undefined;

  /** `later` is the index of a later commit, which has most of the same files. */
  constructor(
    private readonly project: Project,
    private readonly later?: WordIndex,
  ) {}

  /** In any case. `phrase` may have several words, as `orders.show` has. Then each is somewhere in the file. */
  filesWith(phrase: Bytes): Source[] {
    return cached(this.searched, phrase, () => {
      const words = wordsIn(phrase);
      const lists: Source[][] = [];
      hashWords(phrase, (hash) => lists.push(this.byHash.get(hash) ?? []));
      const [rarest = []] = lists.sort((a, b) => a.length - b.length);
      const own = rarest.filter((source) =>
        words.every((word) => offsetOf(this.textOf(source), word, 0) >= 0),
      );
      const shared = this.later?.filesWith(phrase).filter((source) => this.has(source)) ?? [];
      return shared.length > 0 ? [...shared, ...own] : own;
    });
  }

  /** Translations and other plain data, which `filesWith` leaves out. They may still name a file. */
  dataFilesWith(text: Bytes): Source[] {
    return (this.cachedData ??= this.project.sources.filter(isData)).filter((source) =>
      source.text.includes(text),
    );
  }

  /** In lower case, with the same offsets. */
  textOf(source: Source): Bytes {
    return cached(this.texts, source, () => source.text.toLowerCase());
  }

  private has(source: Source): boolean {
    return this.project.sourceAt(source.path) === source;
  }

  /** A number for each word is far quicker to make than a string. */
  private get byHash(): Map<number, Source[]> {
    if (this.cachedByHash) return this.cachedByHash;
    const byHash = new Map<number, Source[]>();
    const sources = this.project.sources.filter((source) => !this.later?.has(source) && !isData(source));
    for (const source of [...sources, ...this.project.templates])
      hashWords(source.text, (hash) => {
        const files = byHash.get(hash);
        if (!files) byHash.set(hash, [source]);
        else if (files[files.length - 1] !== source) files.push(source);
      });
    return (this.cachedByHash = byHash);
  }
}

const isData = ({ text }: Source): boolean => RETURNS_ARRAY.test(text) && !NAMES_CLASS.test(text);

/** Calls `onWord` with a number for each word, which is the same in any case. */
function hashWords(text: Bytes, onWord: (hash: number) => void): void {
  const bytes = Buffer.from(text, 'latin1');
  let hash = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (WORD_BYTES[byte] === 1) hash = ((hash * 31 + (byte | 0x20)) & 0xffffff) | 0x1000000;
    else if (hash !== 0) {
      onWord(hash);
      hash = 0;
    }
  }
  if (hash !== 0) onWord(hash);
}

export const wordsIn = (phrase: Bytes): Bytes[] => phrase.toLowerCase().match(WORD) ?? [];

function offsetOf(text: Bytes, word: Bytes, from: number): number {
  let at = text.indexOf(word, from);
  while (at >= 0 && (isWordAt(text, at - 1) || isWordAt(text, at + word.length)))
    at = text.indexOf(word, at + 1);
  return at;
}

const isWordAt = (text: Bytes, at: number): boolean =>
  at >= 0 && at < text.length && isWordByte(text.charCodeAt(at));

export function offsetsOf(text: Bytes, word: Bytes): number[] {
  const offsets = [];
  for (let at = offsetOf(text, word, 0); at >= 0; at = offsetOf(text, word, at + 1)) offsets.push(at);
  return offsets;
}
