import type { CallGraph } from '../call-graph/call-graph.js';
import type { Graph } from '../links/graph.js';
import { type Link, oneSidedReference } from '../links/links.js';
import { containerOf, dangles, endpointOf, type Reference, withRepeats } from '../links/reference.js';
import { append } from '../multimap.js';
import type { Endpoint } from '../project/container.js';
import type { BrokenReferences } from './broken.js';
import type { HistoryEvidence } from './history-evidence.js';
import type { Proposal, Repair } from './proposal.js';

/** One kind of evidence for what a broken reference should name. */
export interface RepairSource {
  /** It works by elimination, so it may not pick a target that another marker names or is about to name. */
  isGuess?: boolean;
  /** It shows that the old name is gone, also where the files alone cannot tell. */
  isProof?: boolean;
  propose: (repairs: Repairs) => Proposal[];
}

/** The repairs that are chosen so far, and what the sources ask about the rest. */
export class Repairs {
  readonly chosen = new Map<Reference, { repair: Repair; source: RepairSource }>();
  /** The references that the history shows to be dead, whatever has their name today. */
  readonly disproved: Set<Reference>;
  /** The links that are one-sided or repaired, by what they point at. A plain `@see` is no link. */
  private readonly incoming = new Map<Endpoint | undefined, Reference[]>();

  constructor(
    readonly graph: Graph,
    readonly broken: BrokenReferences,
    readonly history: HistoryEvidence,
    readonly callGraph: CallGraph,
    oneSided: Link[],
  ) {
    this.disproved = new Set(
      broken.likely.filter((each) => history.disproves(each)).flatMap((each) => withRepeats(graph, each)),
    );
    for (const reference of oneSided.flatMap((link) => oneSidedReference(link) ?? []))
      append(this.incoming, endpointOf(reference), reference);
  }

  accept({ reference, repair }: Proposal, source: RepairSource): void {
    for (const same of withRepeats(this.graph, reference)) this.chosen.set(same, { repair, source });
    if (reference.role !== 'see') append(this.incoming, repair.to, reference);
  }

  /** The broken references that have no repair yet. */
  get open(): Reference[] {
    return this.broken.likely.filter((reference) => !this.chosen.has(reference));
  }

  /** The open links that may name a method or test by its old name. */
  get oldNames(): Reference[] {
    return this.open.filter((reference) => {
      const { role, target, resolution } = reference;
      if (role === 'see' || target.member === undefined) return false;
      if (this.disproved.has(reference) || resolution.status === 'gone') return true;
      if (resolution.status !== 'unverified' || !dangles(reference)) return false;
      // Eloquent declares `save`, so a link to it was not broken by a rename, though without vendor/ nothing shows it.
      const mayBeInherited =
        this.history.of(reference)?.isNeverDeclared === true ||
        this.graph.resolver.isFrameworkMethod(target.member);
      return (
        resolution.container?.source.isOwn === true && resolution.doubt !== 'ambiguous' && !mayBeInherited
      );
    });
  }

  /** What a reference points at, with the repairs so far. */
  targetOf(reference: Reference): Endpoint | undefined {
    const chosen = this.chosen.get(reference);
    if (chosen) return chosen.repair.to;
    return this.disproved.has(reference) ? undefined : endpointOf(reference);
  }

  pointsAt(from: Endpoint, to: Endpoint): boolean {
    const references = this.graph.references.get(from) ?? [];
    return references.some((each) => each.role !== 'see' && this.targetOf(each) === to);
  }

  /** The methods or tests that name this one, and that it does not name back. */
  unansweredBy(endpoint: Endpoint): Endpoint[] {
    const links = (this.incoming.get(endpoint) ?? []).filter((each) => this.targetOf(each) === endpoint);
    return [...new Set(links.map(({ from }) => from))].filter((from) => !this.pointsAt(endpoint, from));
  }

  /** The unanswered methods that a test's old name may mean: they fit its class, its name or its history. */
  candidatesFor(reference: Reference): Endpoint[] {
    const { from, target } = reference;
    const fitsHistory = (method: Endpoint) =>
      this.history.renamesOf(reference).some(({ to }) => to === method);
    return this.unansweredBy(from).filter(
      (method) =>
        method.container === containerOf(reference) || method.name === target.member || fitsHistory(method),
    );
  }

  /** The methods or tests whose link to this one has been repaired, which shows that its name is new. */
  repairedTowards(endpoint: Endpoint): Endpoint[] {
    return (this.incoming.get(endpoint) ?? [])
      .filter((each) => endpointOf(each) !== endpoint)
      .map(({ from }) => from);
  }
}
