import { type Bytes, type Encoding, encodingOf, type Text } from '../bytes.js';
import { messageOf } from '../input-error.js';
import { Lines } from '../php/lines.js';
import type { Outline } from '../php/outline.js';
import { emptyOutline, readOutline } from '../php/read-outline.js';
import { UnreadablePhp } from '../php/skip.js';
import { isWideEncoding, mayHoldMarker } from '../php/text-search.js';
import type { Side } from './sides.js';

const MAX_FILE_BYTES = 8 * 1024 * 1024;

export interface ReadFailure {
  why: string;
  next: string;
  at: number;
}

/** One PHP file. It is kept in memory, and outlined, only when something needs it. */
export class Source {
  private failure: ReadFailure | undefined;
  private cachedText: string | undefined;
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

  get text(): Bytes {
    return (this.cachedText ??= this.load());
  }

  /** Most files hold none, and letting go of them here is what keeps a run close to the speed of reading. */
  get mayHoldMarker(): boolean {
    if (this.cachedMayHoldMarker !== undefined) return this.cachedMayHoldMarker;
    const text = this.cachedText ?? this.load();
    this.cachedMayHoldMarker = text ? mayHoldMarker(text) : this.failure !== undefined;
    if (this.cachedMayHoldMarker) this.cachedText = text;
    return this.cachedMayHoldMarker;
  }

  /** Not even its bytes could be had, so it may hold anything. */
  get isUnopened(): boolean {
    return this.text === '' && this.failure !== undefined;
  }

  /** Empty if the file has a `problem`. */
  get outline(): Outline {
    return (this.cachedOutline ??= this.readOutline());
  }

  get problem(): ReadFailure | undefined {
    this.cachedOutline ??= this.readOutline();
    return this.failure;
  }

  get encoding(): Encoding {
    return (this.cachedEncoding ??= encodingOf(this.text));
  }

  get lines(): Lines {
    return (this.cachedLines ??= new Lines(this.text));
  }

  private load(): string {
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

  private readOutline(): Outline {
    const { text } = this;
    if (this.failure) return emptyOutline();
    try {
      return readOutline(text);
    } catch (error) {
      if (!(error instanceof UnreadablePhp)) throw error;
      this.failure = { why: error.message, next: error.next, at: error.at };
      return emptyOutline();
    }
  }
}
