import { foldCase } from '../bytes.js';
import type { Analysis } from '../links/analysis.js';
import { say } from '../message.js';
import { type Endpoint, endpointLabel } from '../project/container.js';
import { isPublicWithBody } from '../queries/linked-tests.js';
import type { Rule } from './rule.js';

export const unlinkedMethod: Rule = {
  name: 'unlinked-method',
  level: 'error',
  summary: 'With require-links, an added or changed public method has no linked test.',
  check: ({ analysis, request, impact }) =>
    (request.requireLinks && impact ? impact.methods : [])
      .filter(({ method, rows }) => rows.length === 0 && needsLink(method) && !hasMarker(analysis, method))
      .map(({ method, status }) => ({
        source: method.container.source,
        at: method.node.at,
        endpoint: method,
        subject: '',
        message: say`${endpointLabel(method)} was ${[status]} and has no linked test.`,
        next: say`Mark it with ${"#[TestedBy('@name')]"}, and its test with the same placeholder.`,
      })),
};

/** Constructors and magic methods need none. But `__invoke` is all the work of an invokable class. */
function needsLink(method: Endpoint): boolean {
  const name = foldCase(method.name ?? '');
  return isPublicWithBody(method) && (!name.startsWith('__') || name === '__invoke');
}

/** A placeholder, or a link that cannot be checked, has a finding of its own. */
function hasMarker({ graph }: Analysis, method: Endpoint): boolean {
  const orphans =
    graph.references.get(method)?.filter(({ resolution }) => resolution.status === 'gone') ?? [];
  return method.node.markers.some(
    (marker) => marker.form !== 'see' && !orphans.some((orphan) => orphan.marker === marker),
  );
}
