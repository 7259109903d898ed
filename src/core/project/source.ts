import { Lines } from '../php/lines.js';
import type { Outline } from '../php/outline.js';
import { emptyOutline, readOutline } from '../php/read-outline.js';
import { UnreadablePhp } from '../php/skim.js';
import { isWideEncoding } from '../php/traces.js';
import type { FileSet } from './file-set.js';
import { messageOf } from './input-error.js';
import type { Side } from './layout.js';

const MAX_FILE_BYTES = 8 * 1024 * 1024;

export interface Problem {
  why: string;
  next: string;
  at: number;
}

/** One PHP file. It is outlined only when something asks what it declares. */
export class Source {
  readonly text: string;
  private failure: Problem | undefined;
  private cachedOutline: Outline | undefined;
  private cachedLines: Lines | undefined;

  constructor(
    readonly path: string,
    readonly side: Side,
    /** False for what is only looked into: dependencies, and excluded or ignored files. */
    readonly isOwn: boolean,
    text: string | Problem,
  ) {
    this.text = typeof text === 'string' ? text : '';
    if (typeof text !== 'string') this.failure = text;
    else if (text.length > MAX_FILE_BYTES) {
      this.failure = { why: 'it passes the limit of 8 MiB a file', next: 'Split it, or exclude it.', at: 0 };
    } else if (isWideEncoding(text)) {
      // Without the NULs it can still be searched for markers.
      this.text = text.replaceAll('\0', '');
      this.failure = {
        why: 'it is UTF-16 or UTF-32, which PHP cannot run',
        next: 'Save it as UTF-8.',
        at: 0,
      };
    }
  }

  static read(files: FileSet, path: string, side: Side, isOwn: boolean): Source | undefined {
    try {
      const text = files.read(path);
      return text === undefined ? undefined : new Source(path, side, isOwn, text);
    } catch (error) {
      return new Source(path, side, isOwn, {
        why: messageOf(error),
        next: 'Make it readable, or exclude it.',
        at: 0,
      });
    }
  }

  /** Not even its bytes could be had, so it may hold anything. */
  get isUnopened(): boolean {
    return this.text === '' && this.failure !== undefined;
  }

  /** Empty if the file has a `problem`. */
  get outline(): Outline {
    return (this.cachedOutline ??= this.read());
  }

  get problem(): Problem | undefined {
    this.cachedOutline ??= this.read();
    return this.failure;
  }

  get lines(): Lines {
    return (this.cachedLines ??= new Lines(this.text));
  }

  private read(): Outline {
    if (this.failure) return emptyOutline();
    try {
      return readOutline(this.text);
    } catch (error) {
      if (!(error instanceof UnreadablePhp)) throw error;
      const next = error.message.includes('limit')
        ? 'Flatten it, or exclude it.'
        : 'Mend the syntax ("php -l" shows more).';
      this.failure = { why: error.message, next, at: error.at };
      return emptyOutline();
    }
  }
}
