import type { Bytes } from '../bytes.js';
import type { Graph } from '../links/graph.js';
import type { Reference } from '../links/reference.js';
import type { Target } from '../php/outline.js';
import type { Endpoint } from '../project/container.js';

/** What a broken reference should name instead. */
export interface Repair extends Target {
  /** Undefined for a whole class, or for a method that its class inherits from outside the project. */
  to: Endpoint | undefined;
  /** How much of a `@see` tag's text is the old name, if the files alone do not tell. */
  oldMember?: Bytes | undefined;
}

export interface Proposal {
  reference: Reference;
  repair: Repair;
  /** Among one source's proposals, a higher one wins. */
  score?: number;
  /** The proposal for the link's other end. The two are taken together or not at all. */
  partner?: Proposal;
}

/** The proposal to point a reference at `to`, unless no name leads there. It keeps the class if it can. */
export function proposalFor(
  { resolver }: Graph,
  reference: Reference,
  to: Endpoint,
  oldMember?: Bytes,
): Proposal[] {
  const { source } = reference.from.container;
  const { className: written } = reference.target;
  const inSameClass = resolver.resolve({ className: written, member: to.name }, source);
  const proposal = (className: Bytes) => [
    { reference, repair: { className, member: to.name, to, oldMember } },
  ];
  if (inSameClass.status === 'found' && inSameClass.endpoint === to)
    return proposal(inSameClass.container.declared?.name ?? written);
  return resolver.canName(to, source) ? proposal(to.container.name) : [];
}

/** Proposals that point the two ends of a link at each other. */
export function proposalsForBoth(graph: Graph, one: Reference, other: Reference, score = 0): Proposal[] {
  const [[forth], [back]] = [proposalFor(graph, one, other.from), proposalFor(graph, other, one.from)];
  return forth && back
    ? [Object.assign(forth, { score, partner: back }), Object.assign(back, { score, partner: forth })]
    : [];
}
