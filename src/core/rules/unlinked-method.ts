import { endpointOf } from '../links/reference.js';
import { say } from '../message.js';
import { type Endpoint, endpointLabel } from '../project/container.js';
import { doubtAbout, linkedTests } from '../queries/linked-tests.js';
import { needsTest } from '../queries/method-tests.js';
import type { Analysis } from '../repair/analysis.js';
import type { Rule } from './rule.js';

export const unlinkedMethod: Rule = {
  name: 'unlinked-method',
  level: 'error',
  summary: 'With require-links, an added or changed public method has no linked test.',
  check({ analysis, request, impact }) {
    if (!request.requireLinks || !impact) return [];
    const testsOf = linkedTests(analysis);
    const isTested = (method: Endpoint) => testsOf(method).some((row) => !doubtAbout(analysis, row));
    const changed = new Map<Endpoint, 'added' | 'changed' | 'lost'>([
      ...impact.formerlyLinked().map((method) => [method, 'lost'] as const),
      ...impact.methods.map(({ method, status }) => [method, status] as const),
    ]);
    const placeholder =
      analysis.graph.project.settings.style === 'comments' ? '/** @see @name */' : "#[TestedBy('@name')]";
    return [...changed]
      .filter(
        ([method]) =>
          needsTest(analysis, method) &&
          !isTested(method) &&
          !hasOpenMarker(analysis, method) &&
          !runsForTestedMethod(analysis, method, isTested),
      )
      .map(([method, what]) => ({
        source: method.container.source,
        at: method.node.at,
        endpoint: method,
        subject: '',
        message: say`${endpointLabel(method)} ${[what === 'lost' ? 'has lost its last linked test' : `was ${what} and has no linked test`]}.${testsOf(method).length > 0 ? [' A test that never runs does not count, nor does a marker that looks copied or fits only loosely.'] : []}`,
        next: say`${[what === 'lost' ? 'Restore that test, or mark the method' : 'Mark it']} with ${placeholder}, and its test with the same placeholder.`,
      }));
  },
};

/** A placeholder, or a link that cannot be checked, has a finding of its own. */
export function hasOpenMarker({ graph }: Analysis, method: Endpoint): boolean {
  const judged =
    graph.references
      .get(method)
      ?.filter((reference) => reference.resolution.status === 'gone' || endpointOf(reference)) ?? [];
  const isRead = (form: string, type: string) =>
    form !== 'see' || (type === 'placeholder' && graph.project.settings.style === 'comments');
  return method.node.markers.some(
    (marker) => isRead(marker.form, marker.value.type) && !judged.some((each) => each.marker === marker),
  );
}

/** As a form request's `rules` does for each method that takes the request. */
const runsForTestedMethod = (
  { callGraph }: Analysis,
  method: Endpoint,
  isTested: (method: Endpoint) => boolean,
): boolean =>
  callGraph
    .edgesTo(callGraph.partOf(method), false)
    .some(({ kind, from }) => kind === 'takes' && !!from.endpoint && isTested(from.endpoint));
