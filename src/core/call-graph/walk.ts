// From a part to all that leads to it, the surest ways first.
import type { Container } from '../project/container.js';
import type { CallGraph } from './call-graph.js';
import type { Edge, EdgeKind } from './edge.js';
import type { Part } from './parts.js';

/** A part on the way, with the edge that leads from it to `next`. */
export interface Way {
  part: Part;
  edge: Edge;
  /** Undefined if the edge leads to the start. */
  next: Way | undefined;
  cost: number;
  /** The class that `$this` must have there, for the way to hold. */
  self: Container | undefined;
}

const COSTS: Record<EdgeKind, number> = {
  calls: 2,
  requests: 2,
  starts: 2,
  takes: 2,
  renders: 3,
  runs: 4,
  names: 4,
  'may call': 5,
  'may request': 5,
  boots: 12,
  namesake: 12,
};

const MOST_CONDITIONS = 3;

const costOf = ({ kind, call }: Edge): number =>
  COSTS[kind] + 2 * Math.min(call?.conditions ?? 0, MOST_CONDITIONS);

export interface WalkOptions {
  /** Which edges to take. `to` is the part that one leads to. */
  takes?: ((edge: Edge, to: Part) => boolean) | undefined;
  readsTests?: boolean;
  /** The highest cost that is still of interest. It may fall during the walk. */
  mostCost?: () => number;
  /** Takes any object for one of a subclass, even where the code has just made it. */
  isGenerous?: boolean;
}

/** A part comes once for each edge from it. The walk goes on only as long as it is asked for more. */
export function* waysTo(
  graph: CallGraph,
  start: Part,
  { takes, readsTests, isGenerous, mostCost = () => Infinity }: WalkOptions = {},
): Generator<Way> {
  const { hierarchy } = graph.code.resolver;
  const waiting: Way[][] = [];
  const seen = new Map<Part, Set<Container | undefined>>();
  const goOn = (part: Part, next: Way | undefined) => {
    const selves = seen.get(part) ?? new Set();
    if (selves.has(undefined) || selves.has(next?.self)) return;
    seen.set(part, selves.add(next?.self));
    for (const edge of graph.edgesTo(part, readsTests)) {
      const cost = (next?.cost ?? 0) + costOf(edge);
      if (cost > mostCost() || (takes && !takes(edge, part))) continue;
      const { receiver, call, from } = edge;
      // A parent's method that calls `$this->price()` runs a subclass's only on an object of that subclass.
      const needed = next?.self;
      const fits =
        !needed ||
        !receiver ||
        hierarchy.descendsFrom(receiver, needed) ||
        ((call?.certainty !== 'exact' || call.isOnThis) &&
          graph.heirs.of(needed).some((heir) => hierarchy.descendsFrom(heir, receiver)));
      if (!fits) continue;
      const isOverride = () =>
        !!receiver && !!part.container && !hierarchy.descendsFrom(receiver, part.container);
      const self =
        call?.isOnThis && !isGenerous ? (needed ?? (isOverride() ? part.container : undefined)) : undefined;
      (waiting[cost] ??= []).push({ part: from, edge, next, cost, self });
    }
  };
  goOn(start, undefined);
  for (let cost = 0; cost < waiting.length && cost <= mostCost(); cost++) {
    // What was read first must not decide the order.
    const ways = waiting[cost]?.sort((a, b) => compareParts(a.part, b.part)) ?? [];
    yield* ways;
    for (const way of ways) if (cost + COSTS.calls <= mostCost()) goOn(way.part, way);
  }
}

const compareParts = (a: Part, b: Part): number =>
  a.source.path === b.source.path ? a.span.start - b.span.start : a.source.path < b.source.path ? -1 : 1;

/** The way, and each that follows it. */
export function stepsOf(way: Way): Way[] {
  const steps = [];
  for (let step: Way | undefined = way; step; step = step.next) steps.push(step);
  return steps;
}
