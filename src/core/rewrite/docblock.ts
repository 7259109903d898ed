// Adds and removes tag lines in the text of a docblock. Every other line keeps its bytes.
import { DIRECTIVE } from '../php/directives.js';
import type { Style } from './style.js';

interface Format {
  indent: string;
  eol: string;
  style: Style;
}

/** A tag that goes. */
export interface Removal {
  /** Of its text on its own line. */
  length: number;
  /** The end of that text, which stays. */
  words: string;
  dropsRowsBelow: boolean;
}

/** One line of what lies between the docblock's opening and its closing. */
interface Row {
  text: string;
  isRemoved?: boolean;
  /** Only the description of its tag is left. */
  wasTag?: boolean;
}

const CONTENT = /[^ \t\r\n*]/;
const contentStart = ({ text }: Row): number => text.search(CONTENT);
const isBlank = (row: Row | undefined): boolean => !row || contentStart(row) < 0;
const isTag = ({ text }: Row): boolean => /^[ \t*]*(?:@|phpcs:)/i.test(text);
const isProse = (row: Row | undefined): boolean => !!row && !isBlank(row) && !isTag(row);

export function newDocblock(tags: string[], { indent, eol }: Format): string {
  if (tags.length === 1) return `/** ${tags.join('')} */`;
  return `/**${eol}${tags.map((tag) => `${indent} * ${tag}${eol}`).join('')}${indent} */`;
}

/** `removed` holds the tags that go, by offset. Undefined if nothing is left. */
export function editDocblock(
  doc: string,
  removed: Map<number, Removal>,
  tags: string[],
  format: Format,
): string | undefined {
  let rows = rowsOf(doc, removed);
  if (removed.size + tags.length === 0) return doc;
  if (rows.every((row) => row.isRemoved === true || isBlank(row))) {
    if (tags.length === 0) return undefined;
    if (rows.length === 1) return newDocblock(tags, format);
  }
  if (rows.length === 1 && tags.length === 0) return `/**${rows[0]?.text ?? ''}*/`;
  const margin = `${/^[ \t]*\*/.exec(rows[1]?.text ?? '')?.[0] ?? `${format.indent} *`} `;
  rows = withOwnEdges(rows, margin, format, tags.length > 0);
  if (tags.length > 0) rows = withTags(rows, tags, margin, format);
  const kept = withoutRemoved(rows, { text: trimEnd(margin) + format.eol });
  // A docblock of one line was opened to take the tags, so it closes again if that is the habit.
  const [, only] = kept;
  if (
    tags.length === 0 &&
    kept.length === 3 &&
    only &&
    kept.every((row) => isBlank(row) === (row !== only))
  ) {
    const row = trimEnd(only.text.slice(contentStart(only)).replace(/[\r\n]+$/, ''));
    if (!row.startsWith('@see ') && format.style.keepsOnOneLine(row)) return `/** ${row} */`;
  }
  return `/**${kept.map(({ text }) => text).join('')}*/`;
}

function rowsOf(doc: string, removed: Map<number, Removal>): Row[] {
  const rows: Row[] = doc
    .slice(3, -2)
    .split(/(?<=\n|\r(?!\n))/)
    .map((text) => ({ text }));
  if (/[\r\n]/.test(doc.charAt(doc.length - 3))) rows.push({ text: '' });
  let offset = 3;
  let removedColumn = Infinity;
  for (const row of rows) {
    const column = contentStart(row);
    const removal = column < 0 ? undefined : removed.get(offset + column);
    if (removal) removedColumn = removal.dropsRowsBelow && offset > 3 ? column : Infinity;
    else if (!continuesTag(row, removedColumn)) removedColumn = Infinity;
    offset += row.text.length;
    const words = removal?.words.replace(/^[ \t.,;:]+/, '') ?? '';
    if (removal && CONTENT.test(words)) {
      row.text = row.text.slice(0, column) + words + row.text.slice(column + removal.length);
      row.wasTag = true;
    } else row.isRemoved = removal !== undefined || removedColumn < Infinity;
  }
  return rows;
}

/** Only a line that is indented, or goes on mid-sentence, is surely the rest of a tag's description. */
function continuesTag(row: Row, tagColumn: number): boolean {
  const column = contentStart(row);
  return isProse(row) && (column > tagColumn || /[a-z]/.test(row.text.charAt(column)));
}

