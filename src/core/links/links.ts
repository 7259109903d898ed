// Joins the references on methods with those on tests.
import { append, cached } from '../multimap.js';
import type { Role } from '../php/outline.js';
import type { Endpoint } from '../project/container.js';
import { addDuplicates, mayRepeat } from './duplicates.js';
import type { Graph } from './graph.js';
import { containerOf, type Reference } from './reference.js';

/** A method and a test that at least one marker joins. */
export interface Link {
  method: Endpoint;
  test: Endpoint;
  /** The attribute, Pest call or comment on each side. A link to the other's whole class counts. */
  onMethod: Reference | undefined;
  onTest: Reference | undefined;
  seeOnMethod: Reference | undefined;
  seeOnTest: Reference | undefined;
  needsBothSides: boolean;
}

export interface Links {
  pairs: Link[];
  /** Links whose target is not one method of the project: a whole class, or something outside the project. */
  unpaired: Reference[];
  duplicates: Set<Reference>;
}

export function linksOf(graph: Graph): Links {
  const links: Links = { pairs: [], unpaired: [], duplicates: new Set() };
  const needsBothSides = graph.project.settings.style === 'attributes';
  const byMethod = new Map<Endpoint, Map<Endpoint, Link>>();
  const toClasses = new Map<Endpoint, Reference[]>();
  for (const [from, references] of graph.references) {
    if (references.length > 1 && mayRepeat(references)) addDuplicates(references, links.duplicates);
    for (const reference of references) {
      const { resolution, role } = reference;
      if (
        links.duplicates.has(reference) ||
        (resolution.status !== 'found' && resolution.status !== 'outside')
      )
        continue;
      if (resolution.status === 'outside' || !resolution.endpoint) {
        links.unpaired.push(reference);
        if (resolution.status === 'found' && role !== 'see') append(toClasses, from, reference);
        continue;
      }
      const isFromTest = from.container.source.side === 'test';
      const method = isFromTest ? resolution.endpoint : from;
      const test = isFromTest ? from : resolution.endpoint;
      const link = cached(
        cached(byMethod, method, () => new Map<Endpoint, Link>()),
        test,
        () => {
          const made = {
            method,
            test,
            onMethod: undefined,
            onTest: undefined,
            seeOnMethod: undefined,
            seeOnTest: undefined,
            needsBothSides,
          };
          links.pairs.push(made);
          return made;
        },
      );
      if (role === 'see') link[isFromTest ? 'seeOnTest' : 'seeOnMethod'] ??= reference;
      else link[isFromTest ? 'onTest' : 'onMethod'] ??= reference;
    }
  }
  if (toClasses.size === 0) return links;

  const linksBack = new Set<Reference | undefined>();
  const linkBack = (endpoint: Endpoint, other: Endpoint): Reference | undefined => {
    const found = toClasses.get(endpoint)?.find((reference) => {
      const container = containerOf(reference);
      return container && graph.resolver.hierarchy.descendsFrom(container, other.container);
    });
    linksBack.add(found);
    return found;
  };
  for (const link of links.pairs) {
    if (link.onMethod) link.onTest ??= linkBack(link.test, link.method);
    else if (link.onTest) link.onMethod = linkBack(link.method, link.test);
  }
  return { ...links, unpaired: links.unpaired.filter((reference) => !linksBack.has(reference)) };
}

/** `tested-by` is a link that the test does not name yet, so that its kind is open. */
export const kindOf = ({ onTest, onMethod }: Link): Role => (onTest ?? onMethod)?.role ?? 'see';

export const otherEndpoint = ({ method, test }: Link, endpoint: Endpoint): Endpoint =>
  endpoint === method ? test : method;

/** If the link is one-sided, its only reference. In the comments style the test's side is all there is to a link. */
export const oneSidedReference = ({ onMethod, onTest, needsBothSides }: Link): Reference | undefined =>
  onTest && (onMethod ?? !needsBothSides) ? undefined : (onMethod ?? onTest);
