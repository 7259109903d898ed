import { rightSized } from '../small-lists.js';
import { intern } from './intern.js';
import { isRelativeClass, QUALIFIED_NAME, resolveName } from './names.js';
import type { Marker, Scope, Span } from './outline.js';
import { conflictIn, mergeConflict } from './skip.js';

// Only a tag that begins its line and names a class: URLs, functions and `{@see}` in prose do not match.
const SEE_TAG = new RegExp(
  String.raw`^([ \t]*(?:\*+[ \t]*)?)(@see[ \t]+)(${QUALIFIED_NAME})(?:::(?=[^ \t\r\n])|(?![^ \t\r\n]))(.*)`,
  'gm',
);

export function readSeeTags(text: string, doc: Span, scope: Scope): Marker[] {
  const offset = doc.start + 3;
  const inner = text.slice(offset, doc.end - 2);
  const markers: Marker[] = [];
  if (!inner.includes('@see')) return markers;
  // PHP runs with a conflict in a comment, so nothing else would tell of it.
  const conflict = inner.includes('<<<<<<<') ? conflictIn(inner) : -1;
  if (conflict >= 0) throw mergeConflict(offset + conflict);
  SEE_TAG.lastIndex = 0;
  for (let match = SEE_TAG.exec(inner); match; match = SEE_TAG.exec(inner)) {
    const [line, margin = '', tag = '', written = '', rest = ''] = match;
    if (isRelativeClass(written)) continue;
    const at = offset + match.index + margin.length;
    const name = { start: at + tag.length, end: at + tag.length + written.length };
    // Not trimEnd(), which takes the byte 0xA0 at the end of a UTF-8 letter for a space.
    let end = offset + match.index + line.length;
    while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
    const member =
      rest && text.startsWith('::', name.end) ? intern(text.slice(name.end + 2, end)) : undefined;
    const { text: className, unimported } = resolveName(written, scope);
    markers.push({
      form: 'see',
      role: 'see',
      at,
      name,
      isQualified: written.startsWith('\\'),
      end,
      value: { type: 'target', className, member, unimported },
    });
  }
  return rightSized(markers);
}
