import {
  appClass,
  discovered,
  inTests,
  linkedIn,
  pestTest,
  php,
  reachedIn,
} from '../../support/application.js';
import { runCore } from '../../support/core.js';

const TILL = {
  ...appClass('Till', ['add', 'total', 'remove', 'public function open(): Drawer {}']),
  ...appClass('Drawer', ['add', 'close']),
};
const inTill = (name, body, chain) => ({
  ...TILL,
  ...pestTest(body, { file: 'TillTest', name, lead: 'use App\\{Drawer, Till};', chain }),
});

describe('what a class declares', () => {
  const covers = "#[CoversMethod(Till::class, 'add')]";
  const declaring = (onClass, onTest = '') => ({
    ...TILL,
    'tests/TillTest.php': php(
      `use App\\Till;\nuse PHPUnit\\Framework\\Attributes\\{CoversClass, CoversFunction, CoversMethod, CoversNothing};\n\n${onClass}\nclass TillTest extends PHPUnit\\Framework\\TestCase\n{\n    ${onTest}\n    public function testStartsEmpty() { (new Till)->total(); }\n}`,
    ),
  });

  test.each([
    ['one method alone is the target of each test', covers, '', 'add'],
    ['not beside its class', `${covers} #[CoversClass(Till::class)]`, '', ''],
    ['not beside a function', `${covers} #[CoversFunction('round')]`, '', ''],
    ['not beside a class that is not there', `${covers} #[CoversClass(Gone::class)]`, '', ''],
    [
      'not beside a tag that cannot be read',
      '/**\n * @covers \\App\\Till::add\n * @covers \\App\\Till::<private>\n */',
      '',
      '',
    ],
    ['not for a test with #[CoversNothing]', covers, '#[CoversNothing]', ''],
    ['not for a test with @coversNothing', covers, '/** @coversNothing */', ''],
  ])('%s', (_, onClass, onTest, method) => {
    expect(reachedIn(declaring(onClass, onTest))).toBe(method);
  });
});

describe('a call that only sets the scene', () => {
  const BOTH = '$till = new Till; $till->add(); $till->total();';
  test.each([
    ['adds tax to the total', BOTH, ''],
    ['adds a line with a total', BOTH, 'add'],
    ['adds tax to the total', '$till = new Till; $till->total(); $till->add();', 'add'],
  ])('"%s" with %s', (name, body, method) => {
    expect(reachedIn(inTill(name, body))).toBe(method);
  });

  test.each([
    ['user can cancel a sale', ''],
    ['user is who bought it', 'user'],
  ])('a relation that "%s" reads', (name, method) => {
    const sale = appClass('Sale', ['user', 'cancel'], {
      header: 'extends \\Illuminate\\Database\\Eloquent\\Model',
    });
    expect(
      reachedIn({
        ...sale,
        ...pestTest('App\\Sale::factory()->create()->user;', { file: 'SaleTest', name }),
      }),
    ).toBe(method);
  });
});

describe('what counts as a call', () => {
  test.each([
    ['new without brackets around it', 'new Till()->add();', 'add'],
    ['a cast to void', '(void) (new Till)->add();', 'add'],
    ['a clone with changes', "clone(new Till, ['a' => 1])->add();", 'add'],
    ['a call after a clone with changes', "$b = clone($a, ['a' => 1]); (new Till)->add();", 'add'],
    ['a pipe into a callable', '1 |> (new Till)->add(...);', 'add'],
    ['a nullsafe call', '$till = new Till; $till?->add();', 'add'],
    [
      'a call after a caught exception',
      'try { throw new Error; } catch (Error) {} (new Till)->add();',
      'add',
    ],
    ['a call through an expectation', 'expect(new Till)->add()->toBe(1);', 'add'],
    ['not a callable that is only made', 'expect((new Till)->add(...))->toBeCallable();', ''],
    ['not one on what a method returns', '$drawer = new Till()->open(); $drawer->add();', ''],
    [
      "not one on a closure's parameter of the same name",
      '$a = new Drawer; array_map(fn (Till $a) => 1, []); $a->add();',
      '',
    ],
    [
      'not one on a variable that a closure does not take along',
      '$a = new Till; run(function () { $a->add(); });',
      '',
    ],
    ['not one on a variable that was given something else', '$a = new Till; $a = other(); $a->add();', ''],
    ['not one on either of two classes', '$a = rand() ? new Till : new Drawer; $a->add();', ''],
    ['one under a condition that seems to fail', 'if (false) (new Till)->add();', 'add'],
    [
      'not one that an anonymous class overrides',
      '(new class extends Till { function add() {} })->add();',
      '',
    ],
  ])('%s', (_, body, method) => {
    expect(reachedIn(inTill('adds', body))).toBe(method);
  });

  test.each([
    ['->todo()', ''],
    ["->skip('later')", ''],
    ['->skip(PHP_OS === "WINNT")', 'add'],
  ])('a test with %s', (chain, method) => {
    expect(reachedIn(inTill('adds', '(new Till)->add();', chain))).toBe(method);
  });

  test.each([
    ['#[Test] under an alias makes a test', '#[Example]', 'add'],
    ['an address in a docblock does not', '/** As clerk@test.example. */', ''],
  ])('%s', (_, mark, method) => {
    const file = php(
      `use PHPUnit\\Framework\\Attributes\\Test as Example;\n\nclass TillTest extends PHPUnit\\Framework\\TestCase\n{\n    ${mark}\n    public function adds() { (new App\\Till)->add(); }\n}`,
    );
    expect(reachedIn({ ...TILL, 'tests/TillTest.php': file })).toBe(method);
  });
});

