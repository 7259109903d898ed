// The tests that lead to a part, and how they get there.
import { type Message, say } from '../message.js';
import type { CallGraph } from './call-graph.js';
import { likenessTo } from './likeness.js';
import { labelOfPart, type Part } from './parts.js';
import { stepsOf, type WalkOptions, type Way, waysTo } from './walk.js';

export interface Reach {
  /** A test, or other test code in a class or a Pest file. */
  test: Part;
  steps: Way[];
  /** The step that leaves the test code. */
  entry: Way;
  /** Lower is likelier: the way is short and sure, and the test's name has words of what lies on it. */
  rank: number;
}

// A test that is named for what it reaches may make up for this much of a longer way.
const MOST_BONUS = 4;

export interface Search extends Pick<WalkOptions, 'takes'> {
  accepts: (reach: Reach) => boolean;
  /** It ends once it has found so many, and no further test could come before them. */
  wanted: number;
  /** How many to return, of all that it has found until then. */
  most?: number;
  /** Of the tests with one key, only the likeliest counts. */
  keyOf?: (test: Part) => unknown;
}

/** The likeliest first. */
export function reachingTests(graph: CallGraph, start: Part, search: Search): Reach[] {
  const { takes, accepts, wanted, most = Infinity, keyOf } = search;
  const found = new Map<unknown, Reach>();
  const likeliest = () => [...found.values()].sort((a, b) => a.rank - b.rank).slice(0, most);
  const likenessOf = likenessTo(start);
  let lastCost = Infinity;
  let lastRank = Infinity;
  const consider = (way: Way) => {
    const { part: test } = way;
    if (test.source.side !== 'test' || !test.container) return;
    const key = keyOf ? keyOf(test) : test;
    const toBeat = Math.min(found.get(key)?.rank ?? Infinity, lastRank);
    const rank = way.cost - MOST_BONUS < toBeat ? way.cost - likenessOf(way, MOST_BONUS) : Infinity;
    if (rank >= toBeat) return;
    const steps = stepsOf(way);
    const entry = steps.findLast(({ part }) => part.source.side === 'test') ?? way;
    const reach = { test, steps, entry, rank };
    if (!accepts(reach)) return;
    found.set(key, reach);
    if (found.size >= wanted) lastCost = Math.min(lastCost, way.cost + MOST_BONUS);
    if (found.size >= most) {
      lastRank = likeliest().at(-1)?.rank ?? lastRank;
      lastCost = Math.min(lastCost, lastRank + MOST_BONUS);
    }
  };
  for (const ways of waysTo(graph, start, { takes, mostCost: () => lastCost })) ways.forEach(consider);
  return likeliest();
}

/** How many methods and templates lie between the test and the part. */
export const distanceOf = ({ entry }: Reach): number =>
  stepsOf(entry)
    .slice(1)
    .filter(({ part }) => !part.route).length;

export function reasonOf({ entry }: Reach, start: Part): Message {
  const { kind, label, call } = entry.edge;
  let via = entry.next;
  while (via?.part.route) via = via.next;
  if (via) return say`through ${labelOfPart(via.part)}`;
  if (label !== undefined) return kind === 'starts' ? say`runs ${label}` : say`requests ${label}`;
  if (kind === 'boots') return ['starts the application'];
  if (kind === 'namesake' && call) return say`calls ${labelOfPart(start).replace(/^.*::/, '')}`;
  const verb = kind === 'names' ? 'uses' : kind === 'may call' && !call ? 'may run' : kind;
  return say`${[verb]} ${labelOfPart(start)}`;
}
