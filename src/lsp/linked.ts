// From a method to its tests and back: the lens, the references and the hover.
import { type CodeLens, type Hover, type Location, MarkupKind, type Position } from 'vscode-languageserver';
import { count } from '../core/message.js';
import { groupBy } from '../core/multimap.js';
import { shortName } from '../core/php/names.js';
import { type Endpoint, labelOf } from '../core/project/container.js';
import type { Source } from '../core/project/source.js';
import { linkRows, type LinkSide, linkSideLabel } from '../core/queries/link-rows.js';
import { linkedTests } from '../core/queries/linked-tests.js';
import type { Analysis } from '../core/repair/analysis.js';
import { code, link } from '../output/markdown/text.js';
import { printable } from '../output/printable.js';
import { locationOf } from './definition.js';
import type { EditorFile } from './editor-file.js';
import { OPEN_COMMAND, type OpenArguments, type Target } from './open-command.js';
import { endpointsIn, holds, nameOf } from './spans.js';
import type { View } from './view.js';

const MOST_IN_HOVER = 30;

type OtherSides = (endpoint: Endpoint) => LinkSide[];
const indexes = new WeakMap<Analysis, OtherSides>();

/** The same links that `report` shows. */
function indexOf(analysis: Analysis): OtherSides {
  let testsOf: ReturnType<typeof linkedTests> | undefined;
  let byTest: Map<Endpoint | undefined, { method: LinkSide }[]> | undefined;
  return (endpoint) => {
    if (endpoint.container.source.side === 'production')
      return (testsOf ??= linkedTests(analysis))(endpoint).map(({ test }) => test);
    byTest ??= groupBy(linkRows(analysis, ''), ({ test }) => test.endpoint);
    return (byTest.get(endpoint) ?? []).map(({ method }) => method);
  };
}

function otherSidesOf({ readable: { analysis } }: View, endpoint: Endpoint): LinkSide[] {
  const index = indexes.get(analysis) ?? indexOf(analysis);
  indexes.set(analysis, index);
  return index(endpoint);
}

const targetOf = (view: View, side: LinkSide): Target => ({
  label: printable(linkSideLabel(side)),
  ...locationOf(view, side.endpoint ?? side.container),
});

/** It never has a test's name: VS Code would draw a `$(word)` in one as an icon. */
function titleOf(source: Source, sides: LinkSide[]): string {
  const [first] = sides;
  if (source.side === 'test' && sides.length === 1 && first?.container.declared) {
    const method = first.endpoint?.name;
    return printable(labelOf(shortName(first.container.name), method && `${method}()`));
  }
  const wholes = sides.filter(({ member }) => member === undefined).length;
  const members = sides.length - wholes;
  const parts =
    source.side === 'test'
      ? [members && count(members, 'method'), wholes && `${wholes} ${wholes > 1 ? 'classes' : 'class'}`]
      : [members && count(members, 'test'), wholes && count(wholes, 'test file')];
  return parts.filter(Boolean).join(', ');
}

export function lensesIn(view: View, file: EditorFile): CodeLens[] {
  const { source } = file;
  return endpointsIn(view.readable.project, source).flatMap((endpoint) => {
    const sides = otherSidesOf(view, endpoint);
    if (sides.length === 0) return [];
    const range = file.rangeOf(nameOf(endpoint));
    const open: OpenArguments = [file.uri, range.start, sides.map((side) => targetOf(view, side))];
    return { range, command: { title: titleOf(source, sides), command: OPEN_COMMAND, arguments: open } };
  });
}

/** What the method or test whose name is at a position is linked to. */
function sidesAt(view: View, file: EditorFile, position: Position): LinkSide[] {
  const offset = file.offsetAt(position);
  if (offset === undefined) return [];
  const endpoint = endpointsIn(view.readable.project, file.source).find(
    (each) => holds(each.node, offset) && holds(nameOf(each), offset),
  );
  return endpoint ? otherSidesOf(view, endpoint) : [];
}

export const referencesAt = (view: View, file: EditorFile, position: Position): Location[] =>
  sidesAt(view, file, position).map((side) => locationOf(view, side.endpoint ?? side.container));

export function hoverAt(view: View, file: EditorFile, position: Position, kind: MarkupKind): Hover | null {
  const sides = sidesAt(view, file, position);
  if (sides.length === 0) return null;
  const items = sides.slice(0, MOST_IN_HOVER).map((side) => {
    const { label, uri, range } = targetOf(view, side);
    const url = uri.replace(/[()<> \\]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
    return kind === MarkupKind.Markdown ? link(code(label), `${url}#L${range.start.line + 1}`) : label;
  });
  if (sides.length > items.length) items.push(`and ${sides.length - items.length} more`);
  const heading = file.source.side === 'test' ? 'Linked to:' : 'Tested by:';
  return { contents: { kind, value: [heading, '', ...items.map((item) => `- ${item}`)].join('\n') } };
}
