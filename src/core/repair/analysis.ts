import { foldCase } from '../bytes.js';
import { CallGraph } from '../call-graph/call-graph.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import { type Histories, NO_HISTORIES } from '../history/target-history.js';
import { buildGraph, withReferences } from '../links/graph.js';
import { type Link, type Links, linksOf, oneSidedReference, otherEndpoint } from '../links/links.js';
import { placeholdersOf } from '../links/placeholders.js';
import { containerOf, endpointOf, type Reference } from '../links/reference.js';
import { Resolver } from '../links/resolve.js';
import type { LinkGraph } from '../links/selection.js';
import { shortName } from '../php/names.js';
import type { Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import { brokenReferencesIn } from './broken.js';
import { chooseRepairs } from './choose.js';
import { heldLinksIn, type Hold } from './held-links.js';
import { HistoryEvidence } from './history-evidence.js';
import type { Repair } from './proposal.js';
import { Repairs } from './repairs.js';
import { possibleRenamesIn } from './sources/both-ends.js';
import { classesMeantBy } from './sources/class-names.js';

/** All that the commands need to know about one state of a project. */
export interface Analysis extends LinkGraph {
  callGraph: CallGraph;
  /** The references that a refactoring may have broken, as the files have them. The history may explain them. */
  broken: Reference[];
  repairs: Map<Reference, Repair>;
  /** Two broken references that may be the ends of one link. */
  possibleRenames: Map<Reference, Reference>;
  /** A test's broken reference that may mean any of these methods, each of which names the test. */
  undecided: Map<Reference, Endpoint[]>;
  held: Map<Link, Hold>;
}

export function analyse(project: Project, histories: Histories = NO_HISTORIES): Analysis {
  const resolver = new Resolver(project, FRAMEWORKS);
  const callGraph = new CallGraph(resolver, FRAMEWORKS);
  const asWritten = buildGraph(resolver);
  const written = linksOf(asWritten);
  const { likely, unlikely } = brokenReferencesIn(asWritten, written.pairs);
  const broken = [...likely, ...unlikely];
  const history = new HistoryEvidence(asWritten, histories, new Set(broken));
  const repairs = new Repairs(
    asWritten,
    { likely, unlikely },
    history,
    callGraph,
    broken.length > 0 ? written.pairs : [],
  );
  chooseRepairs(repairs);

  const corrected = new Map(
    [...broken, ...repairs.chosen.keys(), ...repairs.disproved].map((each) => [each, correct(each, repairs)]),
  );
  const now = (reference: Reference) => corrected.get(reference) ?? reference;
  const graph = [...corrected].some(([old, next]) => old !== next)
    ? withReferences(asWritten, now)
    : asWritten;
  const links: Links = graph === asWritten ? written : linksOf(graph);
  const onTests = repairs.oldNames.filter(({ from }) => from.container.source.side === 'test');
  return {
    graph,
    ...links,
    placeholders: placeholdersOf(graph),
    callGraph,
    broken,
    repairs: new Map(
      [...repairs.chosen].flatMap(([reference, { repair }]) =>
        now(reference).resolution.status === 'found' ? [] : [[now(reference), repair]],
      ),
    ),
    possibleRenames: new Map(
      Array.from(possibleRenamesIn(repairs), ([one, other]) => [now(one), now(other)]),
    ),
    undecided: new Map(
      onTests
        .map((each) => [now(each), repairs.candidatesFor(each)] as const)
        .filter(([, methods]) => methods.length > 0),
    ),
    held: heldLinksIn(graph, links.pairs, callGraph),
  };
}

/** The reference as the rules should see it, given what the repairs and the history have shown. */
function correct(reference: Reference, { graph, chosen, disproved }: Repairs): Reference {
  const { repair, source } = chosen.get(reference) ?? {};
  const { resolution, from, marker } = reference;
  const oldMember = marker.form === 'see' ? repair?.oldMember : undefined;
  const target = oldMember === undefined ? reference.target : { ...reference.target, member: oldMember };
  if (repair) {
    const meant = graph.resolver.resolve(repair, from.container.source);
    const isSameTarget = resolution.status === 'found' && repair.to === endpointOf(reference);
    if (isSameTarget && repair.className === target.className) return reference;
    const onlyClassMoved =
      !containerOf(reference) &&
      repair.member === target.member &&
      foldCase(shortName(repair.className)) === foldCase(shortName(target.className));
    if (meant.status === 'found' && (isSameTarget || onlyClassMoved))
      return { ...reference, target, resolution: { ...meant, isStale: true } };
  }
  if (disproved.has(reference) || source?.isProof || (repair && resolution.status === 'found'))
    return {
      ...reference,
      target,
      resolution: { status: 'gone', container: containerOf(reference), isShownByHistory: true },
    };

  const candidates = repair ? [] : classesMeantBy(graph, reference);
  if (candidates.length > 0) return { ...reference, resolution: { status: 'unimported', candidates } };
  return target === reference.target ? reference : { ...reference, target };
}

/** Whether a repair will give a one-sided link its other side. */
export function isAwaitingRepair({ graph, repairs }: Analysis, link: Link): boolean {
  const from = repairs.size > 0 ? oneSidedReference(link)?.from : undefined;
  const references = from && graph.references.get(otherEndpoint(link, from));
  return (
    references?.some((reference) => reference.role !== 'see' && repairs.get(reference)?.to === from) ?? false
  );
}
