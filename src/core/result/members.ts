// Methods, tests and classes as a result shows them.
import { decodeForDisplay } from '../bytes.js';
import type { Endpoint } from '../project/container.js';
import type { LinkSide, LinkRow } from '../queries/link-rows.js';
import type { LinkedTest, Member } from './result.js';

export function memberAt({ container, name }: Pick<Endpoint, 'container' | 'name'>, at: number): Member {
  const { source } = container;
  return {
    className: decodeForDisplay(container.name),
    name: name === undefined ? undefined : decodeForDisplay(name),
    file: source.path,
    line: source.lines.lineAt(at),
  };
}

export const memberOf = (endpoint: Endpoint): Member => memberAt(endpoint, endpoint.node.at);

export const linkSideMember = ({ container, member, endpoint }: LinkSide): Member =>
  memberAt({ container, name: member }, endpoint?.node.at ?? container.declared?.start ?? 0);

export const testsIn = (rows: LinkRow[]): LinkedTest[] =>
  rows.map(({ test, kind }) => ({ ...linkSideMember(test), kind }));
