import type { Method, PestTest, SeeMarker, Span, Target } from '../php/outline.js';
import { INDIRECTLY } from '../php/read-see-tags.js';
import { isWrittenAsTag, type NewLink } from '../plans/change.js';
import type { Writer } from './arguments.js';
import { editDocblock, newDocblock } from './docblock.js';
import { type EndpointPlan, keepsClass, type Replacement } from './endpoint-plan.js';

/** In full, unless the project's formatter would shorten it. `wasShort` is for a tag that it has imported already. */
function classInTag(
  { editor, imports }: Writer,
  { className, role }: NewLink,
  at: number,
  wasShort = false,
): string {
  const { shortensTags, importsTags } = editor.style.formatter;
  // A test may import what it tests, where production code should not import a test.
  const isLink = role !== 'see';
  if (!shortensTags) return (isLink ? imports.existing(className, at) : undefined) ?? `\\${className}`;
  return importsTags && (wasShort || isLink) ? imports.spell(className, at) : imports.shortest(className, at);
}

/** What follows the `::`. An editor jumps to the method only if it has brackets. */
export const memberInTag = ({ member, role, description = '' }: NewLink): string | undefined =>
  member === undefined || role === 'see'
    ? member
    : `${member}()${role === 'links' ? INDIRECTLY : ''}${description}`;

/** What follows the method's name in a tag that is given another link: as it was, but of that link's kind. */
export function tailInTag({ kind, value }: SeeMarker, was: Target | undefined, link: NewLink): string {
  const tail = (value.type === 'target' && value.member?.slice(was?.member?.length)) || '';
  if (!kind || link.role === 'see' || link.role === kind) return tail;
  return kind === 'links' ? tail.replace(INDIRECTLY, '') : tail.replace('()', `()${INDIRECTLY}`);
}

/** The spans whose class names the plan removes or spells anew. */
export function namesLeavingTags({ replaced }: EndpointPlan): Span[] {
  return [...replaced].flatMap(([marker, replacement]) => {
    if (marker.form !== 'see' || keepsClass(replacement)) return [];
    return replacement.links.length === 0 ? { start: marker.at, end: marker.end } : marker.name;
  });
}

export function writeSeeTags(
  writer: Writer,
  method: Method | PestTest,
  { replaced, added }: EndpointPlan,
): void {
  const { editor } = writer;
  const { lines, text } = editor;
  const { doc } = method;
  const tags = added
    .filter(isWrittenAsTag)
    .map(
      (link) =>
        `@see ${classInTag(writer, link, method.start)}${link.member === undefined ? '' : `::${memberInTag(link) ?? ''}`}`,
    );
  const at = doc?.start ?? method.start;
  const style = { indent: lines.indent(at), eol: lines.ending(at), style: editor.style };
  if (!doc) {
    if (tags.length > 0) editor.insertAbove(method.start, newDocblock(tags, style), true);
    return;
  }

  const touched = (replaced.size > 0 ? method.markers : []).flatMap((marker) => {
    const replacement = replaced.get(marker);
    return marker.form === 'see' && replacement ? [{ marker, replacement }] : [];
  });
  if (tags.length + touched.length === 0) return;
  let retargeted = '';
  let copied = doc.start;
  const removed = new Set<number>();
  for (const { marker, replacement } of touched) {
    const [link] = replacement.links;
    if (!link) {
      removed.add(retargeted.length + marker.at - copied);
      continue;
    }
    const [span, name] = retarget(writer, marker, replacement, link);
    retargeted += text.slice(copied, span.start) + name;
    copied = span.end;
  }
  const edited = editDocblock(retargeted + text.slice(copied, doc.end), removed, tags, style);
  if (edited === undefined) editor.cut(doc);
  else editor.replace(doc, edited);
}

/** Changes the class, the member or the kind, and leaves a description alone. */
function retarget(
  writer: Writer,
  marker: SeeMarker,
  replacement: Replacement,
  link: NewLink,
): [Span, string] {
  const { name, isQualified, end } = marker;
  const member = (link.member ?? '') + tailInTag(marker, replacement.was, link);
  if (keepsClass(replacement)) return [{ start: name.end + 2, end }, member];
  const className = classInTag(writer, link, name.start, !isQualified);
  return replacement.was?.member === undefined
    ? [name, className]
    : [{ start: name.start, end }, `${className}::${member}`];
}
