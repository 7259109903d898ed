import type { NewLink } from '../commands/change.js';
import { ATTRIBUTE_NAMES, ATTRIBUTE_NAMESPACE } from '../php/names.js';
import type { LinkMarker, Method, Span } from '../php/outline.js';
import { type AttributeSyntax, attributeSyntaxOf } from '../php/read-attributes.js';
import { groupBy } from '../project/multimap.js';
import { attributeArguments, classExpression, renamedTail, valueSpan, type Writer } from './arguments.js';
import { type EndPlan, keepsClass, type Replacement } from './end-plan.js';

type Attribute = LinkMarker & AttributeSyntax;

function replacedAttributes(text: string, method: Method, { replaced }: EndPlan): [Attribute, Replacement][] {
  if (replaced.size === 0) return [];
  const syntax = attributeSyntaxOf(text, method);
  return [...replaced].flatMap(([marker, replacement]): [Attribute, Replacement][] => {
    const parts = syntax.get(marker.at);
    return parts && marker.form === 'attribute' ? [[{ ...marker, ...parts }, replacement]] : [];
  });
}

/** The spans whose class names the plan removes or spells anew. */
export function namesLeavingAttributes(text: string, method: Method, plan: EndPlan): Span[] {
  return replacedAttributes(text, method, plan).flatMap(([{ item, classArg, memberArg }, replacement]) => {
    if (replacement.links.length === 0) return item;
    const staysAsTyped =
      !classArg ||
      renamedTail(text, classArg, replacement) !== undefined ||
      (memberArg && keepsClass(replacement));
    return staysAsTyped ? [] : valueSpan(classArg);
  });
}

export function writeAttributes(writer: Writer, method: Method, plan: EndPlan): void {
  const { draft } = writer;
  const removed: Attribute[] = [];
  for (const [marker, replacement] of replacedAttributes(draft.text, method, plan)) {
    if (replacement.links.length > 0) replace(writer, marker, replacement);
    else removed.push(marker);
  }
  for (const [group, markers] of groupBy(removed, (marker) => marker.group)) {
    if (markers.length === group.items.length) draft.cut(group);
    else draft.cutItems(group.items, new Set(markers.map(({ item }) => item)));
  }
  for (const link of plan.added) {
    if (link.role === 'see') continue;
    const name = attributeName(writer, link, method.head);
    draft.insertAbove(method.head, `#[${name}(${attributeArguments(writer, link, method.head)})]`);
  }
}

function attributeName({ imports }: Writer, { role }: NewLink, at: number): string {
  return role === 'see' ? '' : imports.spell(`${ATTRIBUTE_NAMESPACE}\\${ATTRIBUTE_NAMES[role]}`, at);
}

function replace(writer: Writer, marker: Attribute, replacement: Replacement): void {
  const { draft } = writer;
  const { lines, text } = draft;
  const { group, at } = marker;
  const [first, ...further] = replacement.links;
  if (!first) return;

  let name = text.slice(marker.name.start, marker.name.end);
  if (marker.unimportedAs !== undefined) {
    name = attributeName(writer, first, at);
    draft.replace(marker.name, name);
  }
  replaceArguments(writer, marker, replacement, first);
  const separator = lines.beginsLine(group.start) ? lines.ending(group.end) + lines.indent(group.start) : ' ';
  for (const link of further)
    draft.insert(group.end, `${separator}#[${name}(${attributeArguments(writer, link, at)})]`);
}

/** Changes the values alone, so that argument names, comments and line breaks stay. */
function replaceArguments(writer: Writer, marker: Attribute, replacement: Replacement, link: NewLink): void {
  const { draft } = writer;
  const { classArg, memberArg, at } = marker;
  if (!classArg) return;
  const member = link.member === undefined ? undefined : draft.quote(link.member);
  const tail = renamedTail(draft.text, classArg, replacement);
  if (tail) draft.replace(tail, link.member ?? '');
  else if (!memberArg) {
    const label = classArg.name ? `${link.role === 'tested-by' ? 'testMethod' : 'method'}: ` : '';
    draft.replace(
      valueSpan(classArg),
      classExpression(writer, link, at) + (member ? `, ${label}${member}` : ''),
    );
  } else {
    const isNull = /^\\?null$/i.test(draft.text.slice(memberArg.valueStart, memberArg.end));
    if (isNull || !keepsClass(replacement))
      draft.replace(valueSpan(classArg), classExpression(writer, link, at));
    if (member && (isNull || link.member !== replacement.was?.member))
      draft.replace(valueSpan(memberArg), member);
  }
}
