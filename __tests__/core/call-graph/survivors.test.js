// What is deleted is followed in the base only as far as the first code that is still there.
import { CallGraph } from '../../../src/core/call-graph/call-graph.js';
import { reachingTests } from '../../../src/core/call-graph/reaching-tests.js';
import { FRAMEWORKS } from '../../../src/core/frameworks/list.js';
import { Resolver } from '../../../src/core/links/resolve.js';
import { Project } from '../../../src/core/project/project.js';
import { appClass, laravel, pestTest } from '../../support/application.js';
import { fileSetOf, requestOf } from '../../support/core.js';

const sends = (name, body) => pestTest(body, { file: `${name}Test`, name });
const ROUTES =
  "Route::get('orders', @index); Route::get('find', @search)->name('find'); Route::get('cart', @show);";
const controller = (...members) => appClass('Http\\OrderController', ['show', ...members]);
const INDEX = 'public function index() { (new \\App\\Tax)->rate(); }';
const BEFORE = {
  ...laravel(ROUTES),
  ...controller(INDEX, 'search'),
  ...appClass('Tax', ['rate']),
  ...sends('lists', "$this->get('/orders');"),
  ...sends('finds', "$this->get('/find');"),
  ...sends('findsByName', "$this->get(route('find'));"),
  ...sends('shows', "$this->get('/cart');"),
};

/** The tests that lead to the base's method, and those that the base's graph has read for that. */
function follow(name, changes) {
  const project = Project.open(fileSetOf({ ...BEFORE, ...changes }), requestOf(['impact', '--base=x']));
  const base = project.at(fileSetOf(BEFORE));
  const graphOf = (of, later) => new CallGraph(new Resolver(of, FRAMEWORKS), FRAMEWORKS, later);
  const graph = graphOf(base, graphOf(project));
  const method = base.sources
    .flatMap((source) => base.containersIn(source).flatMap(({ endpoints }) => endpoints))
    .find((each) => each.name === name);
  const found = reachingTests(graph, graph.partOf(method), { wanted: Infinity, accepts: () => true });
  const names = (parts) => parts.flatMap((part) => (part.kind === 'test' ? part.name : [])).sort();
  return { tests: names(found.map(({ test }) => test)), read: names([...graph.uses.traced.keys()]) };
}

test("a deleted method's tests are found through a caller that is still there", () => {
  expect(follow('rate', appClass('Tax', []))).toEqual({ tests: ['lists'], read: [] });
});

test('for a deleted route, only the tests that may request it are read again', () => {
  const changes = { ...laravel(ROUTES.replace(/Route::get\('find.*?;/, '')), ...controller(INDEX) };
  const tests = ['finds', 'findsByName'];
  expect(follow('search', changes)).toEqual({ tests, read: tests });
});
