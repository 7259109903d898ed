import { foldCase } from '../bytes.js';
import { rightSized, withItem } from '../small-lists.js';
import { argumentFor, readArguments } from './arguments.js';
import { markerValue } from './marker-value.js';
import { ATTRIBUTE_NAMES, ATTRIBUTE_NAMESPACE, resolveName } from './names.js';
import type { Argument, ListItem, Marker, MarkerValue, Method, Role, Scope, Span } from './outline.js';
import { Scanner } from './scanner.js';

interface AttributeGroup extends Span {
  items: ListItem[];
}

/** Where the parts of one of our attributes lie. */
export interface AttributeSyntax {
  group: AttributeGroup;
  item: ListItem;
  name: Span;
  classArg: Argument | undefined;
  memberArg: Argument | undefined;
}

type SyntaxByMarker = Map<number, AttributeSyntax>;

const ROLES = ['tested-by', 'covers', 'links'] as const;
const BY_BARE_NAME = new Map(ROLES.map((role) => [foldCase(ATTRIBUTE_NAMES[role]), role]));
const BY_FULL_NAME = new Map(
  ROLES.flatMap((role) => {
    const name = `${ATTRIBUTE_NAMESPACE}\\${ATTRIBUTE_NAMES[role]}`;
    return [
      [name, role],
      [foldCase(name), role],
    ] as const;
  }),
);

/** Reads the run of `#[...]` groups at the scanner's token, if there is one. */
export function readAttributes(scanner: Scanner, scope: Scope, syntax?: SyntaxByMarker): Marker[] {
  const markers: Marker[] = [];
  while (scanner.is('#[')) {
    const group: AttributeGroup = { start: scanner.start, end: scanner.end, items: [] };
    scanner.next();
    do {
      group.items = withItem(group.items, readAttribute(scanner, scope, group, markers, syntax));
    } while (scanner.accept(',') && !scanner.is(']'));
    scanner.expect(']');
    group.end = scanner.previousEnd;
  }
  return rightSized(markers);
}

/** The syntax of a method's link attributes, by each marker's `at`. */
export function attributeSyntaxOf(text: string, method: Method): SyntaxByMarker {
  const syntax: SyntaxByMarker = new Map();
  readAttributes(new Scanner(text, method), method.scope, syntax);
  return syntax;
}

/** The markers on parameters or property hooks: those directly inside a pair of brackets. */
export function markersWithin(text: string, brackets: Span, scope: Scope): Marker[] {
  if (!text.slice(brackets.start, brackets.end).includes('#[')) return [];
  const scanner = new Scanner(text, { start: brackets.start + 1, end: brackets.end - 1 });
  const markers: Marker[] = [];
  while (!scanner.is('end')) {
    if (scanner.is('#[')) for (const marker of readAttributes(scanner, scope)) markers.push(marker);
    else scanner.skip();
  }
  return markers;
}

function readAttribute(
  scanner: Scanner,
  scope: Scope,
  group: AttributeGroup,
  markers: Marker[],
  syntax?: SyntaxByMarker,
): ListItem {
  const { start, end: nameEnd, text } = scanner;
  const ours = identify(scanner.name(), scope);
  const args = ours && scanner.is('(') ? readArguments(scanner) : [];
  if (!ours && scanner.is('(')) scanner.skip();
  const item = { start, end: scanner.previousEnd, comma: scanner.is(',') ? scanner.start : undefined };
  if (!ours) return item;

  const { role, unimportedAs } = ours;
  const classArg = argumentFor(args, 0, role === 'tested-by' ? 'testClass' : 'class');
  const memberArg = argumentFor(args, 1, role === 'tested-by' ? 'testMethod' : 'method');
  const value: MarkerValue =
    classArg && args.length === (memberArg ? 2 : 1)
      ? markerValue(text, scope, role, classArg, memberArg)
      : { type: 'malformed', source: text.slice(start, item.end) };
  const at = start === group.start + 2 ? group.start : start;
  markers.push({ form: 'attribute', role, at, value, unimportedAs });
  syntax?.set(at, { group, item, name: { start, end: nameEnd }, classArg, memberArg });
  return item;
}

function identify(written: string, scope: Scope): { role: Role; unimportedAs?: string } | undefined {
  const { text: resolved, unimported } = resolveName(written, scope);
  const imported = BY_FULL_NAME.get(resolved) ?? BY_FULL_NAME.get(foldCase(resolved));
  if (imported) return { role: imported };
  const bare = unimported ? BY_BARE_NAME.get(foldCase(written)) : undefined;
  return bare && { role: bare, unimportedAs: resolved };
}