/** Moves text off the opening and closing lines where an edit needs those lines to itself. */
function withOwnEdges(
  rows: Row[],
  margin: string,
  { indent, eol, style }: Format,
  isGrowing: boolean,
): Row[] {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return rows;
  const closing = { text: `${indent} ` };
  const endedLast = () => ({ ...last, text: trimEnd(last.text.replace(/ \*{1,9}$/, '')) + eol });
  if (first === last) {
    const line = endedLast().text.replace(/^[ \t]+/, '');
    // Symfony's style asks this of a docblock of several lines only.
    const needsStop =
      style.formatter.isSymfonyStyle && !/^@|^phpcs:|@phpstan-|\{@inheritdoc\}|[.:!?][\r\n]*$/i.test(line);
    return [
      { text: eol },
      { ...last, text: margin + (needsStop ? line.replace(/[\r\n]*$/, '.$&') : line) },
      closing,
    ];
  }
  const onOwnLine = { ...first, text: margin + first.text.replace(/^[ \t]+/, '') };
  const opening =
    first.isRemoved || (isGrowing && DIRECTIVE.test(first.text)) ? [{ text: eol }, onOwnLine] : [first];
  const ending = !isBlank(last) && (isGrowing || last.isRemoved) ? [endedLast(), closing] : [last];
  return [...opening, ...rows.slice(1, -1), ...ending];
}

/** After the `@see` tags or those that formatters group with them. Otherwise first or last among the tags, as is the habit. */
function withTags(rows: Row[], tags: string[], margin: string, { eol, style }: Format): Row[] {
  const added = tags.map((tag) => ({ text: margin + tag + eol }));
  const blank = { text: trimEnd(margin) + eol };
  const lastOf = (pattern: RegExp) =>
    rows.findLastIndex((row) => isTag(row) && pattern.test(row.text.slice(contentStart(row))));
  const lastSee = lastOf(/^@see[ \t]/);
  let at = (lastSee < 0 ? lastOf(/^@(?:link|since|deprecated)\s/) : lastSee) + 1;
  if (at > 0) {
    while (isProse(rows[at])) at++;
    if (aboveDirectives(rows, at) === at) return rows.toSpliced(at, 0, ...added);
  }
  const firstTag = rows.findIndex((row) => isTag(row));
  const isFirst = at === 0 && firstTag > 0 && style.putsSeeFirst;
  at = aboveDirectives(rows, at || (isFirst ? firstTag : rows.length - 1));
  const [above, below] = [rows[at - 1], rows[at]];
  const gapAbove = !isFirst && !isBlank(above) && (firstTag < 0 || firstTag >= at || style.separatesTags);
  const gapBelow = !isBlank(below) && (isProse(below) || style.separatesTags);
  return rows.toSpliced(at, 0, ...(gapAbove ? [blank] : []), ...added, ...(gapBelow ? [blank] : []));
}

/** A directive is about the tag that follows it. PHPStan's is about the code only if none does. */
function aboveDirectives(rows: Row[], at: number): number {
  const previous = rows.slice(0, at).findLastIndex((row) => isTag(row) || DIRECTIVE.test(row.text));
  return DIRECTIVE.test(rows[previous]?.text ?? '') ? aboveDirectives(rows, previous) : at;
}

/** Also drops the empty line that set the removed tags apart, and sets apart the words that they leave. */
function withoutRemoved(rows: Row[], blank: Row): Row[] {
  const kept: Row[] = [];
  rows.forEach((row, index) => {
    if (row.isRemoved) return;
    const isLeftOver = row.wasTag ?? (rows[index - 1]?.isRemoved === true && isProse(row));
    if (isLeftOver && !isBlank(kept.at(-1))) kept.push(blank);
    const closesGap = rows[index - 1]?.isRemoved === true && isBlank(row) && isBlank(kept.at(-1));
    const isClosing = index === rows.length - 1;
    if (closesGap && !isClosing) return;
    if (closesGap && kept.length > 1) kept.pop();
    kept.push(row);
  });
  return kept;
}

/** Not trimEnd(), which takes the byte 0xA0 at the end of a UTF-8 letter for a space. */
function trimEnd(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  return text.slice(0, end);
}
