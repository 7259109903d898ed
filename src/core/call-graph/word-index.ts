// Which files have a word. A search comes before any parsing, so that only what can matter is read.
import { type Bytes, foldCase } from '../bytes.js';
import { cached } from '../multimap.js';
import { isWordByte } from '../php/skip.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';

const WORD = /[\w\x80-\xff]+/g;
// Up to here, searching the texts is quicker than listing all their words.
const MOST_WITHOUT_INDEX = 15;

export class WordIndex {
  private readonly texts = new Map<Source, Bytes>();
  private readonly searched = new Map<Bytes, Source[]>();
  private index: Map<Bytes, Source[]> | undefined;

  constructor(private readonly project: Project) {}

  private get sources(): Source[] {
    return [...this.project.sources, ...this.project.templates];
  }

  /** In any case. `phrase` may have several words, as `orders.show` has. Then each is somewhere in the file. */
  filesWith(phrase: Bytes): Source[] {
    const [first = [], ...others] = wordsIn(phrase)
      .map((word) => this.filesWithWord(word))
      .sort((a, b) => a.length - b.length);
    return others.reduce((files, other) => {
      const also = new Set(other);
      return files.filter((file) => also.has(file));
    }, first);
  }

  /** In lower case, with the same offsets. */
  textOf(source: Source): Bytes {
    return cached(this.texts, source, () => foldCase(source.text));
  }

  private filesWithWord(word: Bytes): Source[] {
    if (this.searched.size < MOST_WITHOUT_INDEX)
      return cached(this.searched, word, () =>
        this.sources.filter((source) => offsetsOf(this.textOf(source), word).length > 0),
      );
    if (!this.index) {
      this.index = new Map();
      for (const source of this.sources)
        for (const each of this.textOf(source).match(WORD) ?? []) {
          const files = this.index.get(each);
          if (!files) this.index.set(each, [source]);
          else if (files[files.length - 1] !== source) files.push(source);
        }
    }
    return this.index.get(word) ?? [];
  }
}

export const wordsIn = (phrase: Bytes): Bytes[] => foldCase(phrase).match(WORD) ?? [];

export function offsetsOf(text: Bytes, word: Bytes): number[] {
  const offsets = [];
  for (let at = text.indexOf(word); at >= 0 && word !== ''; at = text.indexOf(word, at + 1))
    if (!isWordByte(text.charCodeAt(at - 1)) && !isWordByte(text.charCodeAt(at + word.length)))
      offsets.push(at);
  return offsets;
}
