import { runCore } from '../../support/core.js';
import { method, pest, pestFile, phpClass, times } from '../../support/php-source.js';

describe('--only-new', () => {
  const broken = (topic) => `${pestFile(times(4, (n) => pest(`${topic} ${n}`, `@${topic}`)))}test(`;
  const newIn = (files, base) =>
    runCore(files, 'validate --only-new', { base }).json.findings.map(({ rule, file }) => `${rule} ${file}`);
  const OLD = { 'tests/Old/RentTest.php': broken('rent') };

  test('a broken file is old where it was, and where it moved to', () => {
    expect(newIn({ 'tests/Old/RentTest.php': `${broken('rent')}\n` }, OLD)).toEqual([]);
    expect(newIn({ 'tests/LeaseTest.php': broken('rent') }, OLD)).toEqual([]);
  });

  test.each(['tests/WageTest.php', 'tests/New/RentTest.php'])(
    'a broken %s is not taken for another that was deleted',
    (path) => {
      expect(newIn({ [path]: broken('wage') }, OLD)).toEqual([`unreadable-file ${path}`]);
    },
  );

  test('a file that the change broke is not taken for one that it mended', () => {
    const whole = (topic) => broken(topic).replace(/test\($/, '');
    const base = { ...OLD, 'tests/WageTest.php': whole('wage') };
    const files = {
      'tests/Old/RentTest.php': pestFile([pest('rent')]),
      'tests/WageTest.php': broken('wage'),
    };
    expect(newIn(files, base)).toEqual(['unreadable-file tests/WageTest.php']);
  });

  test('a copy of a broken file is new', () => {
    expect(newIn({ ...OLD, 'tests/CopyTest.php': broken('rent') }, OLD)).toEqual([
      'unreadable-file tests/CopyTest.php',
    ]);
  });

  test('a dead link is not taken for a deleted one to another target', () => {
    const base = { 'tests/RentTest.php': pestFile([pest('is due', 'App\\Rent::due')]) };
    const files = { 'tests/WageTest.php': pestFile([pest('is due', 'App\\Wage::due')]) };
    expect(newIn(files, base)).toEqual(['orphan-link tests/WageTest.php']);
  });

  test('a link that was unchecked and is now dead is new', () => {
    const tests = { 'tests/RentTest.php': pestFile([pest('is due', 'App\\Rent::due')]) };
    const base = { ...tests, 'src/Rent.php': phpClass('Rent', [method('__call')]) };
    expect(newIn(tests, base)).toEqual(['orphan-link tests/RentTest.php']);
  });
});
