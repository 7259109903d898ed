import { DIRECTIVE } from '../php/directives.js';
import type { Lines } from '../php/lines.js';
import type { ListItem, Span } from '../php/outline.js';
import { quote } from '../php/strings.js';
import type { Source } from '../project/source.js';
import type { Style } from './style.js';

interface Edit extends Span {
  text: string;
  /** Goes before the other insertions at its offset. */
  isFirst?: boolean;
}

/** Edits to one file, gathered in any order and applied in one sweep. */
export class FileEditor {
  readonly text: string;
  readonly lines: Lines;
  private readonly edits: Edit[] = [];
  private readonly cuts: Span[] = [];
  private cachedIndentUnit: string | undefined;

  constructor(
    private readonly source: Source,
    readonly style: Style,
  ) {
    this.text = source.text;
    this.lines = source.lines;
  }

  replace({ start, end }: Span, text: string): void {
    this.edits.push({ start, end, text });
  }

  /** Texts inserted at one offset keep the order of the calls. */
  insert(at: number, text: string, isFirst = false): void {
    this.edits.push({ start: at, end: at, text, isFirst });
  }

  /** Puts text before what stands at `at`: on a line of its own if that begins its line.
   * It goes above other tools' directives for that line, up to one that matches `staysAbove`. */
  insertAbove(at: number, text: string, isFirst = false, staysAbove?: RegExp): void {
    const { lines } = this;
    if (!lines.beginsLine(at)) {
      this.insert(at, `${text} `, isFirst);
      return;
    }
    let start = lines.start(at);
    for (let comment = this.commentAbove(start); DIRECTIVE.test(comment) && !staysAbove?.test(comment);) {
      start -= comment.length;
      comment = this.commentAbove(start);
    }
    this.insert(start, lines.indent(at) + text + lines.ending(at), isFirst);
  }

  /** The lines of the plain comment that ends just above the line at `start`, and shares them with no code. */
  private commentAbove(start: number): string {
    if (start === 0) return '';
    const { lines, text } = this;
    const isBlock = /\*\/[ \t\r\n]*$/.test(text.slice(lines.start(start - 1), start));
    const comment = text.slice(lines.start(isBlock ? text.lastIndexOf('/*', start - 1) : start - 1), start);
    return /^[ \t]*(?:\/\/|#(?!\[)|\/\*(?!\*))/.test(comment) ? comment : '';
  }

  /** Removes a span, with the blanks or the line that it would leave behind. */
  cut(span: Span): void {
    this.cuts.push(span);
  }

  /** Removes some, but not all, items of a comma-separated list. */
  cutItems(items: ListItem[], removed: Set<ListItem>): void {
    const cutComma = (item?: ListItem) => {
      if (item?.comma !== undefined) this.cut({ start: item.comma, end: item.comma + 1 });
    };
    for (const item of removed) {
      this.cut(item);
      if (item.comma === undefined) cutComma(items.findLast((other) => !removed.has(other)));
      else cutComma(item);
    }
  }

  /** What parts the item at `at` from a new one: a comma, and a line break if it begins its line. */
  commaAfterItemAt(at: number): string {
    const { lines } = this;
    return lines.beginsLine(at) ? `,${lines.ending(at)}${lines.indent(at)}` : ', ';
  }

  quote(bytes: string): string {
    return quote(bytes, this.source);
  }

  /** One level of the file's indentation. */
  get indentUnit(): string {
    return (this.cachedIndentUnit ??=
      /^(?:\t|(?: {2}){1,2})(?= {0,8}[^\s*])/m.exec(this.text)?.[0] ?? '    ');
  }

  /** The end of the line if only blanks or a comment follow `at` on it. */
  lineEndAfter(at: number): number | undefined {
    const end = this.lines.end(at);
    const rest = this.text.slice(this.lines.skipBlanks(at), end);
    const isComment = rest.startsWith('/*')
      ? rest.indexOf('*/', 2) === rest.length - 2
      : /^(?:\/\/|#(?!\[))/.test(rest) && !rest.includes('?>');
    return rest === '' || isComment ? end : undefined;
  }

  apply(): string {
    // Insertions go before what else starts at their offset. Removals may overlap each other.
    const edits = [...this.edits, ...this.tidiedCuts()].sort(
      (a, b) => a.start - b.start || a.end - b.end || Number(b.isFirst ?? false) - Number(a.isFirst ?? false),
    );
    const parts: string[] = [];
    let at = 0;
    for (const { start, end, text } of edits) {
      if (start > at) parts.push(this.text.slice(at, start));
      parts.push(text);
      at = Math.max(at, end);
    }
    parts.push(this.text.slice(at));
    return parts.join('');
  }

  private tidiedCuts(): Edit[] {
    if (this.cuts.length === 0) return [];
    const { lines } = this;
    const widened = merge(this.cuts, (end) => lines.skipBlanks(end)).map((span) => this.widen(span));
    const insertions = new Set(this.edits.map(({ start }) => start));
    return merge(widened, (end) => end).map(({ start, end }) => {
      // Two empty lines would meet where the only lines between them go.
      const isBlank = (at: number) => at >= 0 && at < this.text.length && lines.endsLine(lines.start(at));
      const joinsBlanks =
        lines.start(start) === start && lines.start(end) === end && isBlank(start - 1) && isBlank(end);
      const isRefilled = joinsBlanks && [...insertions].some((at) => at >= start && at <= end);
      return { start, end: joinsBlanks && !isRefilled ? lines.nextStart(end) : end, text: '' };
    });
  }

  private widen({ start, end }: Span): Span {
    const { lines, text } = this;
    const after = lines.skipBlanks(end);
    if (lines.beginsLine(start)) {
      return lines.endsLine(end)
        ? { start: lines.start(start), end: lines.nextStart(end) }
        : { start, end: after };
    }
    let before = start;
    while (text[before - 1] === ' ' || text[before - 1] === '\t') before--;
    if (lines.endsLine(end) || ')]};,'.includes(text.charAt(end))) return { start: before, end };
    return { start, end: before < start || '([{'.includes(text.charAt(start - 1)) ? after : end };
  }
}

/** Joins spans that lie within `reach` of the end of the one before. */
function merge(spans: Span[], reach: (end: number) => number): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= reach(last.end)) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}
