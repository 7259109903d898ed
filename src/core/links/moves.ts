import type { Endpoint } from '../project/container.js';
import type { Graph } from './graph.js';
import { pastKeyOf, targetKey, type Fate, type Moved, type Past } from './past.js';
import { endpointOf, type Reference } from './reference.js';
import type { Resolution } from './resolve.js';
import { dangles } from './suspects.js';

// Where the history says that the target of each broken link went.

export interface Move {
  fate: Moved;
  resolution: Resolution;
  /** Undefined for a whole class, or for a method that is not the project's. */
  to: Endpoint | undefined;
}

export class Moves {
  private readonly options = new Map<Reference, Move[]>();

  constructor(
    private readonly graph: Graph,
    suspects: Reference[],
    private readonly past: Past,
  ) {
    for (const reference of suspects) {
      const fate = this.fateOf(reference);
      const moved = [...(fate?.type === 'moved' ? [fate] : []), ...(fate?.earlier ?? [])];
      const options = moved.map((each) => {
        const resolution = graph.resolver.resolve(each, reference.from.container.source);
        return {
          fate: each,
          resolution,
          to: resolution.status === 'found' ? resolution.endpoint : undefined,
        };
      });
      this.options.set(reference, options);
    }
  }

  fateOf(reference: Reference): Fate | undefined {
    return this.past.get(pastKeyOf(this.graph.project, reference));
  }

  /** Of the name's owners, the one that links back, or else the last. */
  of(reference: Reference): Move | undefined {
    const options = this.options.get(reference) ?? [];
    const mutual = options.find(({ to }) => to && this.linksBack(to, reference.from));
    return mutual ?? (this.fateOf(reference)?.type === 'moved' ? options[0] : undefined);
  }

  /** Whether a marker on `endpoint` names `other`, today or by an old name. */
  linksBack(endpoint: Endpoint, other: Endpoint): boolean {
    return this.referencesOn(endpoint).some((back) =>
      this.meaningsOf(back).some(
        (meant) =>
          meant.status === 'found' &&
          (meant.endpoint ? meant.endpoint === other : meant.container === other.container),
      ),
    );
  }

  /** Whether another link beside it has a better claim to `to`, which is then no copy of this one's target. */
  isTaken(reference: Reference, to: Endpoint): boolean {
    return this.referencesOn(reference.from).some((other) => {
      if (targetKey(other.target) === targetKey(reference.target)) return false;
      const move = this.of(other);
      return move ? move.to === to && !move.fate.isCopy : endpointOf(other) === to;
    });
  }

  /** Its broken links of which the history knows nothing. */
  unexplainedOn(endpoint: Endpoint): Reference[] {
    return this.referencesOn(endpoint).filter(
      (reference) => dangles(reference) && !['moved', 'deleted'].includes(this.fateOf(reference)?.type ?? ''),
    );
  }

  private meaningsOf(reference: Reference): Resolution[] {
    const moved = (this.options.get(reference) ?? []).map(({ resolution }) => resolution);
    return this.fateOf(reference)?.type === 'moved' && moved.length > 0
      ? moved
      : [reference.resolution, ...moved];
  }

  private referencesOn(endpoint: Endpoint): Reference[] {
    return this.graph.references.get(endpoint) ?? [];
  }
}
