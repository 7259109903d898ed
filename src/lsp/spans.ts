// Where markers and names lie in a file. An outline keeps only where each begins.
import type { Marker, Method, PestTest, Span } from '../core/php/outline.js';
import { attributeSyntaxOf } from '../core/php/read-attributes.js';
import { chainSyntaxOf } from '../core/php/read-pest.js';
import { Scanner } from '../core/php/scanner.js';
import type { Container, Endpoint } from '../core/project/container.js';
import type { Project } from '../core/project/project.js';
import type { Source } from '../core/project/source.js';

export interface MarkerSpan extends Span {
  marker: Marker;
  node: Method | PestTest;
}

export const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

export const endpointsIn = (project: Project, source: Source): Endpoint[] =>
  project.containersIn(source).flatMap(({ endpoints }) => endpoints);

/** The markers on the file's methods and tests, and on its groups of tests. */
export function markersIn({ outline, text }: Source): MarkerSpan[] {
  const nodes = [
    ...outline.classes.flatMap(({ methods }) => methods),
    ...outline.tests,
    ...outline.groups.map(({ node }) => node),
  ];
  return nodes.flatMap((node) =>
    node.markers.map((marker) => ({ marker, node, start: marker.at, end: endOf(text, node, marker) })),
  );
}

function endOf(text: string, node: Method | PestTest, marker: Marker): number {
  if (marker.form === 'see') return marker.end;
  const { at } = marker;
  if (node.type === 'method') {
    const { group, item } = attributeSyntaxOf(text, node).get(at) ?? {};
    return (group?.items.length === 1 ? group : item)?.end ?? at;
  }
  const { call, arg } = chainSyntaxOf(text, node).markers.get(at) ?? {};
  return (call?.start === at ? call : arg)?.end ?? at;
}

/** A method's name, or a Pest test up to the end of its description. */
export function nameOf({ container, node }: Endpoint): Span {
  const scanner = new Scanner(container.source.text, { start: node.at, end: node.end });
  scanner.next();
  if (node.type === 'method') {
    scanner.accept('&');
    return { start: scanner.start, end: scanner.end };
  }
  scanner.accept('(');
  return { start: node.at, end: scanner.is('string') ? scanner.end : scanner.previousEnd };
}

/** A class's name, or the top of a Pest file. */
export function nameOfContainer({ source, declared }: Container): Span {
  if (!declared) return { start: 0, end: 0 };
  const scanner = new Scanner(source.text, declared);
  while (!scanner.is('end') && scanner.word() !== declared.keyword) scanner.skip();
  scanner.next();
  return { start: scanner.start, end: scanner.end };
}
