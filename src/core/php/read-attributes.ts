import { argumentFor, readArguments } from './arguments.js';
import { fold } from './bytes.js';
import { markerValue } from './marker-value.js';
import { ATTRIBUTE_NAMES, ATTRIBUTE_NAMESPACE, isUnimported, resolveName } from './names.js';
import type { AttributeGroup, ListItem, Marker, MarkerValue, Role, Scope, Span } from './outline.js';
import { Scanner } from './scanner.js';

export interface Attributes {
  /** Every attribute, ours or not. */
  items: Span[];
  markers: Marker[];
}

const ROLES = ['tested-by', 'covers', 'links'] as const;
const BY_BARE_NAME = new Map(ROLES.map((role) => [fold(ATTRIBUTE_NAMES[role]), role]));
const BY_FULL_NAME = new Map(
  ROLES.map((role) => [fold(`${ATTRIBUTE_NAMESPACE}\\${ATTRIBUTE_NAMES[role]}`), role]),
);

/** Reads the run of `#[...]` groups at the scanner's token, if there is one. */
export function readAttributes(scanner: Scanner, scope: Scope): Attributes {
  const found: Attributes = { items: [], markers: [] };
  while (scanner.is('#[')) {
    const group: AttributeGroup = { start: scanner.start, end: scanner.end, items: [] };
    scanner.next();
    do {
      found.items.push(readAttribute(scanner, scope, group, found.markers));
    } while (scanner.accept(',') && !scanner.is(']'));
    scanner.expect(']');
    group.end = scanner.previousEnd;
  }
  return found;
}

/** The markers on parameters or property hooks: those directly inside a pair of brackets. */
export function markersWithin(text: string, brackets: Span, scope: Scope): Marker[] {
  if (!text.slice(brackets.start, brackets.end).includes('#[')) return [];
  const scanner = new Scanner(text, { start: brackets.start + 1, end: brackets.end - 1 });
  const markers: Marker[] = [];
  while (!scanner.is('end')) {
    if (scanner.is('#[')) for (const marker of readAttributes(scanner, scope).markers) markers.push(marker);
    else scanner.skip();
  }
  return markers;
}

function readAttribute(scanner: Scanner, scope: Scope, group: AttributeGroup, markers: Marker[]): ListItem {
  const name = { start: scanner.start, end: scanner.end };
  const written = scanner.name();
  const resolved = resolveName(written, scope);
  const importedRole = BY_FULL_NAME.get(fold(resolved));
  const role: Role | undefined =
    importedRole ?? (isUnimported(written, scope) ? BY_BARE_NAME.get(fold(written)) : undefined);

  const args = role && scanner.is('(') ? readArguments(scanner) : [];
  if (!role && scanner.is('(')) scanner.skip();
  const item = {
    start: name.start,
    end: scanner.previousEnd,
    comma: scanner.is(',') ? scanner.start : undefined,
  };
  group.items.push(item);
  if (!role) return item;

  const classArg = argumentFor(args, 0, role === 'tested-by' ? 'testClass' : 'class');
  const memberArg = argumentFor(args, 1, role === 'tested-by' ? 'testMethod' : 'method');
  const value: MarkerValue =
    classArg && args.length === (memberArg ? 2 : 1)
      ? markerValue(scanner.text, scope, classArg, memberArg)
      : { type: 'malformed', source: scanner.text.slice(item.start, item.end) };
  const at = name.start === group.start + 2 ? group.start : name.start;
  const unimportedAs = importedRole ? undefined : resolved;
  markers.push({ form: 'attribute', role, at, value, group, item, name, unimportedAs, classArg, memberArg });
  return item;
}