describe('doubles', () => {
  test.each([
    ['Mockery::mock(Till::class)->makePartial()', 'add'],
    ['Mockery::mock(Till::class)->shouldAllowMockingProtectedMethods()->makePartial()', 'add'],
    ["Mockery::mock('App\\Till[total]')", 'add'],
    ['$this->partialMock(Till::class)', 'add'],
    ["$this->createPartialMock(Till::class, ['total'])", 'add'],
    ["$this->getMockBuilder(Till::class)->onlyMethods(['total'])->getMock()", 'add'],
    ['Mockery::mock(Till::class)', ''],
    ["Mockery::mock('App\\Till[total, add]')", ''],
    ["Mockery::mock(Till::class)->makePartial(); $till->shouldReceive('add')", ''],
    ["Mockery::mock(Till::class)->makePartial(); $till->allows(['add' => 1])", ''],
    ['Mockery::mock(Till::class)->makePartial(); $till->expects()->add()', ''],
    ["$this->partialMock(Till::class, fn ($mock) => $mock->expects('add'))", ''],
    ['$this->createMock(Till::class)', ''],
    ["$this->createPartialMock(Till::class, ['add'])", ''],
    ['$this->getMockBuilder(Till::class)->getMock()', ''],
    ['$this->mock(Till::class); $till = app(Till::class)', ''],
  ])('add() on %s runs "%s"', (double, method) => {
    expect(reachedIn(inTill('adds', `$till = ${double}; $till->add();`))).toBe(method);
  });

  test('a job that is only looked at does not run', () => {
    const file = pestTest('$this->assertInstanceOf(ShouldQueue::class, new App\\Jobs\\Ship);', {
      file: 'ShipTest',
    });
    expect(linkedIn({ ...appClass('Jobs\\Ship', ['handle']), ...file })).toEqual([]);
  });

  test("WordPress's underscores, set_up() and partial mock", () => {
    const members = `protected function set_up() { $this->instance = \\Mockery::mock(\\App\\Site_Map::class)->makePartial(); }
    public function test_add_page_once() { $this->instance->add_page(); }
    public function test_render() { $this->instance->expects('render'); $this->instance->render(); }`;
    expect(
      discovered({ ...appClass('Site_Map', ['add_page', 'render']), ...inTests('Site_Map_Test', members) })
        .links,
    ).toMatchObject([
      { test: 'Tests\\Site_Map_Test::test_add_page_once', method: 'App\\Site_Map::add_page' },
    ]);
  });

  test.each([
    ['Event', 'Jobs', ['Ship::handle']],
    ['Queue', 'Jobs', []],
    ['Bus', 'Jobs', []],
    ['Event', 'Listeners', []],
  ])('%s::fake() and a class among the %s', (facade, folder, methods) => {
    const file = pestTest(`${facade}::fake(); dispatch(new App\\${folder}\\Ship);`, { file: 'ShipTest' });
    expect(linkedIn({ ...appClass(`${folder}\\Ship`, ['handle']), ...file })).toEqual(methods);
  });
});

test.each([
  ['($shop->pay)();', 'App\\Pay::__invoke'],
  ['$shop->pay();', 'App\\Shop::pay'],
])('%s calls only %s', (call, method) => {
  const files = {
    ...appClass('Shop', ['public Pay $pay;', 'pay']),
    ...appClass('Pay', ['__invoke']),
    ...pestTest(`$shop = new App\\Shop; ${call}`),
  };
  const { methods } = runCore(files, 'report').json;
  expect(Object.keys(methods).filter((name) => methods[name].status === 'direct')).toEqual([method]);
});
