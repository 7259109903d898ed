import type { Method, SeeMarker, Span } from '../php/outline.js';
import type { NewLink } from '../plans/change.js';
import { editDocblock, newDocblock } from './docblock.js';
import { type EndpointPlan, keepsClass, type Replacement } from './endpoint-plan.js';
import type { FileEditor } from './file-editor.js';

const tagFor = ({ className, member }: NewLink): string =>
  `@see \\${className}${member === undefined ? '' : `::${member}`}`;

/** The spans whose class names the plan removes or spells anew. */
export function namesLeavingTags({ replaced }: EndpointPlan): Span[] {
  return [...replaced].flatMap(([marker, replacement]) => {
    if (marker.form !== 'see' || keepsClass(replacement)) return [];
    return replacement.links.length === 0 ? { start: marker.at, end: marker.end } : marker.name;
  });
}

export function writeSeeTags(editor: FileEditor, method: Method, { replaced, added }: EndpointPlan): void {
  const { lines, text } = editor;
  const { doc } = method;
  const tags = added.filter(({ role }) => role === 'see').map(tagFor);
  const at = doc?.start ?? method.start;
  const style = { indent: lines.indent(at), eol: lines.ending(at) };
  if (!doc) {
    if (tags.length > 0) editor.insertAbove(method.start, newDocblock(tags, style));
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
    const [span, name] = retarget(marker, replacement, link);
    retargeted += text.slice(copied, span.start) + name;
    copied = span.end;
  }
  const edited = editDocblock(retargeted + text.slice(copied, doc.end), removed, tags, style);
  if (edited === undefined) editor.cut(doc);
  else editor.replace(doc, edited);
}

/** Changes the class, the member or both, and leaves a description alone. */
function retarget({ name }: SeeMarker, replacement: Replacement, link: NewLink): [Span, string] {
  const old = replacement.was?.member;
  if (old === undefined) return [name, `\\${link.className}`];
  const end = name.end + 2 + old.length;
  return keepsClass(replacement)
    ? [{ start: name.end + 2, end }, link.member ?? '']
    : [{ start: name.start, end }, `\\${link.className}::${link.member ?? ''}`];
}
