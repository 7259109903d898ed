// From a method to its tests and back: the lens, the references and the hover.
import { type CodeLens, type Hover, type Location, MarkupKind, type Position } from 'vscode-languageserver';
import { count, plainText } from '../core/message.js';
import { shortName } from '../core/php/names.js';
import { type Endpoint, labelOf } from '../core/project/container.js';
import { type LinkSide, linkSideLabel } from '../core/queries/link-rows.js';
import { code, link, markdownOf } from '../output/markdown/text.js';
import { printable } from '../output/printable.js';
import { locationOf } from './definition.js';
import type { EditorFile } from './editor-file.js';
import { OPEN_COMMAND, type OpenArguments, type Target } from './open-command.js';
import { linksOf, type Relation } from './relations.js';
import { endpointsIn, holds, nameOf } from './spans.js';
import type { View } from './view.js';

const MOST_IN_HOVER = 30;

/** The links first. What the search has found may be older than they are. */
function relationsOf({ readable: { analysis, project }, calls }: View, endpoint: Endpoint): Relation[] {
  const links = linksOf(analysis, endpoint);
  const linked = new Set(links.map(({ to, how }) => how && linkSideLabel(to)));
  return [
    ...links,
    ...calls.relationsOf(project, endpoint).filter(({ to }) => !linked.has(linkSideLabel(to))),
  ];
}

const targetOf = (view: View, side: LinkSide): Target => ({
  label: printable(linkSideLabel(side)),
  ...locationOf(view, side.endpoint ?? side.container),
});

const sidesBy = (relations: Relation[], wanted: Relation['how']): LinkSide[] =>
  relations.flatMap(({ to, how }) => (how === wanted ? to : []));
const joined = (parts: (string | number | false)[]): string => parts.filter(Boolean).join(', ');
const wholesIn = (sides: LinkSide[]): number => sides.filter(({ member }) => member === undefined).length;

/** It never has a test's name: VS Code would draw a `$(word)` in one as an icon. */
function titleOfMethod(relations: Relation[]): string {
  const [linked, direct] = [sidesBy(relations, 'linked'), sidesBy(relations, 'direct')];
  const files = wholesIn(linked);
  const tests = linked.length - files + direct.length;
  const share = direct.length > 0 && linked.length > files ? ` (${linked.length - files} linked)` : '';
  const counts = joined([tests && count(tests, 'test') + share, files && count(files, 'test file')]);
  // They are not counted, as only the first few are known.
  const isReached = sidesBy(relations, 'indirect').length > 0;
  return joined([counts, isReached && `${counts ? 'more' : 'tests'} through other code`]);
}

function titleOfTest(relations: Relation[]): string {
  const [linked, called] = [sidesBy(relations, 'linked'), sidesBy(relations, 'direct')];
  const calls = linked.length > 0 ? `${called.length} more` : methodsLabel(called);
  return joined([methodsLabel(linked), called.length > 0 && `calls ${calls}`]);
}

function methodsLabel(sides: LinkSide[]): string {
  const [first] = sides;
  if (sides.length === 1 && first?.container.declared) {
    const method = first.endpoint?.name;
    return printable(labelOf(shortName(first.container.name), method && `${method}()`));
  }
  const classes = wholesIn(sides);
  const methods = sides.length - classes;
  return joined([
    methods && count(methods, 'method'),
    classes && `${classes} ${classes > 1 ? 'classes' : 'class'}`,
  ]);
}

export function lensesIn(view: View, file: EditorFile): CodeLens[] {
  const { source } = file;
  return endpointsIn(view.readable.project, source).flatMap((endpoint) => {
    const relations = relationsOf(view, endpoint).filter(({ how }) => how);
    if (relations.length === 0) return [];
    const range = file.rangeOf(nameOf(endpoint));
    const title = source.side === 'test' ? titleOfTest(relations) : titleOfMethod(relations);
    const open: OpenArguments = [file.uri, range.start, relations.map(({ to }) => targetOf(view, to))];
    return { range, command: { title, command: OPEN_COMMAND, arguments: open } };
  });
}

/** Those of the method or test whose name is at a position. */
function relationsAt(view: View, file: EditorFile, position: Position): Relation[] {
  const offset = file.offsetAt(position);
  if (offset === undefined) return [];
  const endpoint = endpointsIn(view.readable.project, file.source).find(
    (each) => holds(each.node, offset) && holds(nameOf(each), offset),
  );
  return endpoint ? relationsOf(view, endpoint) : [];
}

export const referencesAt = (view: View, file: EditorFile, position: Position): Location[] =>
  relationsAt(view, file, position).map(({ to }) => locationOf(view, to.endpoint ?? to.container));

export function hoverAt(view: View, file: EditorFile, position: Position, kind: MarkupKind): Hover | null {
  const relations = relationsAt(view, file, position);
  if (relations.length === 0) return null;
  const items = relations.slice(0, MOST_IN_HOVER).map(({ to, reason }) => {
    const { label, uri, range } = targetOf(view, to);
    const url = uri.replace(/[()<> \\]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
    return kind === MarkupKind.Markdown
      ? `${link(code(label), `${url}#L${range.start.line + 1}`)}: ${markdownOf(reason)}`
      : `${label}: ${printable(plainText(reason))}`;
  });
  if (relations.length > items.length) items.push(`and ${relations.length - items.length} more`);
  const heading = file.source.side === 'test' ? 'Methods:' : 'Tested by:';
  return { contents: { kind, value: [heading, '', ...items.map((item) => `- ${item}`)].join('\n') } };
}
