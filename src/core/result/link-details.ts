import type { Analysis } from '../repair/analysis.js';
import type { Graph } from '../links/graph.js';
import { needsFullName, targetLabel, type Reference } from '../links/reference.js';
import { selectedReferences } from '../links/selection.js';
import { endpointLabel, labelOf } from '../project/container.js';
import { linkRows, linkSideLabel } from '../queries/link-rows.js';
import type { LinkDetails, SeeTag } from './result.js';

export function linkDetails(analysis: Analysis, path: string): LinkDetails {
  const references = selectedReferences(analysis, path);
  const pairOf = (reference: Reference) => {
    const [near, far] = [endpointLabel(reference.from), targetLabel(reference)];
    return reference.from.container.source.side === 'test'
      ? { test: near, method: far }
      : { test: far, method: near };
  };
  return {
    links: linkRows(analysis, path).map(({ method, test }) => ({
      method: linkSideLabel(method),
      test: linkSideLabel(test),
    })),
    testMarkers: references.flatMap((reference) => {
      const { form, role } = reference.marker;
      return form === 'see' || role === 'tested-by' ? [] : { form, ...pairOf(reference) };
    }),
    duplicates: references.filter((reference) => analysis.duplicates.has(reference)).map(pairOf),
    seeTags: references.flatMap((reference) => seeTagOf(analysis.graph, reference)),
  };
}

function seeTagOf(graph: Graph, reference: Reference): SeeTag[] {
  const { marker, from, target, resolution } = reference;
  if (marker.form !== 'see' || resolution.status === 'unverified') return [];
  const { source } = from.container;
  return [
    {
      reference: labelOf(source.text.slice(marker.name.start, marker.name.end), target.member),
      file: source.path,
      line: source.lines.lineAt(marker.at),
      side: source.side,
      owner: endpointLabel(from),
      isOrphan: resolution.status === 'gone',
      qualified: needsFullName(graph, reference) ? `\\${targetLabel(reference)}` : undefined,
    },
  ];
}
