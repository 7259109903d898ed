import { decodeForDisplay } from '../bytes.js';
import { rightSized } from '../small-lists.js';
import { lastAtMost } from '../sorted-numbers.js';

export interface Position {
  line: number;
  column: number;
}

// Further into a line than this a column counts bytes, so that one huge line stays linear.
const LONGEST_DECODED_PREFIX = 2000;

/** Answers questions about the line that holds an offset. */
export class Lines {
  private readonly starts: number[];

  constructor(readonly text: string) {
    const separator = text.includes('\n') ? '\n' : '\r';
    const starts = [0];
    for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) starts.push(at + 1);
    this.starts = rightSized(starts);
  }

  position(offset: number): Position {
    const index = this.indexOf(offset);
    const prefix = this.text.slice(this.starts[index], offset);
    const width = prefix.length > LONGEST_DECODED_PREFIX ? prefix.length : decodeForDisplay(prefix).length;
    return { line: index + 1, column: width + 1 };
  }

  lineAt(offset: number): number {
    return this.indexOf(offset) + 1;
  }

  start(offset: number): number {
    return this.starts[this.indexOf(offset)] ?? 0;
  }

  /** Where the line's text ends, before its line end. */
  end(offset: number): number {
    const next = this.starts[this.indexOf(offset) + 1];
    return next === undefined ? this.text.length : next - this.endingBefore(next).length;
  }

  nextStart(offset: number): number {
    return this.starts[this.indexOf(offset) + 1] ?? this.text.length;
  }

  /** The line's own line end, so that a file with mixed ends stays consistent around an edit. */
  ending(offset: number): string {
    const index = this.indexOf(offset);
    const next = this.starts[index + 1] ?? this.starts[index];
    return next ? this.endingBefore(next) : '\n';
  }

  indent(offset: number): string {
    const start = this.start(offset);
    return this.text.slice(start, this.skipBlanks(start));
  }

  beginsLine(offset: number): boolean {
    return this.skipBlanks(this.start(offset)) >= offset;
  }

  endsLine(offset: number): boolean {
    return this.skipBlanks(offset) >= this.end(offset);
  }

  skipBlanks(offset: number): number {
    let at = offset;
    while (this.text[at] === ' ' || this.text[at] === '\t') at++;
    return at;
  }

  private endingBefore(start: number): string {
    return this.text.startsWith('\r\n', start - 2) ? '\r\n' : this.text.charAt(start - 1);
  }

  private indexOf(offset: number): number {
    return lastAtMost(this.starts, offset);
  }
}
