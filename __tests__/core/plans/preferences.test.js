import { run } from '../../../src/core/run.js';
import { composer } from '../../support/comment-links.js';
import { fileSetOf, requestOf, runCore } from '../../support/core.js';
import { cart, linking, testedBy } from '../../support/pest-cart.js';
import { PINT } from '../../support/word-diff.js';

const ONE_SIDED = cart([testedBy('add', 'adds')], [linking('adds')]);
const LINKED = cart([testedBy('add', 'adds')], [linking('adds', 'add')]);

test.each([
  ['sync', {}, '->linksAndCovers('],
  ['sync --link-only', {}, '->links('],
  ['sync', { 'link-only': true }, '->links('],
])('%s with the settings %j writes %s', (args, settings, call) => {
  expect(runCore({ ...ONE_SIDED, ...composer(settings) }, args).files['tests/CartTest.php']).toContain(call);
});

describe("where Pint would import a tag's class", () => {
  test.each([
    ['sync', {}, { writesTag: false, saysWhy: true }],
    ['fix', {}, { writesTag: false, saysWhy: true }],
    ['sync --no-see', {}, { writesTag: false, saysWhy: false }],
    ['sync', { 'see-tags': false }, { writesTag: false, saysWhy: false }],
    ['sync', { 'see-tags': true }, { writesTag: true, saysWhy: false }],
    ['sync --no-see', { 'see-tags': true }, { writesTag: false, saysWhy: false }],
    ['sync', { style: 'comments' }, { writesTag: false, saysWhy: false }],
    ['pair', {}, { writesTag: false, saysWhy: false }],
  ])('%s with the settings %j: %j', (args, settings, expected) => {
    const result = run(fileSetOf({ ...LINKED, ...PINT, ...composer(settings) }), requestOf(args.split(' ')));
    expect({ writesTag: result.files.length > 0, saysWhy: result.leavesOutTags }).toEqual(expected);
  });
});

test('without a formatter, nothing is said of tags that were left out', () => {
  expect(run(fileSetOf(LINKED), requestOf(['sync'])).leavesOutTags).toBe(false);
});
