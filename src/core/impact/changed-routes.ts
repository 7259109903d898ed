// The tests that request a route which only one of the two commits has.
import { Code } from '../calls/code.js';
import { Traces } from '../calls/traces.js';
import { textOf, type Value } from '../calls/values.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import type { Route } from '../frameworks/route-table.js';
import { Resolver } from '../links/resolve.js';
import { shortName } from '../php/names.js';
import { endpointLabel } from '../project/container.js';
import { isProjectFile } from '../project/file-set.js';
import type { Project } from '../project/project.js';
import { type AffectedTest, Follower } from './follow.js';
import { TestRunners } from './test-runners.js';

const ROUTE_FILE = /(?:^|\/)routes?[/.]|^bootstrap\/app\.php$|Route\w*Provider\.php$/;

/** For each of the changed files that may declare routes. */
export function testsOfChangedRoutes(
  changedFiles: string[],
  follower: Follower,
  traces: Traces,
  base: Project,
): [string, AffectedTest[]][] {
  const { project } = traces.code;
  const files = changedFiles.filter(
    (file) => (isProjectFile(file) && ROUTE_FILE.test(file)) || losesRouteAttribute(file, base, project),
  );
  if (files.length === 0) return [];

  const oldTraces = new Traces(new Code(new Resolver(base, FRAMEWORKS)), FRAMEWORKS);
  const oldFollower = new Follower(oldTraces, new TestRunners(oldTraces.code), () => []);
  const [now, old] = [routesOf(traces), routesOf(oldTraces)];
  const requests = [
    ...onlyIn(now, old).map((route) => ({ route, tests: follower.requestsTo([route]) })),
    ...onlyIn(old, now).map((route) => ({ route, tests: oldFollower.requestsTo([route]) })),
  ];
  return files.map((changed) => {
    const text = [base, project].map(({ files: set }) => set.read(changed) ?? '').join('');
    return [
      changed,
      requests.flatMap(({ route: { path, method }, tests }) => {
        // A route does not know its file, and the tests of one file's routes say nothing of another's.
        const isGuess = !text.includes(method ? shortName(method.container.name) : path.replace(/^.*\//, ''));
        return tests
          .filter(({ file }) => project.sourceAt(file))
          .map((test) => ({ ...test, distance: 0, isGuess }));
      }),
    ];
  });
}

/** A route that a controller gains is found from its method. One that it loses is only in the base. */
function losesRouteAttribute(file: string, base: Project, project: Project): boolean {
  const old = base.sourceAt(file);
  const text = project.sourceAt(file)?.text ?? '';
  const leads = old?.outline.classes.flatMap(({ doc, lead, start, methods }) => [
    old.text.slice(doc?.start ?? lead, start),
    ...methods.map((method) => old.text.slice(method.doc?.start ?? method.start, method.head)),
  ]);
  return !!leads?.some((lead) => lead.includes('Route(') && !text.includes(lead));
}

const routesOf = ({ code }: Traces): Route[] =>
  FRAMEWORKS.flatMap((framework) => framework.routesOf?.(code) ?? []).flatMap(({ routes }) => routes);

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

function onlyIn(routes: Route[], others: Route[]): Route[] {
  const keys = new Set(others.map(keyOf));
  return routes.filter((route) => !keys.has(keyOf(route)));
}
