// Where each word stands in a list of files. There are millions, so they are kept as numbers in chained buckets.
import type { Bytes } from '../bytes.js';
import { append } from '../multimap.js';
import { endOfWord, WORD_BYTES } from '../php/skip.js';
import type { Source } from '../project/source.js';
import { lastAtMost } from '../sorted-numbers.js';

const BUCKETS = 2 ** 18;

/** The same in any case. */
function bucketOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 37 + ((bytes[at] ?? 0) | 0x20)) & (BUCKETS - 1);
  return hash;
}

export class Occurrences {
  /** By bucket, the place of its last word in `entries`, or 0. */
  private readonly last = new Int32Array(BUCKETS);
  /** Two numbers for each word: its offset, and the place of the one before it in its bucket. */
  private entries = new Int32Array(2 ** 16);
  private size = 2;
  /** By file, the place of its first word. */
  private readonly starts: number[] = [];

  constructor(private readonly sources: Source[]) {
    for (const { text } of sources) {
      this.starts.push(this.size);
      this.add(Buffer.from(text, 'latin1'));
    }
  }

  /** The offsets of a word in any case, by file, in the files' order. */
  of(lowerCaseWord: Bytes): Map<Source, number[]> {
    const { entries, starts, sources } = this;
    const places: number[] = [];
    const bucket = bucketOf(Buffer.from(lowerCaseWord, 'latin1'), 0, lowerCaseWord.length);
    for (let place = this.last[bucket]; place; place = entries[place + 1]) places.push(place);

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
      while (at < bytes.length && WORD_BYTES[bytes[at] ?? 0] === 1) at++;
      if (at === start) continue;
      const bucket = bucketOf(bytes, start, at);
      entries[size] = start;
      entries[size + 1] = last[bucket] ?? 0;
      last[bucket] = size;
      size += 2;
    }
    this.size = size;
  }
}
