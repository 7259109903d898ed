// From a part to all that leads to it, the surest ways first.
import { cached, groupBy } from '../multimap.js';
import type { Container } from '../project/container.js';
import { rightSized } from '../small-lists.js';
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

interface Group {
  cost: number;
  edges: Edge[];
}

const knownGroups = new WeakMap<Edge[], Group[]>();

/** Those of one cost at a time. A part comes once for each edge from it. The walk goes on only as long as it is asked for more. */
export function* waysTo(graph: CallGraph, start: Part, options: WalkOptions = {}): Generator<Way[]> {
  const { takes, readsTests = true, isGenerous, mostCost = () => Infinity } = options;
  // By cost. Most walks end before they get to the many weak edges, and never look at those.
  const waiting: { edges: Edge[]; to: Part; next: Way | undefined }[][] = [];
  const seen = new Map<Part, Set<Container | undefined>>();
  const goOn = (to: Part, next: Way | undefined) => {
    const selves = seen.get(to);
    if (selves?.has(undefined) || selves?.has(next?.self)) return;
    const all = graph.edgesTo(to, readsTests);
    // Most are tests, to which nothing leads. The graph remembers that.
    if (all.length === 0 && readsTests) return;
    seen.set(to, (selves ?? new Set()).add(next?.self));
    for (const { cost, edges } of cached(knownGroups, all, byCost))
      (waiting[(next?.cost ?? 0) + cost] ??= []).push({ edges, to, next });
  };
  goOn(start, undefined);
  for (let cost = 0; cost < waiting.length && cost <= mostCost(); cost++) {
    const ways: Way[] = [];
    for (const { edges, to, next } of waiting[cost] ?? [])
      for (const edge of edges) {
        if (takes && !takes(edge, to)) continue;
        const needed = next?.self;
        if (needed && !fits(graph, edge, needed)) continue;
        const self = !isGenerous && edge.call?.isOnThis ? (needed ?? selfBefore(graph, edge, to)) : undefined;
        ways.push({ part: edge.from, edge, next, cost, self });
      }
    // What was read first must not decide the order.
    if (ways.length > 0) yield ways.sort(byPlace);
    if (cost + COSTS.calls <= mostCost()) for (const way of ways) goOn(way.part, way);
  }
}

function byCost(edges: Edge[]): Group[] {
  const groups: Group[] = [];
  for (const [cost, same] of groupBy(edges, costOf)) groups.push({ cost, edges: rightSized(same) });
  return groups;
}

/** A parent's method that calls `$this->price()` runs a subclass's only on an object of that subclass. */
function fits({ code, heirs }: CallGraph, { receiver, call }: Edge, needed: Container): boolean {
  const { hierarchy } = code.resolver;
  return (
    !receiver ||
    hierarchy.descendsFrom(receiver, needed) ||
    ((call?.certainty !== 'exact' || !!call.isOnThis) &&
      heirs.of(needed).some((heir) => hierarchy.descendsFrom(heir, receiver)))
  );
}

function selfBefore({ code }: CallGraph, { receiver }: Edge, to: Part): Container | undefined {
  const isOverride =
    receiver && to.container && !code.resolver.hierarchy.descendsFrom(receiver, to.container);
  return isOverride ? to.container : undefined;
}

const byPlace = ({ part: a }: Way, { part: b }: Way): number =>
  a.source.path === b.source.path ? a.span.start - b.span.start : a.source.path < b.source.path ? -1 : 1;

/** The way, and each that follows it. */
export function stepsOf(way: Way): Way[] {
  const steps = [];
  for (let step: Way | undefined = way; step; step = step.next) steps.push(step);
  return steps;
}
