// Where each word stands in a list of files. There are millions, so they are kept as numbers in chained buckets.
import type { Bytes } from '../bytes.js';
import { append } from '../multimap.js';
import { endOfWord, WORD_BYTES } from '../php/skip.js';
import type { Source } from '../project/source.js';
import { lastAtMost } from '../sorted-numbers.js';

const BUCKETS = 2 ** 18;

const FACTOR = 37;

/** The same in any case. `add` works it out as it goes, which spares a second pass. */
function bucketOf(word: Bytes): number {
  let hash = 0;
  for (let at = 0; at < word.length; at++)
    hash = (hash * FACTOR + (word.charCodeAt(at) | 0x20)) & (BUCKETS - 1);
  return hash;
}

export class Occurrences {
  /** By bucket, the place of its last word in `entries`, or 0. */
  private readonly last = new Int32Array(BUCKETS);
  /** Two numbers for each word: its offset, and the place of the one before it in its bucket. */
  private entries: Int32Array;
  private size = 2;
  /** By file, the place of its first word. */
  private readonly starts: number[] = [];

  constructor(private readonly sources: Source[]) {
    // Code has about one word in ten bytes.
    this.entries = new Int32Array(sources.reduce((sum, { text }) => sum + text.length, 0) >> 2);
    for (const { text } of sources) {
      this.starts.push(this.size);
      this.add(Buffer.from(text, 'latin1'));
    }
  }

  /** The offsets of a word in any case, by file, in the files' order. */
  of(lowerCaseWord: Bytes): Map<Source, number[]> {
    const { entries, starts, sources } = this;
    const places: number[] = [];
    for (let place = this.last[bucketOf(lowerCaseWord)]; place; place = entries[place + 1])
      places.push(place);

    const found = new Map<Source, number[]>();
    let file = 0;
    for (const place of places.reverse()) {
      file = lastAtMost(starts, place, file);
      const source = sources[file];
      const at = entries[place] ?? 0;
      if (source?.text.slice(at, endOfWord(source.text, at)).toLowerCase() === lowerCaseWord)
        append(found, source, at);
    }
    return found;
  }

  private add(bytes: Uint8Array): void {
    // A word and the gap after it take two bytes at least.
    if (this.size + bytes.length + 1 > this.entries.length) {
      const larger = new Int32Array(2 * (this.size + bytes.length));
      larger.set(this.entries);
      this.entries = larger;
    }
    const { entries, last } = this;
    let { size } = this;
    for (let at = 0; at < bytes.length; at++) {
      const start = at;
      let bucket = 0;
      for (; at < bytes.length; at++) {
        const byte = bytes[at] ?? 0;
        if (WORD_BYTES[byte] === 0) break;
        bucket = (bucket * FACTOR + (byte | 0x20)) & (BUCKETS - 1);
      }
      if (at === start) continue;
      entries[size] = start;
      entries[size + 1] = last[bucket] ?? 0;
      last[bucket] = size;
      size += 2;
    }
    this.size = size;
  }
}
