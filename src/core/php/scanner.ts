import { decodeForDisplay } from '../bytes.js';
import { intern } from './intern.js';
import type { Span } from './outline.js';
import {
  endOfWord,
  isWordByte,
  skipComment,
  skipHtml,
  skipNested,
  skipSingleQuoted,
  UnreadablePhp,
} from './skip.js';

const BACKSLASH = 92;

/** A cursor over PHP tokens that can jump over anything in brackets. */
export class Scanner {
  /** `name`, `variable`, `string`, `end`, or the punctuation itself. `?>` and its HTML count as `;`. */
  kind = ';';
  start: number;
  end: number;
  previousKind = ';';
  previousEnd = 0;
  /** The end of `range`. Spans have so many shapes that each look at one is slow. */
  private readonly limit: number;
  private lastDoc: Span | undefined;

  constructor(
    readonly text: string,
    readonly range: Span,
    private readonly onComment?: (comment: Span) => void,
  ) {
    this.limit = range.end;
    this.start = this.end = range.start;
    this.next();
  }

  static ofFile(text: string): Scanner {
    return new Scanner(text, { start: skipHtml(text, 0), end: text.length });
  }

  is(kind: string): boolean {
    return this.kind === kind;
  }

  source(): string {
    return this.text.slice(this.start, this.end);
  }

  /** The token in lower case if it is a name, to compare with keywords. */
  word(): string {
    return this.kind === 'name' ? this.source().toLowerCase() : '';
  }

  /** Whether the token follows `->` or `::`, where a keyword is just a name. */
  isMember(): boolean {
    return this.previousKind === '->' || this.previousKind === '::';
  }

  /** The last docblock passed, if it lies after `offset`. */
  docAfter(offset: number): Span | undefined {
    return this.lastDoc && this.lastDoc.start >= offset ? this.lastDoc : undefined;
  }

  next(): void {
    this.previousKind = this.kind;
    this.previousEnd = this.end;
    this.start = this.end = this.skipTrivia(this.end);
    this.kind = this.start < this.limit ? this.readToken() : 'end';
  }

  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: string): void {
    if (!this.accept(kind)) throw this.unexpected(`"${kind}"`);
  }

  name(): string {
    const name = this.source();
    if (!this.accept('name')) throw this.unexpected('a name');
    return intern(name);
  }

  /** Moves past the token and, if it opens a bracket, past everything up to the closing one. */
  skip(): void {
    const { kind } = this;
    if (kind === '(' || kind === '[' || kind === '{' || kind === '#[') {
      this.end = skipNested(this.text, this.end - 1);
      this.kind = this.text.charAt(this.end - 1);
    } else if (kind === ')' || kind === ']' || kind === '}' || kind === 'end') throw this.unexpected();
    this.next();
  }

  /** Like `skip`, and says what was skipped. */
  take(): Span {
    const { start } = this;
    this.skip();
    return { start, end: this.previousEnd };
  }

  unexpected(wanted?: string): UnreadablePhp {
    const found = this.is('end')
      ? 'the end of the file'
      : `"${decodeForDisplay(this.source().slice(0, 30))}"`;
    const message = wanted ? `expected ${wanted} but found ${found}` : `${found} is not expected here`;
    return new UnreadablePhp(message, this.is('end') ? this.previousEnd : this.start);
  }

  private skipTrivia(from: number): number {
    const { text } = this;
    let at = from;
    while (at < this.limit) {
      const code = text.charCodeAt(at);
      if (code <= 32) {
        at++;
        continue;
      }
      const end = code === 47 || code === 35 ? skipComment(text, at) : at;
      if (end === at) break;
      if (text.startsWith('/**', at) && text.charCodeAt(at + 3) <= 32) this.lastDoc = { start: at, end };
      this.onComment?.({ start: at, end });
      at = end;
    }
    return at;
  }

  private readToken(): string {
    const { text, start } = this;
    const code = text.charCodeAt(start);
    if (isWordByte(code) || code === BACKSLASH) return this.token('name', this.endOfName());
    const char = text.charAt(start);
    switch (char) {
      case '$':
        return this.token('variable', this.endOfName());
      case "'":
        return this.token('string', skipSingleQuoted(text, start));
      case '"':
      case '`':
        return this.token('string', skipNested(text, start));
      case '<':
        if (text.startsWith('<<<', start)) return this.token('string', skipNested(text, start));
        break;
      case '#':
        return this.token('#[', start + 2);
      case ':':
        if (text.charAt(start + 1) === ':') return this.token('::', start + 2);
        break;
      case '-':
        if (text.charAt(start + 1) === '>') return this.token('->', start + 2);
        break;
      case '?':
        if (text.startsWith('?->', start)) return this.token('->', start + 3);
        if (text.charAt(start + 1) === '>') return this.token(';', skipHtml(text, start));
    }
    return this.token(char, start + 1);
  }

  private token(kind: string, end: number): string {
    this.end = end;
    return kind;
  }

  private endOfName(): number {
    let end = endOfWord(this.text, this.start + 1);
    while (this.text.charCodeAt(end) === BACKSLASH) end = endOfWord(this.text, end + 1);
    return end;
  }
}
