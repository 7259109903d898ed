import { runCore } from '../../support/core.js';
import {
  classFile,
  linked,
  method,
  pest,
  pestFile,
  phpClass,
  testClass,
  testMethod,
} from '../../support/php-source.js';

const impactOf = (base, changes) => runCore({ ...base, ...changes }, 'impact', { base }).json;
const namesOf = (tests) => tests.map(({ test }) => test);

describe('what counts as a changed method', () => {
  const changed = (base, changes) =>
    impactOf(base, changes).changedMethods.map(({ method: name, status }) => `${status} ${name}`);

  const BASE = phpClass('Cart', [method('run', [], 'return "a\n b" + +$x . f([1]);')]);
  test.each([
    ['a docblock', (text) => text.replace('    public', '    /** Runs. */\n    public'), []],
    ['a link attribute', (text) => text.replace('    public', "    #[TestedBy('@a')]\n    public"), []],
    ['line ends', (text) => text.replaceAll('\n', '\r\n'), []],
    ['a trailing comma', (text) => text.replace('[1]', '[\n1,\n]'), []],
    [
      'another attribute',
      (text) => text.replace('    public', '    #[Route("/")]\n    public'),
      ['changed App\\Cart::run'],
    ],
    ['visibility', (text) => text.replace('public', 'protected'), ['changed App\\Cart::run']],
    ['a parameter', (text) => text.replace('run()', 'run($a)'), ['changed App\\Cart::run']],
    ['a blank in a string', (text) => text.replace(' b', '  b'), ['changed App\\Cart::run']],
    ['a blank between operators', (text) => text.replace('+ +', '++'), ['changed App\\Cart::run']],
  ])('after a change to %s', (_, edit, expected) => {
    expect(changed({ 'src/Cart.php': BASE }, { 'src/Cart.php': edit(BASE) })).toEqual(expected);
  });

  test('a class that only moved to another file has not changed', () => {
    const moved = impactOf({ 'src/Cart.php': BASE }, { 'src/Cart.php': null, 'lib/cart.php': BASE });
    expect(moved).toMatchObject({ changedMethods: [], deletedMethods: [] });
  });
});

const ferry = (...methods) => ({ 'src/Ferry.php': phpClass('Ferry', methods) });
const sails = (body) => method('sail', [], body);
const FERRY = {
  ...ferry(sails(), method('dock'), 'private function fuel() { return 1; }'),
  'tests/SailTest.php': pestFile([pest('sails', 'App\\Ferry::sail')]),
  'tests/DockTest.php': pestFile([pest('docks', 'App\\Ferry::dock')]),
  ...linked('Bus'),
};

describe('a changed method with no link of its own', () => {
  const changes = ferry(sails(), method('dock'), 'private function fuel() { return 2; }');

  test('gets the tests of its class, apart from its own', () => {
    const { changedMethods, affectedTests } = impactOf(FERRY, changes);
    expect(changedMethods).toMatchObject([{ method: 'App\\Ferry::fuel', tests: [] }]);
    expect(namesOf(changedMethods[0].classTests).sort()).toEqual([
      'Tests\\DockTest::docks',
      'Tests\\SailTest::sails',
    ]);
    expect(affectedTests).toEqual(['tests/DockTest.php', 'tests/SailTest.php']);
  });

  test('while one with a link gets only its own', () => {
    const { changedMethods, affectedTests } = impactOf(
      FERRY,
      ferry(sails('return 1;'), method('dock'), 'private function fuel() { return 1; }'),
    );
    expect(changedMethods[0]).not.toHaveProperty('classTests');
    expect(affectedTests).toEqual(['tests/SailTest.php']);
  });
});

