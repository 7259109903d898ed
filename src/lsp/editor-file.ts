import type { Location, Position, Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Bytes, decodeForDisplay, utf8Bytes } from '../core/bytes.js';
import type { Span } from '../core/php/outline.js';
import type { Source } from '../core/project/source.js';
import { type LineChange, lineChanges } from './line-changes.js';

const BYTE_ORDER_MARK = '\xef\xbb\xbf';

/** One file as the editor has it. The core counts bytes, and the editor lines and UTF-16 units. */
export class EditorFile {
  /** Over the bytes, so its columns count bytes. */
  private readonly lines: TextDocument;
  private readonly changes: LineChange[];

  constructor(
    readonly uri: string,
    /** Null if the file is not open. */
    readonly version: number | null,
    /** What the offsets of spans point into. */
    readonly source: Source,
    /** The editor's text. It differs from the source's while it is half typed, or was edited under another URI. */
    readonly text: Bytes = source.text,
  ) {
    this.lines = TextDocument.create(uri, 'php', 0, text);
    this.changes = lineChanges(source.text, text);
  }

  locationOf(span: Span): Location {
    return { uri: this.uri, range: this.rangeOf(span) };
  }

  rangeOf({ start, end }: Span): Range {
    return this.rangeInText({ start: this.toText(start), end: this.toText(end) });
  }

  rangeInText({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** The offset in the source. Undefined on a line that was typed since. */
  offsetAt(position: Position): number | undefined {
    const offset = this.offsetInText(position);
    const change = this.changes.findLast(({ after }) => after.start <= offset);
    if (!change) return offset;
    return offset < change.after.end ? undefined : offset - change.after.end + change.before.end;
  }

  offsetInText({ line, character }: Position): number {
    const start = this.lineStart(line);
    const bytes = this.text.slice(start, this.lines.offsetAt({ line, character: Infinity }));
    const before = decodeForDisplay(bytes).slice(0, character);
    return start + (this.source.encoding === 'other' ? before : utf8Bytes(before)).length;
  }

  /** The edits that turn the editor's text into this one. */
  editsFor(text: Bytes): TextEdit[] {
    return lineChanges(this.text, text).map(({ before, after }) => ({
      range: this.rangeInText(before),
      newText: decodeForDisplay(text.slice(Math.max(after.start, this.lineStart(0)), after.end)),
    }));
  }

  private toText(offset: number): number {
    const change = this.changes.findLast(({ before }) => before.start <= offset);
    if (!change) return offset;
    const { before, after } = change;
    if (offset >= before.end) return offset - before.end + after.end;
    return after.start + Math.min(offset - before.start, Math.max(after.end - after.start - 1, 0));
  }

  private positionAt(offset: number): Position {
    const { line } = this.lines.positionAt(offset);
    return { line, character: decodeForDisplay(this.text.slice(this.lineStart(line), offset)).length };
  }

  private lineStart(line: number): number {
    // An editor drops the mark when it opens a file.
    const hasMark = line === 0 && this.version === null && this.text.startsWith(BYTE_ORDER_MARK);
    return hasMark ? BYTE_ORDER_MARK.length : this.lines.offsetAt({ line, character: 0 });
  }
}
