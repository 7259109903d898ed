import { groupBy } from '../multimap.js';
import { DECLARATION_DIRECTIVE } from '../php/directives.js';
import { ATTRIBUTE_NAMES, ATTRIBUTE_NAMESPACE } from '../php/names.js';
import type { LinkMarker, Method, Span } from '../php/outline.js';
import { type AttributeSyntax, attributeSyntaxOf } from '../php/read-attributes.js';
import { isWrittenAsTag, type NewLink } from '../plans/change.js';
import { attributeArguments, classExpression, renamedTail, valueSpan, type Writer } from './arguments.js';
import { type EndpointPlan, keepsClass, type Replacement } from './endpoint-plan.js';
import type { FileEditor } from './file-editor.js';

type Attribute = LinkMarker & AttributeSyntax;

function replacedAttributes(
  text: string,
  method: Method,
  { replaced }: EndpointPlan,
): [Attribute, Replacement][] {
  if (replaced.size === 0) return [];
  const syntax = attributeSyntaxOf(text, method);
  return [...replaced].flatMap(([marker, replacement]): [Attribute, Replacement][] => {
    const parts = syntax.get(marker.at);
    return parts && marker.form === 'attribute' ? [[{ ...marker, ...parts }, replacement]] : [];
  });
}

/** The spans whose class names the plan removes or spells anew. */
export function namesLeavingAttributes(text: string, method: Method, plan: EndpointPlan): Span[] {
  return replacedAttributes(text, method, plan).flatMap(([{ item, classArg, memberArg }, replacement]) => {
    if (replacement.links.length === 0) return item;
    const staysAsTyped =
      !classArg ||
      renamedTail(text, classArg, replacement) !== undefined ||
      (memberArg && keepsClass(replacement));
    return staysAsTyped ? [] : valueSpan(classArg);
  });
}

export function writeAttributes(writer: Writer, method: Method, plan: EndpointPlan): void {
  const { editor } = writer;
  const removed: Attribute[] = [];
  for (const [marker, replacement] of replacedAttributes(editor.text, method, plan)) {
    if (replacement.links.length > 0) replace(writer, marker, replacement);
    else removed.push(marker);
  }
  for (const [group, markers] of groupBy(removed, (marker) => marker.group)) {
    if (markers.length === group.items.length) editor.cut(group);
    else editor.cutItems(group.items, new Set(markers.map(({ item }) => item)));
  }
  for (const link of plan.added) {
    if (isWrittenAsTag(link)) continue;
    const name = attributeName(writer, link, method.head);
    insertAttribute(editor, method, `#[${name}(${attributeArguments(writer, link, method.head)})]`);
  }
}

/** PHPStan reports a method at its first attribute, so that has to be on the line that a directive is about. */
function insertAttribute(editor: FileEditor, { start, head, end }: Method, attribute: string): void {
  const { lines, text } = editor;
  const isFirst = start === head;
  // In a method of one line, a directive above may as well be about the body.
  const from = lines.start(end <= lines.end(head) ? lines.start(head) - 1 : head);
  if (isFirst && DECLARATION_DIRECTIVE.test(text.slice(from, lines.end(head))))
    editor.insert(head, `${attribute} `);
  else editor.insertAbove(head, attribute, false, isFirst ? DECLARATION_DIRECTIVE : undefined);
}

function attributeName({ imports }: Writer, { role }: NewLink, at: number): string {
  return role === 'see' ? '' : imports.spell(`${ATTRIBUTE_NAMESPACE}\\${ATTRIBUTE_NAMES[role]}`, at);
}

function replace(writer: Writer, marker: Attribute, replacement: Replacement): void {
  const { editor } = writer;
  const { lines, text } = editor;
  const { group, at } = marker;
  const [first, ...further] = replacement.links;
  if (!first) return;

  let name = text.slice(marker.name.start, marker.name.end);
  if (marker.unimportedAs !== undefined) {
    name = attributeName(writer, first, at);
    editor.replace(marker.name, name);
  }
  replaceArguments(writer, marker, replacement, first);
  const separator = lines.beginsLine(group.start) ? lines.ending(group.end) + lines.indent(group.start) : ' ';
  for (const link of further)
    editor.insert(group.end, `${separator}#[${name}(${attributeArguments(writer, link, at)})]`);
}

/** Changes the values alone, so that argument names, comments and line breaks stay. */
function replaceArguments(writer: Writer, marker: Attribute, replacement: Replacement, link: NewLink): void {
  const { editor } = writer;
  const { classArg, memberArg, at } = marker;
  if (!classArg) return;
  const member = link.member === undefined ? undefined : editor.quote(link.member);
  const tail = renamedTail(editor.text, classArg, replacement);
  if (tail) editor.replace(tail, link.member ?? '');
  else if (!memberArg) {
    const label = classArg.name ? `${link.role === 'tested-by' ? 'testMethod' : 'method'}: ` : '';
    const rest = member ? editor.commaAfterItemAt(classArg.start) + label + member : '';
    editor.replace(valueSpan(classArg), classExpression(writer, link, at) + rest);
  } else {
    const isNull = /^\\?null$/i.test(editor.text.slice(memberArg.valueStart, memberArg.end));
    if (isNull || !keepsClass(replacement))
      editor.replace(valueSpan(classArg), classExpression(writer, link, at));
    if (member && (isNull || link.member !== replacement.was?.member))
      editor.replace(valueSpan(memberArg), member);
  }
}
