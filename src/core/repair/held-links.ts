// The one-sided links that `sync` must not complete, as their marker most likely means something else.
import type { CallGraph } from '../call-graph/call-graph.js';
import type { Graph } from '../links/graph.js';
import type { Link } from '../links/links.js';
import { groupBy } from '../multimap.js';
import type { Endpoint } from '../project/container.js';
import { differsInSigns } from '../project/pest-names.js';
import { fitsOnlyLoosely } from './broken.js';
import { originalOf } from './copies.js';

export type Hold = { because: 'loose-name' } | { because: 'copied'; original: Endpoint };

export function heldLinksIn(graph: Graph, pairs: Link[], callGraph: CallGraph): Map<Link, Hold> {
  const held = new Map<Link, Hold>();
  const oneSided = pairs.filter(({ onMethod, onTest }) => onMethod && !onTest);
  const byTest = groupBy(oneSided.length > 0 ? pairs.filter(({ onTest }) => onTest) : [], ({ test }) => test);
  for (const link of oneSided) {
    const others = byTest.get(link.test) ?? [];
    const original = originalOf(
      callGraph,
      link.method,
      link.test,
      others.map(({ method }) => method),
    );
    if (meansAnotherTest(graph, link, others)) held.set(link, { because: 'loose-name' });
    else if (original) held.set(link, { because: 'copied', original });
  }
  return held;
}

/** Once a Pest test is deleted, its name may loosely fit a neighbour. */
function meansAnotherTest(graph: Graph, { onMethod, test: { node } }: Link, others: Link[]): boolean {
  if (!onMethod || node.type !== 'pest' || !fitsOnlyLoosely(graph, onMethod)) return false;
  const { member = '' } = onMethod.target;
  const spelledElsewhere = others.find((other) => other.onMethod)?.onMethod;
  const hasOtherSpelling = spelledElsewhere !== undefined && spelledElsewhere.target.member !== member;
  return hasOtherSpelling || differsInSigns(member, node.path ?? []);
}
