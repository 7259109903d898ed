// The tests that request a route which only one of the two commits has.
import type { CallGraph } from '../call-graph/call-graph.js';
import { textOf, type Value } from '../calls/values.js';
import { hasRouteAttribute } from '../frameworks/list.js';
import type { Route } from '../frameworks/route.js';
import { endpointLabel } from '../project/container.js';
import { isProjectFile } from '../project/file-set.js';
import type { Project } from '../project/project.js';
import { type AffectedTest, testsReaching } from './follow.js';

/** By the changed file that declares the route, or that may have changed it from outside. */
export function testsOfChangedRoutes(
  changedFiles: string[],
  graph: CallGraph,
  base: Project,
  graphOf: (base: Project) => CallGraph,
): [string, AffectedTest[]][] {
  const mayDeclareRoutes = (file: string) =>
    (isProjectFile(file) && graph.frameworks.some(({ declaresRoutes }) => declaresRoutes?.test(file))) ||
    losesRouteAttribute(file, base, graph.code.project);
  const files = changedFiles.filter(mayDeclareRoutes);
  if (files.length === 0) return [];

  const changed = [...onlyIn(graph, graphOf(base)), ...onlyIn(graphOf(base), graph)];
  return files.map((file) => [
    file,
    // The tests of one file's routes say nothing of another's.
    changed.flatMap(({ route, tests }) =>
      tests.map((test) => ({ ...test, isGuess: route.file !== file && files.includes(route.file) })),
    ),
  ]);
}

/** A route that a controller gains is found from its method. One that it loses is only in the base. */
function losesRouteAttribute(file: string, base: Project, project: Project): boolean {
  const old = base.sourceAt(file);
  const text = project.sourceAt(file)?.text ?? '';
  const leads = old?.outline.classes.flatMap(({ doc, lead, start, methods }) => [
    old.text.slice(doc?.start ?? lead, start),
    ...methods.map((method) => old.text.slice(method.doc?.start ?? method.start, method.head)),
  ]);
  return !!leads?.some((lead) => hasRouteAttribute(lead) && !text.includes(lead));
}

const plainOf = (value: Value): unknown =>
  value instanceof Map
    ? Array.from(value, ([key, item]) => [key, plainOf(item)])
    : typeof value === 'function'
      ? value.tree
      : textOf(value);

const keyOf = ({ verbs, path, name, method, patterns, domain, middleware, action }: Route): string =>
  JSON.stringify([
    verbs,
    path,
    name,
    method ? endpointLabel(method) : plainOf(action),
    [...patterns],
    domain,
    middleware,
  ]);

function onlyIn(graph: CallGraph, other: CallGraph): { route: Route; tests: AffectedTest[] }[] {
  const routesOf = ({ routes }: CallGraph) =>
    routes.parts.flatMap((part) => (part.route ? { part, route: part.route } : []));
  const keys = new Set(routesOf(other).map(({ route }) => keyOf(route)));
  return routesOf(graph)
    .filter(({ route }) => !keys.has(keyOf(route)))
    .map(({ part, route }) => ({ route, tests: testsReaching(graph, part) }));
}
