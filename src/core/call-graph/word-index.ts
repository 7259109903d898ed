// Which files have a word. A search comes before any parsing, so that only what can matter is read.
import type { Bytes } from '../bytes.js';
import { cached } from '../multimap.js';
import { isWordByte } from '../php/skip.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';

const WORD = /[\w\x80-\xff]+/g;

export class WordIndex {
  private readonly texts = new Map<Source, Bytes>();
  private readonly searched = new Map<Bytes, Source[]>();
  private cachedByHash: Map<number, Source[]> | undefined;

  constructor(private readonly project: Project) {}

  /** In any case. `phrase` may have several words, as `orders.show` has. Then each is somewhere in the file. */
  filesWith(phrase: Bytes): Source[] {
    return cached(this.searched, phrase, () => {
      const words = wordsIn(phrase);
      const [rarest = []] = words
        .map((word) => this.byHash.get(hashesIn(word)[0] ?? 0) ?? [])
        .sort((a, b) => a.length - b.length);
      return rarest.filter((source) => words.every((word) => offsetOf(this.textOf(source), word, 0) >= 0));
    });
  }

  /** In lower case, with the same offsets. */
  textOf(source: Source): Bytes {
    return cached(this.texts, source, () => source.text.toLowerCase());
  }

  /** A number for each word is far quicker to make than a string. */
  private get byHash(): Map<number, Source[]> {
    if (this.cachedByHash) return this.cachedByHash;
    const byHash = new Map<number, Source[]>();
    for (const source of [...this.project.sources, ...this.project.templates])
      for (const hash of hashesIn(source.text)) {
        const files = byHash.get(hash);
        if (!files) byHash.set(hash, [source]);
        else if (files[files.length - 1] !== source) files.push(source);
      }
    return (this.cachedByHash = byHash);
  }
}

/** One for each word, and the same in any case. */
function hashesIn(text: Bytes): number[] {
  const hashes = [];
  let hash = 0;
  for (const code of Buffer.from(text, 'latin1')) {
    if (isWordByte(code)) hash = ((Math.imul(hash, 31) + (code | 0x20)) & 0xfffffff) | 0x10000000;
    else if (hash !== 0) {
      hashes.push(hash);
      hash = 0;
    }
  }
  if (hash !== 0) hashes.push(hash);
  return hashes;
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
