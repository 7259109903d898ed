// A helper is read once for the tests of a file. Each test must still get what it would get alone.
import { Project } from '../../../src/core/project/project.js';
import { analyse } from '../../../src/core/repair/analysis.js';
import { appClass, inTests, laravel } from '../../support/application.js';
import { fileSetOf, requestOf } from '../../support/core.js';

const APP = {
  ...laravel(
    "Route::get('orders', @index); Route::domain('staff.test')->get('find', @search); Route::get('find', @show);",
  ),
  ...appClass('Till', ['add', 'total']),
  ...appClass('Drawer', ['add', 'total']),
  ...inTests('Cash', 'function pay() { $this->book(); } function book() {}', ''),
  ...inTests('Card', '', 'extends Cash'),
};
const [TILL, DRAWER] = ['new \\App\\Till', 'new \\App\\Drawer'];

function open(members, bodies) {
  const tests = bodies.map((body, index) => `function test${index}() { ${body} }`);
  const files = {
    ...APP,
    ...inTests('ShopTest', [members, ...tests].join('\n')),
  };
  const { callGraph } = analyse(Project.open(fileSetOf(files), requestOf(['report'])));
  const { project } = callGraph.code;
  const [{ endpoints }] = project.containersIn(project.sourceAt('tests/ShopTest.php'));
  return (index) => {
    const trace = callGraph.traceOf(callGraph.partOf(endpoints.find(({ name }) => name === `test${index}`)));
    return {
      ...trace,
      entries: trace.entries.map((entry) => ({ ...entry, method: entry.method?.name, routes: 0 })),
    };
  };
}

function expectSameAsAlone(members, bodies) {
  const traceOf = open(members, bodies);
  traceOf(0);
  expect(traceOf(1)).toEqual(open(members, bodies)(1));
  return traceOf(1);
}

const HELP = '$this->help();';
const GET = "$this->get('/orders');";

test.each([
  ['is given other values', '$a->add();', `$this->help(${TILL});`, `$this->help(${DRAWER});`],
  ['is given other arrays', '$a[0]->add();', `$this->help([${TILL}]);`, `$this->help([${DRAWER}]);`],
  ['is given other closures', '$a(1);', `$this->help(fn () => ${TILL});`, `$this->help(fn () => ${DRAWER});`],
  ['reads a property', '$this->it->add();', `$this->it = ${TILL}; ${HELP}`, `$this->it = ${DRAWER}; ${HELP}`],
  ['sets a property', `$this->it = ${TILL};`, HELP, `${HELP} $this->it->add();`],
  [
    'may set a property',
    `$this->it = ${TILL};`,
    `$this->it = ${DRAWER}; ${HELP}`,
    `$this->it = ${DRAWER}; if (f()) ${HELP} $this->it->add();`,
  ],
  ['returns the test', 'return $this;', HELP, "$this->help()->get('/orders');"],
  [
    'returns a mock',
    "return mock('App\\Till')->makePartial();",
    "$this->help()->shouldReceive('add');",
    '$this->help()->add();',
  ],
  [
    'keeps a mock',
    "$this->it = mock('App\\Till')->makePartial();",
    `${HELP} $this->it->shouldReceive('add');`,
    `${HELP} $this->it->add();`,
  ],
  ['is called under a condition', `(${TILL})->add();`, `if (f()) ${HELP}`, `if (f()) if (g()) ${HELP}`],
  ['has its result checked', `return (${TILL})->total();`, '$this->assertSame(1, $this->help());', HELP],
  ['hands over what the first test already has', `f(${TILL});`, `f(${TILL}); ${HELP}`, HELP],
  ['leaves a closure to be called later', `$later = fn () => (${TILL})->add();`, HELP, HELP],
  ['sends a request that one test expects to be refused', GET, `${HELP} $this->assertUnauthorized();`, HELP],
  ['expects a refusal', '$this->assertUnauthorized();', HELP, `${GET} ${HELP}`],
  ['submits a form', "$this->press('Go');", HELP, `${GET} ${HELP}`],
  ['goes by the host', "$this->get('/find');", HELP, `$this->withHeader('Host', 'staff.test'); ${HELP}`],
  ['sets the host', "$this->withHeader('Host', 'staff.test');", HELP, `${HELP} $this->get('/find');`],
  ['asks the container', "app('App\\Till')->add();", HELP, `$this->mock('App\\Till'); ${HELP}`],
  ['is given other named values', '$a->add();', `$this->help(a: ${TILL});`, `$this->help(a: ${DRAWER});`],
  ['is called on another object', '', '(new Cash)->pay();', '(new Card)->pay();'],
  ['follows a mock', '', `$this->createMock('App\\Till'); ${HELP}`, HELP],
  [
    'follows an array that doubles',
    '',
    ...Array(2).fill(`$a = [1]; ${'$a = [$a, $a]; '.repeat(50)} $this->it = $a; ${HELP}`),
  ],
  ['fakes the queue', '\\Queue::fake();', HELP, HELP],
  ['makes a mock and drops it', "$this->createMock('App\\Till');", HELP, HELP],
  ['calls the first test', '$this->test0();', `(${TILL})->add(); ${HELP}`, HELP],
])('a helper that %s', (_, helper, ...bodies) => {
  expectSameAsAlone(`function help($a = null) { ${helper} }`, bodies);
});

const chainOf = (length) =>
  Array.from({ length }, (_, index) => `function step${index}() { $this->step${index + 1}(); }`).join('');

test.each([
  [
    'is called by another',
    `function outer() { if (f()) $this->inner(); } function inner() { (${TILL})->add(); }`,
    '$this->outer();',
    'if (f()) if (g()) $this->inner();',
  ],
  [
    'calls back the one that called it',
    `function outer() { $this->inner(); (${TILL})->add(); } function inner() { $this->outer(); }`,
    '$this->outer();',
    '$this->inner();',
  ],
  [
    'was too deep to follow to its end',
    `${chainOf(45)} function step45() { (${TILL})->add(); }`,
    '$this->step0();',
    '$this->step30();',
  ],
])('a helper that %s', (_, members, ...bodies) => {
  expect(expectSameAsAlone(members, bodies).calls.map(({ method }) => method)).toContain('add');
});

test.each([
  ['makes an object', `$this->it = ${TILL};`, `$this->it = ${DRAWER};`],
  ['makes a mock', "$this->it = mock('App\\Till')->makePartial();", "$this->it->shouldReceive('add');"],
  ['fakes the queue', `\\Queue::fake(); $this->it = ${TILL};`, '\\Mail::fake();'],
])('a set-up that %s', (_, setUp, first) => {
  const { calls } = expectSameAsAlone(`function setUp(): void { ${setUp} }`, [first, '$this->it->add();']);
  expect(calls.at(-1)).toMatchObject({ className: 'App\\Till', method: 'add' });
});
