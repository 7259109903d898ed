// The tests that lead to a part, and how they get there.
import { type Message, say } from '../message.js';
import { cached } from '../multimap.js';
import { shortName } from '../php/names.js';
import { singularOf, wordsOf } from '../words.js';
import type { CallGraph } from './call-graph.js';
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

/** The likeliest first. The search ends once no further test could be among the first `wanted`. */
export function reachingTests(
  graph: CallGraph,
  start: Part,
  wanted: number,
  { takes, accepts }: Pick<WalkOptions, 'takes'> & { accepts?: (reach: Reach) => boolean },
  keyOf: (test: Part) => unknown = (test) => test,
): Reach[] {
  const found = new Map<unknown, Reach>();
  let lastCost = Infinity;
  for (const way of waysTo(graph, start, { takes, mostCost: () => lastCost })) {
    const { part: test } = way;
    if (
      test.source.side !== 'test' ||
      !test.container ||
      way.cost - MOST_BONUS >= (found.get(keyOf(test))?.rank ?? Infinity)
    )
      continue;
    const steps = stepsOf(way);
    const entry = steps.findLast(({ part }) => part.source.side === 'test') ?? way;
    const reach = { test, steps, entry, rank: way.cost - bonusOf(test, start, steps.at(-1)?.part) };
    if (reach.rank >= (found.get(keyOf(test))?.rank ?? Infinity) || (accepts && !accepts(reach))) continue;
    found.set(keyOf(test), reach);
    if (found.size >= wanted) lastCost = Math.min(lastCost, way.cost + MOST_BONUS);
  }
  return [...found.values()].sort((a, b) => a.rank - b.rank);
}

const knownNouns = new WeakMap<Part, { ofFile: string[]; ofName: string[] }>();

const nounsIn = (text: string): string[] =>
  wordsOf(text)
    .map(singularOf)
    .filter((word) => word.length > 2 && !/^(?:test|get|controller|blade|php|html|twig)$/.test(word));

function readNouns({ container, source, name }: Part) {
  const file = container?.declared
    ? shortName(container.name)
    : source.path
        .split('/')
        .slice(container ? -1 : -2)
        .join(' ');
  return { ofFile: nounsIn(file), ofName: nounsIn(name) };
}

/** The share of the words that one of the lists has. */
function shareIn(words: string[], one: string[], other: string[] = []): number {
  let shared = 0;
  for (const word of words) if (one.includes(word) || other.includes(word)) shared++;
  return shared && shared / words.length;
}

function bonusOf(test: Part, start: Part, caller: Part | undefined): number {
  const { ofFile, ofName } = cached(knownNouns, test, readNouns);
  const own = cached(knownNouns, start, readNouns);
  const near = caller?.source.side === 'production' ? cached(knownNouns, caller, readNouns) : own;
  const share =
    shareIn(own.ofFile, ofFile) +
    shareIn(ofFile, own.ofFile) +
    2 * shareIn(own.ofName, ofName, ofFile) +
    (shareIn(near.ofFile, ofName, ofFile) + shareIn(near.ofName, ofName, ofFile)) / 2;
  return (MOST_BONUS * share) / 5;
}

/** How many methods and templates lie between the test and the part. */
export const distanceOf = ({ entry }: Reach): number =>
  stepsOf(entry)
    .slice(1)
    .filter(({ part }) => !part.route).length;

export function reasonOf({ entry }: Reach, start: Part): Message {
  const { kind, label, call } = entry.edge;
  const via = stepsOf(entry)
    .slice(1)
    .find(({ part }) => !part.route);
  if (via) return say`through ${labelOfPart(via.part)}`;
  if (label !== undefined) return kind === 'starts' ? say`runs ${label}` : say`requests ${label}`;
  if (kind === 'boots') return ['starts the application'];
  if (kind === 'namesake' && call) return say`calls ${labelOfPart(start).replace(/^.*::/, '')}`;
  const verb = kind === 'names' ? 'uses' : kind === 'may call' && !call ? 'may run' : kind;
  return say`${[verb]} ${labelOfPart(start)}`;
}
