import { type Bytes, decodeForDisplay, type Text } from '../bytes.js';
import { ATTRIBUTE_NAMES, callName, shortName } from '../php/names.js';
import type { Role, Target } from '../php/outline.js';
import type { Change } from '../plans/change.js';
import { type Endpoint, labelOf } from '../project/container.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { memberAt, memberOf } from './members.js';
import type { ShownChange } from './result.js';

/** `original` is the project as it was read. A later pass works on edited texts, whose lines nobody has seen. */
export function showChange(change: Change, original: Project): ShownChange {
  const { reason, endpoint, old, next } = change;
  const { was, now } = markerTexts(change);
  const { source } = endpoint.container;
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
  endpoint.tests ? 'each test inside' : next && labelOf(shortName(next.className), next.member);

/** Our edits add and remove no method or test, so each keeps its position among the others. */
function sameEndpointIn(project: Project, source: Source, endpoint: Endpoint): Endpoint {
  const { name, declared, endpoints } = endpoint.container;
  const container = project
    .containersIn(source)
    .find((other) => other.name === name && !other.declared === !declared);
  return container?.endpoints[endpoints.indexOf(endpoint)] ?? endpoint;
}

/** Where only the namespace changes, the class is named in full. */
function markerTexts({ endpoint, old, next }: Change): Pick<ShownChange, 'was' | 'now'> {
  const isMove =
    old?.target &&
    next &&
    old.target.member === next.member &&
    shortName(old.target.className) === shortName(next.className);
  const nameOf = ({ className }: Target) => (isMove ? `\\${className}` : shortName(className));
  const now = next && markerText(endpoint, next.role, nameOf(next), next.member);
  if (!old?.target)
    return {
      was: old?.marker.value.type === 'placeholder' ? decodeForDisplay(old.marker.value.id) : undefined,
      now,
    };
  const { marker, target } = old;
  const typed =
    marker.form === 'see' &&
    isMove &&
    endpoint.container.source.text.slice(marker.name.start, marker.name.end);
  return { was: markerText(endpoint, marker.role, typed || nameOf(target), target.member), now };
}

function markerText({ node }: Endpoint, role: Role, name: Bytes, member: Bytes | undefined): Text {
  if (role === 'see') return `@see ${labelOf(name, member)}`;
  return decodeForDisplay(
    node.type === 'pest'
      ? `${callName(role)}(${name}::class${member === undefined ? '' : `.'::${member}'`})`
      : `#[${ATTRIBUTE_NAMES[role]}(${name}::class${member === undefined ? '' : `, '${member}'`})]`,
  );
}
