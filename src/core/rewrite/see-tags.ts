import type { Method, PestTest, SeeMarker, Span, Target } from '../php/outline.js';
import { INDIRECTLY, wordsAfterTarget } from '../php/read-see-tags.js';
import { isWrittenAsTag, type NewLink } from '../plans/change.js';
import type { Writer } from './arguments.js';
import { editDocblock, newDocblock, type Removal } from './docblock.js';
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

/** What follows the `::` in a tag that is given another link: its name and its kind, and the words that were there. */
export function retargetedMember(
  text: string,
  marker: SeeMarker,
  was: Target | undefined,
  link: NewLink,
): string {
  const { kind, value, name, end } = marker;
  const { member = '', role } = link;
  const tail =
    value.type === 'target'
      ? (value.member?.slice(was?.member?.length) ?? '')
      : `()${text.slice(name.end, end)}`;
  if (!kind || role === 'see' || role === kind) return member + tail;
  return member + (kind === 'links' ? tail.replace(INDIRECTLY, '') : tail.replace('()', `()${INDIRECTLY}`));
}

/** The spans whose class names the plan removes or spells anew. */
export function namesLeavingTags(text: string, { replaced }: EndpointPlan): Span[] {
  return [...replaced].flatMap(([marker, replacement]) => {
    if (marker.form !== 'see' || keepsClass(replacement)) return [];
    if (replacement.links.length > 0) return marker.name;
    return { start: marker.at, end: marker.end - removalOf(text, marker, replacement).words.length };
  });
}

/** Words that begin below a tag always stay: they may not be about it. */
function removalOf(text: string, marker: SeeMarker, { was, dropsDescription }: Replacement): Removal {
  const words = wordsAfterTarget(text, marker, was?.member);
  const dropsRowsBelow = dropsDescription && words !== '';
  return { length: marker.end - marker.at, words: dropsDescription ? '' : words, dropsRowsBelow };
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
  const removed = new Map<number, Removal>();
  for (const { marker, replacement } of touched) {
    const [link] = replacement.links;
    if (!link) {
      removed.set(retargeted.length + marker.at - copied, removalOf(text, marker, replacement));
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
  const member = retargetedMember(writer.editor.text, marker, replacement.was, link);
  if (keepsClass(replacement)) return [{ start: name.end + 2, end }, member];
  const className = classInTag(writer, link, name.start, !isQualified);
  return replacement.was && replacement.was.member === undefined
    ? [name, className]
    : [{ start: name.start, end }, `${className}::${member}`];
}