describe('a deleted method', () => {
  const withoutDock = ferry(sails(), 'private function fuel() { return 1; }');

  test('lists the tests that were linked to it', () => {
    expect(impactOf(FERRY, withoutDock)).toMatchObject({
      changedMethods: [],
      deletedMethods: [{ method: 'App\\Ferry::dock', tests: [{ test: 'Tests\\DockTest::docks' }] }],
      affectedTests: ['tests/DockTest.php'],
    });
  });

  test('lists a test that only the deleted method named', () => {
    const base = {
      ...ferry(method('dock', ["'Tests\\DockTest', 'docks'"])),
      'tests/DockTest.php': pestFile([pest('docks')]),
    };
    expect(impactOf(base, { 'src/Ferry.php': null }).affectedTests).toEqual(['tests/DockTest.php']);
  });

  test('lists no test file that went with it', () => {
    expect(impactOf(FERRY, { ...withoutDock, 'tests/DockTest.php': null })).toMatchObject({
      deletedMethods: [{ tests: [] }],
      affectedTests: [],
    });
  });

  test('is not seen in a file that is only broken', () => {
    expect(impactOf(FERRY, { 'src/Ferry.php': '<?php class Ferry {' })).toMatchObject({
      valid: false,
      deletedMethods: [],
    });
  });
});

describe('a test file', () => {
  const docks = FERRY['tests/DockTest.php'];

  test.each([
    ['with a changed assertion', 'tests/DockTest.php', docks.replace('toBe(1)', 'toBe(2)'), true],
    ['with a new dataset', 'tests/DockTest.php', docks.replace('})->', '})->with([1])->'), true],
    ['that is new and has no link', 'tests/FareTest.php', testClass('Tests\\FareTest'), true],
    ['with a new comment', 'tests/DockTest.php', `${docks}// At the pier.\n`, false],
    ['that was deleted', 'tests/DockTest.php', null, false],
    ['that holds only a fake', 'tests/FakePier.php', classFile('Tests\\FakePier', method('open')), false],
  ])('%s', (_, path, text, isListed) => {
    const listed = isListed ? [path] : [];
    expect(impactOf(FERRY, { [path]: text })).toMatchObject({ changedTests: listed, affectedTests: listed });
  });

  test('that the change broke is listed, so that running it shows the fault', () => {
    const base = { 'tests/FareTest.php': pestFile([pest('costs')]) };
    expect(impactOf(base, { 'tests/FareTest.php': "<?php test('costs', function () {" })).toMatchObject({
      affectedTests: ['tests/FareTest.php'],
    });
  });
});

describe('an inherited test', () => {
  const SAILS = testMethod('testSails', ["'App\\Ferry', 'sail'"]);
  const affected = (tests) =>
    impactOf({ ...ferry(sails()), ...tests }, ferry(sails('return 1;'))).affectedTests;

  test('is run from the classes that inherit it, and a link to the whole class counts', () => {
    const tests = {
      'tests/Contract.php': classFile('Tests\\Contract', SAILS, '', 'abstract class'),
      'tests/ATest.php': classFile('Tests\\ATest', '', 'extends Contract'),
      'tests/WholeTest.php': pestFile([pest('all', 'App\\Ferry')]),
    };
    expect(affected(tests)).toEqual(['tests/ATest.php', 'tests/WholeTest.php']);
  });

  test('is run from a concrete class and from each generation below it', () => {
    const tests = {
      'tests/DayTest.php': testClass('Tests\\DayTest', SAILS),
      'tests/NightTest.php': classFile('Tests\\NightTest', '', 'extends DayTest'),
      'tests/StormTest.php': classFile('Tests\\StormTest', '', 'extends NightTest'),
      'tests/OtherTest.php': testClass('Tests\\OtherTest'),
    };
    expect(affected(tests)).toEqual(['tests/DayTest.php', 'tests/NightTest.php', 'tests/StormTest.php']);
  });

  test('is run from the classes and Pest files that use its trait', () => {
    const tests = {
      'tests/Sails.php': classFile('Tests\\Sails', SAILS, '', 'trait'),
      'tests/DayTest.php': testClass('Tests\\DayTest', 'use Sails;'),
      'tests/NightTest.php': pestFile(['uses(Tests\\Sails::class);', pest('is dark')]),
    };
    expect(affected(tests)).toEqual(['tests/DayTest.php', 'tests/NightTest.php']);
  });
});
