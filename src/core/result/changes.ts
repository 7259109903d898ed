import { type Bytes, decodeForDisplay, foldCase, type Text } from '../bytes.js';
import { callName, shortName } from '../php/names.js';
import type { Marker } from '../php/outline.js';
import { Scanner } from '../php/scanner.js';
import { type Change, isWrittenAsTag, type NewLink } from '../plans/change.js';
import { type Endpoint, labelOf } from '../project/container.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { memberAt, memberOf } from './members.js';
import type { ShownChange } from './result.js';

/**
 * `original` is the project as it was read. A later pass works on edited texts, whose lines nobody has seen.
 * `text` is the edited file, and `markers` are those that the method or test has there.
 */
export function showChange(change: Change, original: Project, text: Bytes, markers: Marker[]): ShownChange {
  const { reason, endpoint, old, next } = change;
  const { source } = endpoint.container;
  const written = next && markerFor(next, markers);
  const [was, now] = [old && textOf(source.text, old.marker), written && textOf(text, written)];
  const asRead = original.sourceAt(source.path) ?? source;
  const on =
    asRead === source
      ? memberAt(endpoint, old?.marker.at ?? endpoint.node.at)
      : memberOf(sameEndpointIn(original, asRead, endpoint));
  return {
    reason,
    side: source.side,
    on,
    role: (next ?? old?.marker)?.role ?? 'see',
    was,
    now,
    mayBeRenameOf: change.mayBeRenameOf && memberOf(change.mayBeRenameOf),
    placeholder: change.placeholder,
    target: reason === 'paired' ? targetOf(change) : undefined,
  };
}

const targetOf = ({ endpoint, next }: Change): Text | undefined =>
  endpoint.tests
    ? 'each test inside'
    : !next && endpoint.container.source.side === 'production'
      ? '(removed)'
      : next && labelOf(shortName(next.className), next.member);

/** Our edits add and remove no method or test, so each keeps its position among the others. */
function sameEndpointIn(project: Project, source: Source, endpoint: Endpoint): Endpoint {
  const { name, declared, endpoints } = endpoint.container;
  const container = project
    .containersIn(source)
    .find((other) => other.name === name && !other.declared === !declared);
  return container?.endpoints[endpoints.indexOf(endpoint)] ?? endpoint;
}

/** The marker among these that says what the link does. */
function markerFor(link: NewLink, markers: Marker[]): Marker | undefined {
  const { className, member } = link;
  const fitting = markers.filter(({ form, value }) => {
    if (value.type !== 'target' || (form === 'see') !== isWrittenAsTag(link)) return false;
    const fitsMember =
      value.member === member || (form === 'see' && member !== undefined && value.member?.startsWith(member));
    return fitsMember && (value.className === className || foldCase(value.className) === foldCase(className));
  });
  return fitting.length > 1 ? fitting.sort((a, b) => lengthOf(a) - lengthOf(b))[0] : fitting[0];
}

const lengthOf = ({ value }: Marker): number => (value.type === 'target' ? (value.member?.length ?? 0) : 0);

/** As the file has it, on one line. */
function textOf(text: Bytes, marker: Marker): Text {
  if (marker.form === 'see') return decodeForDisplay(text.slice(marker.at, marker.end));
  // It may be one of several attributes in a group, or one of several arguments of a call.
  const scanner = new Scanner(text, { start: marker.at, end: text.length });
  const isWholeCall = scanner.accept('->');
  if (marker.form === 'attribute') scanner.accept('#[');
  const { start } = scanner;
  do scanner.skip();
  while (isWholeCall ? scanner.is('(') : !scanner.is(',') && !scanner.is(')') && !scanner.is(']'));
  const code = text.slice(start, scanner.previousEnd).replace(/[ \t]*[\r\n][ \t\r\n]*/g, ' ');
  return decodeForDisplay(
    marker.form === 'attribute' ? `#[${code}]` : isWholeCall ? code : `${callName(marker.role)}(${code})`,
  );
}
