import type { Location, LocationLink, Position } from 'vscode-languageserver';
import { referencesOf } from '../core/links/read-references.js';
import { containerOf, endpointOf, type Reference } from '../core/links/reference.js';
import type { Container, Endpoint } from '../core/project/container.js';
import type { Source } from '../core/project/source.js';
import type { EditorFile } from './editor-file.js';
import type { Snapshot } from './snapshot.js';
import { endpointsIn, holds, markersIn, type MarkerSpan, nameOf, nameOfContainer } from './spans.js';
import type { View } from './view.js';

export function locationOf(view: View, target: Endpoint | Container): Location {
  return 'node' in target
    ? view.fileOf(target.container.source).locationOf(nameOf(target))
    : view.fileOf(target.source).locationOf(nameOfContainer(target));
}

/** Where the marker at a position leads. */
export function definitionsAt(view: View, file: EditorFile, position: Position): LocationLink[] {
  const { source } = file;
  const offset = file.offsetAt(position);
  const span = offset === undefined ? undefined : markersIn(source).findLast((each) => holds(each, offset));
  if (!span) return [];
  return targetsOf(view.readable, source, span).map((target) => {
    const { uri, range } = locationOf(view, target);
    return {
      originSelectionRange: file.rangeOf(span),
      targetUri: uri,
      targetRange: range,
      targetSelectionRange: range,
    };
  });
}

function targetsOf(
  snapshot: Snapshot,
  source: Source,
  { marker, node }: MarkerSpan,
): (Endpoint | Container)[] {
  const { value } = marker;
  if (value.type === 'placeholder') {
    const placeholder = snapshot.analysis.placeholders.find(({ uses }) =>
      uses.some((use) => use.marker === marker),
    );
    return placeholder?.[source.side === 'test' ? 'methods' : 'tests'] ?? [];
  }
  const from = endpointsIn(snapshot.project, source).find((endpoint) => endpoint.node === node);
  if (!from) return [];
  const isAtCursor = (reference: Reference) => reference.marker === marker;
  const written = referencesOf(snapshot.resolver, from, node.markers).find(isAtCursor);
  const target = written && targetOf(snapshot, written);
  if (!written || target) return target ? [target] : [];

  // Only the analysis knows where a target has gone that was renamed or moved.
  const { graph, repairs } = snapshot.analysis;
  const reference = graph.references.get(from)?.find(isAtCursor);
  const moved = reference && (repairs.get(reference)?.to ?? targetOf(snapshot, reference));
  return moved ? [moved] : [];
}

function targetOf({ resolver }: Snapshot, reference: Reference): Endpoint | Container | undefined {
  const container = containerOf(reference);
  const { member } = reference.target;
  if (!container || reference.resolution.status === 'gone') return undefined;
  if (member === undefined) return container;
  // A link may lead into a dependency or an excluded file, where the core keeps no endpoint.
  const lookup = resolver.members.find(container, member);
  return endpointOf(reference) ?? (lookup.status === 'found' ? lookup.endpoint : undefined);
}
