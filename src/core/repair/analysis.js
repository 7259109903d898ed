import { foldCase } from '../bytes.js';
import { Code } from '../calls/code.js';
import { Traces } from '../calls/traces.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import { NO_HISTORIES } from '../history/target-history.js';
import { buildGraph, withReferences } from '../links/graph.js';
import { linksOf, oneSidedReference, otherEndpoint } from '../links/links.js';
import { placeholdersOf } from '../links/placeholders.js';
import { containerOf, endpointOf } from '../links/reference.js';
import { Resolver } from '../links/resolve.js';
import { shortName } from '../php/names.js';
import { brokenReferencesIn } from './broken.js';
import { chooseRepairs } from './choose.js';
import { heldLinksIn } from './held-links.js';
import { HistoryEvidence } from './history-evidence.js';
import { Repairs } from './repairs.js';
import { possibleRenamesIn } from './sources/both-ends.js';
import { namesakesOf } from './sources/class-names.js';
export function analyse(project, histories = NO_HISTORIES) {
    const resolver = new Resolver(project, FRAMEWORKS);
    const traces = new Traces(new Code(resolver), FRAMEWORKS);
    const asWritten = buildGraph(resolver);
    const written = linksOf(asWritten);
    const { likely, unlikely } = brokenReferencesIn(asWritten, written.pairs);
    const broken = [...likely, ...unlikely];
    const history = new HistoryEvidence(asWritten, histories, new Set(broken));
    const repairs = new Repairs(asWritten, { likely, unlikely }, history, traces, broken.length > 0 ? written.pairs : []);
    chooseRepairs(repairs);
    const corrected = new Map([...broken, ...repairs.chosen.keys(), ...repairs.disproved].map((each) => [each, correct(each, repairs)]));
    const now = (reference) => corrected.get(reference) ?? reference;
    const graph = [...corrected].some(([old, next]) => old !== next)
        ? withReferences(asWritten, now)
        : asWritten;
    const links = graph === asWritten ? written : linksOf(graph);
    const onTests = repairs.oldNames.filter(({ from }) => from.container.source.side === 'test');
    return {
        graph,
        ...links,
        placeholders: placeholdersOf(graph),
        traces,
        broken,
        repairs: new Map([...repairs.chosen].flatMap(([reference, { repair }]) => now(reference).resolution.status === 'found' ? [] : [[now(reference), repair]])),
        possibleRenames: new Map(Array.from(possibleRenamesIn(repairs), ([one, other]) => [now(one), now(other)])),
        undecided: new Map(onTests
            .map((each) => [now(each), repairs.candidatesFor(each)])
            .filter(([, methods]) => methods.length > 0)),
        held: heldLinksIn(graph, links.pairs, traces),
    };
}
/** The reference as the rules should see it, given what the repairs and the history have shown. */
function correct(reference, { graph, chosen, disproved }) {
    const { repair, source } = chosen.get(reference) ?? {};
    const { resolution, from, marker } = reference;
    const oldMember = marker.form === 'see' ? repair?.oldMember : undefined;
    const target = oldMember === undefined ? reference.target : { ...reference.target, member: oldMember };
    if (repair) {
        const meant = graph.resolver.resolve(repair, from.container.source);
        const isSameTarget = resolution.status === 'found' && repair.to === endpointOf(reference);
        if (isSameTarget && repair.className === target.className)
            return reference;
        const onlyClassMoved = !containerOf(reference) &&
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
    const candidates = !repair && resolution.status === 'gone' && reference.role !== 'see'
        ? namesakesOf(graph, reference).unimported
        : [];
    if (candidates.length > 0)
        return {
            ...reference,
            resolution: { status: 'unimported', candidates: candidates.map(({ container }) => container) },
        };
    return target === reference.target ? reference : { ...reference, target };
}
/** Whether a repair will give a one-sided link its other side. */
export function isAwaitingRepair({ graph, repairs }, link) {
    const from = repairs.size > 0 ? oneSidedReference(link)?.from : undefined;
    const references = from && graph.references.get(otherEndpoint(link, from));
    return (references?.some((reference) => reference.role !== 'see' && repairs.get(reference)?.to === from) ?? false);
}
