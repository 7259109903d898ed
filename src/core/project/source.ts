import { checksumOf, encodingOf, type Bytes, type Encoding, type Text } from '../bytes.js';
import { InputError, messageOf } from '../input-error.js';
import { Lines } from '../php/lines.js';
import type { Outline } from '../php/outline.js';
import { emptyOutline, readOutline } from '../php/read-outline.js';
import { conflictIn, mergeConflict, UnreadablePhp } from '../php/skip.js';
import { isWideEncoding, mayHoldMarker } from '../php/text-search.js';

export type Side = 'production' | 'test';

const MAX_FILE_BYTES = 8 * 1024 * 1024;

export interface ReadFailure {
  why: string;
  next: string;
  at: number;
}

/**
 * One PHP file. It is outlined only when something needs it. Its text is let go once it is outlined, and
 * read again for an edit or a finding: most files have neither.
 */
export class Source {
  private failure: ReadFailure | undefined;
  private cachedText: string | undefined;
  /** Of the text that the outline's offsets point into. */
  private checksum: number | undefined;
  private cachedMayHoldMarker: boolean | undefined;
  private cachedOutline: Outline | undefined;
  private cachedEncoding: Encoding | undefined;
  private cachedLines: Lines | undefined;

  constructor(
    readonly path: Text,
    readonly side: Side,
    /** False for what is only looked into: dependencies, and excluded or ignored files. */
    readonly isOwn: boolean,
    private readonly read: (path: string) => string | undefined,
  ) {}

  /** The same file with this text, which it keeps. */
  withText(text: Bytes): Source {
    const source = new Source(this.path, this.side, this.isOwn, () => text);
    source.cachedText = source.load();
    return source;
  }

  /** A copy that has not been outlined, so that this one's outline can be let go. */
  withoutOutline(): Source {
    const source = new Source(this.path, this.side, this.isOwn, this.read);
    source.cachedText = this.cachedText;
    source.checksum = this.checksum;
    return source;
  }

  /** Has the text in memory during `work`, and no longer than it would have been without. */
  whileRead<Value>(work: () => Value): Value {
    const { cachedText, cachedLines } = this;
    const value = work();
    this.cachedText = cachedText;
    this.cachedLines = cachedLines;
    return value;
  }

  hasText(text: Bytes): boolean {
    return (this.checksum === undefined || this.checksum === checksumOf(text)) && this.peek() === text;
  }

  get text(): Bytes {
    return (this.cachedText ??= this.load());
  }

  /** The text for one search, without keeping it in memory. */
  peek(): Bytes {
    return this.cachedText ?? this.load();
  }

  get mayHoldMarker(): boolean {
    if (this.cachedMayHoldMarker !== undefined) return this.cachedMayHoldMarker;
    const text = this.peek();
    if (this.searchForMarker(text)) this.cachedOutline ??= this.readOutline(text);
    return this.searchForMarker(text);
  }

  /** Not even its bytes could be had, so it may hold anything. */
  get isUnopened(): boolean {
    return this.problem !== undefined && this.text === '';
  }

  /** Empty if the file has a `problem`. */
  get outline(): Outline {
    return (this.cachedOutline ??= this.readOutline(this.peek()));
  }

  get problem(): ReadFailure | undefined {
    this.cachedOutline ??= this.readOutline(this.peek());
    return this.failure;
  }

  get encoding(): Encoding {
    return (this.cachedEncoding ??= encodingOf(this.text));
  }

  get lines(): Lines {
    return (this.cachedLines ??= new Lines(this.text));
  }

  private searchForMarker(text: string): boolean {
    return (this.cachedMayHoldMarker ??= text ? mayHoldMarker(text) : this.failure !== undefined);
  }

  private load(): string {
    const text = this.readText();
    if (this.checksum === undefined || this.checksum === checksumOf(text)) return text;
    throw new InputError(`${this.path} was changed by something else during the run. Run again.`);
  }

  private readText(): string {
    let text = '';
    try {
      text = this.read(this.path) ?? '';
    } catch (error) {
      this.failure = { why: messageOf(error), next: 'Make it readable, or exclude it.', at: 0 };
    }
    if (text.length > MAX_FILE_BYTES) {
      this.failure = { why: 'it is larger than 8 MiB', next: 'Split it, or exclude it.', at: 0 };
    } else if (isWideEncoding(text)) {
      this.failure = {
        why: 'it is UTF-16 or UTF-32, which PHP cannot run',
        next: 'Save it as UTF-8.',
        at: 0,
      };
      // Without the NULs it can still be searched for markers.
      return text.replaceAll('\0', '') || ' ';
    }
    return text;
  }

  private readOutline(text: string): Outline {
    this.searchForMarker(text);
    if (this.cachedText === undefined) this.checksum ??= checksumOf(text);
    if (this.failure) return emptyOutline();
    try {
      return readOutline(text);
    } catch (error) {
      if (!(error instanceof UnreadablePhp)) throw error;
      // A conflict that begins in a comment shows as some other error further on.
      const conflict = conflictIn(text);
      const { message, next, at } = conflict < 0 ? error : mergeConflict(conflict);
      this.failure = { why: message, next, at };
      return emptyOutline();
    }
  }
}
