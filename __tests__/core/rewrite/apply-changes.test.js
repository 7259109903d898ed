// A review can reach only some lines, so a fix may have to stay within a limit.
import { run } from '../../../src/core/run.js';
import { fileSetOf, requestOf } from '../../support/core.js';
import { marked } from '../../support/php-source.js';

const FILES = { ...marked('Bill'), ...marked('Cart'), ...marked('Tax') };
const within = (accepts, command = 'pair') => run(fileSetOf(FILES), requestOf([command]), { accepts }).files;
const namesOf = (files) => files.map(({ path }) => /(\w+)\.php/.exec(path)[1]).sort();

test('a link with one end out of reach is left whole, and the later ones go ahead', () => {
  const files = within((edits) => edits.every(({ path }) => path !== 'tests/CartTest.php'));
  expect(namesOf(files)).toEqual(['Bill', 'BillTest', 'Tax', 'TaxTest']);
});

test('a limit counts the edits that were taken before', () => {
  expect(namesOf(within((edits) => edits.length <= 3))).toEqual(['Bill', 'BillTest']);
});

test('a later pass is judged with the edits of the earlier one, against the files as they were', () => {
  let last;
  const files = within((edits) => Boolean((last = edits)), 'fix');
  const byPath = (edits) =>
    Object.fromEntries(edits.map(({ path, before, after }) => [path, [before, after]]));
  expect(files.map(({ after }) => after).join()).toContain('@see');
  expect(byPath(last)).toEqual(byPath(files));
});

test('no import is added, as its line may be out of reach', () => {
  const testOf = (files) => files.find(({ path }) => path === 'tests/CartTest.php').after;
  expect(testOf(within(undefined))).toContain('use App\\Cart;');
  expect(testOf(within(() => true))).toContain('links(\\App\\Cart::class');
});
