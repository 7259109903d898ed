// Which files have a word. A search comes before any parsing, so that only what can matter is read.
import type { Bytes } from '../bytes.js';
import { cached } from '../multimap.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { Occurrences } from './occurrences.js';

const WORD = /[\w\x80-\xff]+/g;
const RETURNS_ARRAY = /^<\?php(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/)){0,5000}\*\/){1,100}return\s*\[/;
const NAMES_CLASS = /::|\\[A-Z]|\b(?:function|new) ?[\w\\]*\(/;

/** For each word of a phrase, its offsets by file. */
type Places = { length: number; byFile: Map<Source, number[]> }[];

export class WordIndex {
  private readonly byWord = new Map<Bytes, Map<Source, number[]>>();
  private readonly searched = new Map<Bytes, Source[]>();
  private cachedData: Source[] | undefined;
  private cachedOccurrences: Occurrences | undefined;

  /** `later` is the index of a later commit, which has most of the same files. */
  constructor(
    private readonly project: Project,
    private readonly later?: WordIndex,
  ) {}

  /** In any case. `phrase` may have several words, as `orders.show` has. Then each is somewhere in the file. */
  filesWith(phrase: Bytes): Source[] {
    return cached(this.searched, phrase, () => {
      const places = this.placesOf(phrase).map(({ byFile }) => byFile);
      const [rarest] = places.sort((a, b) => a.size - b.size);
      return [...(rarest?.keys() ?? [])].filter((source) => places.every((byFile) => byFile.has(source)));
    });
  }

  placesOf(phrase: Bytes): Places {
    return wordsIn(phrase).map((word) => ({ length: word.length, byFile: this.offsetsOf(word) }));
  }

  /** Translations and other plain data, which the other searches leave out. They may still name a file. */
  dataFilesWith(text: Bytes): Source[] {
    return (this.cachedData ??= this.project.sources.filter(isData)).filter((source) =>
      source.text.includes(text),
    );
  }

  private offsetsOf(word: Bytes): Map<Source, number[]> {
    return cached(this.byWord, word, () => {
      const own = this.occurrences.of(word);
      if (!this.later) return own;
      return new Map([...[...this.later.offsetsOf(word)].filter(([source]) => this.has(source)), ...own]);
    });
  }

  private has(source: Source): boolean {
    return this.project.sourceAt(source.path) === source;
  }

  private get occurrences(): Occurrences {
    const { sources, templates } = this.project;
    return (this.cachedOccurrences ??= new Occurrences([
      ...sources.filter((source) => !this.later?.has(source) && !isData(source)),
      ...templates,
    ]));
  }
}

const isData = ({ text }: Source): boolean => RETURNS_ARRAY.test(text) && !NAMES_CLASS.test(text);

const wordsIn = (phrase: Bytes): Bytes[] => phrase.toLowerCase().match(WORD) ?? [];
