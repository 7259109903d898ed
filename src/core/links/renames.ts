// Renames and moves that the files alone show: the other end of a broken link still links here.
import { foldCase, type Bytes } from '../bytes.js';
import { append, groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Endpoint } from '../project/container.js';
import { isFrameworkMethod } from '../project/framework-methods.js';
import { descriptionIn, looseKeysWithSigns, possibleDescriptions } from '../project/pest-names.js';
import type { Graph } from './graph.js';
import { oneSidedReference, otherEndpoint, type Link } from './links.js';
import { pastKeyOf, targetKey, type Past } from './past.js';
import { containerOf, type Reference } from './reference.js';
import { repairTo, withRepeats, type Repairs } from './repair.js';
import { dangles } from './suspects.js';

interface Pairing {
  reference: Reference;
  to: Endpoint;
}

/** Each way to tell that a broken name means an endpoint, the surest first. A key must fit one of each. */
const MATCHERS: {
  sameClass: boolean;
  ofName: (name: Bytes) => string[];
  ofEndpoint: (to: Endpoint) => string[];
}[] = [true, false].flatMap((sameClass) => [
  { sameClass, ofName: (name) => [name], ofEndpoint: ({ name = '' }) => [name] },
  // As after a formatter turns testAddsOne into test_adds_one.
  { sameClass, ofName: looseKeysWithSigns, ofEndpoint: ({ name = '' }) => looseKeysWithSigns(name) },
  // Only a `describe` has changed.
  {
    sameClass,
    ofName: possibleDescriptions,
    ofEndpoint: ({ name = '', node }) => [
      node.type === 'pest' && node.path ? descriptionIn(name, node.path) : name,
    ],
  },
]);

/** Adds a repair for each broken reference that a one-sided link to its method or test explains. */
export function addRenames(graph: Graph, oneSided: Link[], past: Past, repairs: Repairs): void {
  const arrivals = oneSided.flatMap((link) => {
    const from = oneSidedReference(link)?.from;
    return from ? { from, at: otherEndpoint(link, from) } : [];
  });
  for (const [endpoint, incoming] of groupBy(arrivals, ({ at }) => at)) {
    const references = graph.references.get(endpoint) ?? [];
    const explained = new Set(references.map((reference) => repairs.get(reference)?.to));
    const broken = references.filter(
      (reference) => !repairs.has(reference) && mayBeRenamed(graph, reference, past),
    );
    if (broken.length === 0) continue;
    const names = [...new Map(broken.map((reference) => [targetKey(reference.target), reference])).values()];
    const candidates = incoming.map(({ from }) => from).filter((from) => !explained.has(from));
    for (const { reference, to } of pairUp(graph, names, candidates)) {
      const repair = repairTo(graph, reference, to);
      if (repair) for (const same of withRepeats(graph, reference)) repairs.set(same, repair);
    }
  }
}

/** `User::save` is no old name of anything, though without `vendor/` nothing declares it. */
export function mayBeRenamed({ project }: Graph, reference: Reference, past: Past): boolean {
  const { marker, target, resolution } = reference;
  if (marker.form === 'see' || target.member === undefined || !dangles(reference)) return false;
  if (resolution.status !== 'unverified') return true;
  if (!resolution.container?.source.isOwn || resolution.doubt === 'ambiguous') return false;
  return (
    past.get(pastKeyOf(project, reference))?.type !== 'never-declared' && !isFrameworkMethod(target.member)
  );
}

function pairUp({ resolver }: Graph, broken: Reference[], endpoints: Endpoint[]): Pairing[] {
  const pairings: Pairing[] = [];
  const [names, candidates] = [new Set(broken), new Set(endpoints)];
  const take = (reference: Reference, to: Endpoint) => {
    pairings.push({ reference, to });
    names.delete(reference);
    candidates.delete(to);
  };
  const isInClassOf = (reference: Reference, to: Endpoint) => {
    const container = containerOf(reference);
    if (container) return resolver.members.descendsFrom(container, to.container);
    // The class has moved to another namespace.
    return foldCase(shortName(reference.target.className)) === foldCase(shortName(to.container.name));
  };

  for (const { sameClass, ofName, ofEndpoint } of MATCHERS) {
    const byKey = new Map<string, Endpoint[]>();
    for (const to of candidates) for (const key of new Set(ofEndpoint(to))) append(byKey, key, to);
    const claims = [...names].flatMap((reference) => {
      const fitting = new Set(ofName(reference.target.member ?? '').flatMap((key) => byKey.get(key) ?? []));
      const allowed = [...fitting].filter((to) => !sameClass || isInClassOf(reference, to));
      return allowed.map((to) => ({ reference, to, isOnly: allowed.length === 1 }));
    });
    for (const [claim, other] of groupBy(claims, ({ to }) => to).values())
      if (claim?.isOnly && !other) take(claim.reference, claim.to);
  }

  // One old name and one new name in a class are a rename, whatever they are.
  for (const [reference, other] of groupBy(
    names,
    (each) => containerOf(each) ?? foldCase(each.target.className),
  ).values()) {
    const [to, second] =
      reference && !other ? [...candidates].filter((each) => isInClassOf(reference, each)) : [];
    if (reference && to && !second) take(reference, to);
  }
  return pairings;
}
