// Says what became of each method, test and class across one step. Markers travel with their code, so
// they are the best evidence. After them come the name and the code itself.
import { foldCase, type Bytes } from '../bytes.js';
import { groupBy } from '../multimap.js';
import { isSameShortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Layout } from '../project/layout.js';
import { countShared, isMostlySame, tokensOf } from '../php/tokens.js';
import { candidatesFor, MOST_CANDIDATES } from './candidates.js';
import { classesNamedIn, codeLikeness, markerKeysOf, SAME_CODE } from './likeness.js';

export interface Successor {
  endpoint: Endpoint;
  /** Its code shows that it is the same, and it has lost none of its links. */
  isCertain: boolean;
}

export interface Matches {
  /** Each endpoint that is not plainly the same after the step, with undefined for one that was deleted. */
  endpoints: Map<Endpoint, Successor | undefined>;
  containers: Map<Container, Container | undefined>;
  /** The methods and tests that are new or changed, each with the one that it succeeds. */
  arrivals: Map<Endpoint, Endpoint | undefined>;
}

export const containerId = ({ name, source }: Container, layout: Layout): string =>
  `${layout.packageOf(source.path).folder}\0${foldCase(name)}`;

export const endpointId = ({ container, key = '' }: Endpoint, layout: Layout): string =>
  `${containerId(container, layout)}::${key}`;

/** Whether an endpoint with the same name is still the same one, without a doubt. */
export function isPlainlySame(old: Endpoint, now: Endpoint, renamed?: Set<Bytes>): boolean {
  const [before, after] = [markerKeysOf(old, renamed), markerKeysOf(now, renamed)];
  return countShared(before, after) * 2 === before.size + after.size && codeLikeness(old, now) >= SAME_CODE;
}

export function matchAcross(before: Container[], after: Container[], layout: Layout): Matches {
  const idOf = (container: Container) => containerId(container, layout);
  const [oldIds, newIds] = [new Set(before.map(idOf)), new Set(after.map(idOf))];
  const lostClasses = before.filter((container) => !newIds.has(idOf(container)));
  const newClasses = after.filter((container) => !oldIds.has(idOf(container)));
  // A class can be renamed twice in one step, which leaves markers with a name that neither side declares.
  const [namedBefore, namedAfter] = [classesNamedIn(before), classesNamedIn(after)];
  const renamed = new Set([
    ...[...lostClasses, ...newClasses].map(({ name }) => foldCase(name)),
    ...(lostClasses.length > 0 ? [...namedAfter].filter((name) => !namedBefore.has(name)) : []),
  ]);

  const byId = (containers: Container[]) =>
    new Map(
      containers
        .flatMap(({ endpoints }) => endpoints.filter(({ name }) => name !== undefined))
        .map((each) => [endpointId(each, layout), each]),
    );
  const [olds, news] = [byId(before), byId(after)];
  const namesakes = new Map<Endpoint, Endpoint>();
  for (const [id, old] of olds) {
    const now = news.get(id);
    if (!now) continue;
    if (isPlainlySame(old, now, renamed)) {
      olds.delete(id);
      news.delete(id);
    } else namesakes.set(old, now).set(now, old);
  }

  const endpoints = new Map<Endpoint, Successor | undefined>(
    [...olds.values()].map((old) => [old, undefined]),
  );
  const arrivals = new Map<Endpoint, Endpoint | undefined>([...news.values()].map((now) => [now, undefined]));
  const take = (old: Endpoint, successor: Successor) => {
    if (endpoints.get(old) || arrivals.get(successor.endpoint)) return;
    endpoints.set(old, successor);
    arrivals.set(successor.endpoint, old);
  };
  for (const { old, successor } of candidatesFor([...olds.values()], [...news.values()], renamed, namesakes))
    take(old, successor);

  const containers = new Map(lostClasses.map((old) => [old, successorClass(old, newClasses, endpoints)]));
  for (const [old, now] of containers) {
    const byName = new Map(now?.endpoints.map((endpoint) => [endpoint.key, endpoint]));
    for (const endpoint of old.endpoints) {
      const same = byName.get(endpoint.key);
      if (same) take(endpoint, { endpoint: same, isCertain: markerKeysOf(endpoint).size === 0 });
    }
  }
  return { endpoints, containers, arrivals };
}

/** The new class that took most of a lost one's members, or else the one with its short name, its file or its text. */
function successorClass(
  old: Container,
  candidates: Container[],
  endpoints: Matches['endpoints'],
): Container | undefined {
  const moved = old.endpoints.flatMap((endpoint) => endpoints.get(endpoint)?.endpoint.container ?? []);
  const [majority] =
    [...groupBy(moved, (container) => container)].find(([, same]) => same.length * 2 > moved.length) ?? [];
  if (majority && candidates.includes(majority)) return majority;
  const signs: ((other: Container) => boolean)[] = [
    (other) => isSameShortName(other.name, old.name),
    (other) => other.source.path === old.source.path,
    (other) => candidates.length <= MOST_CANDIDATES && isMostlySame(tokensOfClass(old), tokensOfClass(other)),
  ];
  for (const fits of signs) {
    const [only, second] = candidates.filter((other) => other.source.side === old.source.side && fits(other));
    if (only && !second) return only;
  }
  return undefined;
}

function tokensOfClass({ source: { text }, declared, endpoints }: Container): Bytes[] {
  const scope = declared?.scope ?? endpoints[0]?.node.scope;
  // Without the line that names the class.
  const span = declared ? { start: text.indexOf('{', declared.start), end: declared.end } : scope;
  return span ? tokensOf(text, span, scope) : [];
}
