import { rightSized } from '../small-lists.js';
import { intern } from './intern.js';
import { IDENTIFIER, isRelativeClass, QUALIFIED_NAME, resolveName } from './names.js';
import type { Marker, Scope, SeeMarker, Span } from './outline.js';
import { conflictIn, mergeConflict } from './skip.js';

/** After `@see Cart::add()`, this gives the link the kind `links`. To editors and parsers it is a description. */
export const INDIRECTLY = ' (indirectly)';

// Only a tag that begins its line and names a class or a placeholder: URLs, functions and `{@see}` in prose do not match.
const TARGET = String.raw`(@see[ \t]+)(${QUALIFIED_NAME}|@[A-Za-z][\w-]*)(?:::(?=[^ \t\r\n])|(?![^ \t\r\n]))(.*)`;
const SEE_TAG = new RegExp(String.raw`^([ \t]*(?:\*+[ \t]*)?)${TARGET}`, 'gm');
const TAG_IN_COMMENT = new RegExp(String.raw`^([ \t]*(?:\*|/\*+|//|#)[ \t]*)${TARGET}`, 'gm');
const SHORTEST_TAG = '\n// @see @a\n'.length - 1;
const CALL = new RegExp(String.raw`^${IDENTIFIER}\(\)(?![^ \t.,;])`);

// A tag ends at an empty line, at the next tag, or at a line for PHP_CodeSniffer.
const WORDS_BELOW = /(?:\r\n?|\n)[ \t*]*(?!phpcs:|(?<=\*)\/)[^ \t\r\n*@]/iy;

/** The words on a tag's line after its target, whose member is `member`, with the space before them. */
export function wordsAfterTarget(text: string, { name, end }: SeeMarker, member: string | undefined): string {
  const rest = text
    .slice(name.end + (member === undefined ? 0 : member.length + 2), end)
    .replace(/^\(\)/, '');
  return rest.startsWith(INDIRECTLY) ? rest.slice(INDIRECTLY.length) : rest;
}

/** Whether a tag's description begins, or goes on, in the next line. */
export function hasWordsBelow(text: string, { end }: SeeMarker): boolean {
  let lineEnd = end;
  while (text[lineEnd] === ' ' || text[lineEnd] === '\t') lineEnd++;
  WORDS_BELOW.lastIndex = lineEnd;
  return WORDS_BELOW.test(text);
}

export const readSeeTags = (text: string, doc: Span | undefined, scope: Scope): Marker[] =>
  doc ? readTags(text, { start: doc.start + 3, end: doc.end - 2 }, scope, SEE_TAG) : [];

/** The links in the comments above a test, other than in its docblock: a formatter may have left them so. */
export function readStrayTags(text: string, above: Span, doc: Span | undefined, scope: Scope): Marker[] {
  const spans = doc
    ? [
        { ...above, end: doc.start },
        { ...above, start: doc.end },
      ]
    : [above];
  return spans.flatMap((span) =>
    span.end - span.start > SHORTEST_TAG
      ? readTags(text, span, scope, TAG_IN_COMMENT).filter(({ kind }) => kind)
      : [],
  );
}

function readTags(
  text: string,
  { start: offset, end: last }: Span,
  scope: Scope,
  pattern: RegExp,
): SeeMarker[] {
  const inner = text.slice(offset, last);
  const markers: SeeMarker[] = [];
  if (!inner.includes('@see')) return markers;
  // PHP runs with a conflict in a comment, so nothing else would tell of it.
  const conflict = inner.includes('<<<<<<<') ? conflictIn(inner) : -1;
  if (conflict >= 0) throw mergeConflict(offset + conflict);
  pattern.lastIndex = 0;
  for (let match = pattern.exec(inner); match; match = pattern.exec(inner)) {
    const [line, margin = '', tag = '', written = '', rest = ''] = match;
    if (isRelativeClass(written)) continue;
    const at = offset + match.index + margin.length;
    const name = { start: at + tag.length, end: at + tag.length + written.length };
    // Not trimEnd(), which takes the byte 0xA0 at the end of a UTF-8 letter for a space.
    let end = offset + match.index + line.length;
    while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
    const member =
      rest && text.startsWith('::', name.end) ? intern(text.slice(name.end + 2, end)) : undefined;
    const isPlaceholder = written.startsWith('@');
    const afterTarget = isPlaceholder
      ? rest
      : member?.includes('()') && CALL.test(member) && member.replace(CALL, '');
    const kind =
      typeof afterTarget !== 'string' ? undefined : afterTarget.startsWith(INDIRECTLY) ? 'links' : 'covers';
    let value: SeeMarker['value'] = { type: 'placeholder', id: written };
    if (!isPlaceholder) {
      const { text: className, unimported } = resolveName(written, scope);
      value = { type: 'target', className, member, unimported };
    }
    markers.push({
      form: 'see',
      role: 'see',
      kind,
      at,
      name,
      isQualified: written.startsWith('\\'),
      end,
      value,
    });
  }
  return rightSized(markers);
}
