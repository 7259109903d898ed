import { bytesOf } from '../../support/core.js';
import { pest, pestFile, phpClass } from '../../support/php-source.js';
import { expectEdits, PRUNE, SYMFONY } from '../../support/word-diff.js';

const SEE = '@see \\Tests\\CartTest::adds';
const DEAD = '@see \\Tests\\CartTest::gone';

/** `doc` stands above a method that is linked both ways. Each `|` is a line break and the method's indentation. */
const shop = (doc) => ({
  'src/Cart.php': phpClass('Cart', [
    `    ${doc.replaceAll('|', '\n    ')}#[TestedBy('Tests\\CartTest', 'adds')]\n    public function add() {}\n`,
  ]),
  'tests/CartTest.php': pestFile([pest('adds', 'App\\Cart::add')]),
});

describe('a new tag', () => {
  test.each([
    ['makes a docblock of one line', `{+/** ${SEE} */|+}`],
    ['fills an empty docblock of one line', `/** {+${SEE} +}*/|`],
    ['fills an empty docblock of two lines', `/**|{+ * ${SEE}|+} */|`],
    ['opens a summary of one line', `/**{+| *+} Adds.{+| *| * ${SEE}|+} */|`],
    ['opens a tag of one line', `/**{+| *+} @return void{+| *| * ${SEE}|+} */|`],
    ['takes the stars of a closing line off the text', `/**{+| *+} Adds.[- **-]{+| *| * ${SEE}| +}*/|`],
    ['leaves a star within the text', `/**{+| *+} Is 2 * 3.{+| *| * ${SEE}|+} */|`],
    ['leaves no blank at the end of the text', `/**{+| *+} Adds.[- \t-]{+| *| * ${SEE}|+} */|`],
    ['leaves a letter whose last byte looks like a blank', bytesOf(`/**{+| *+} Voilà{+| *| * ${SEE}|+} */|`)],
    ['leaves text on the opening line', `/** Adds.| * More.|{+ *| * ${SEE}|+} */|`],
    ['moves the closing off the last line', `/**| * Adds.{+| *| * ${SEE}|+} */|`],
    ['needs no second empty line', `/**| * Adds.| *|{+ * ${SEE}|+} */|`],
    ['takes the margin of the other lines', `/**|* Adds.|{+*|* ${SEE}|+}*/|`],
    ['takes the usual margin if the other lines have none', `/**|  Is 2 * 3.|{+ *| * ${SEE}|+} */|`],
    ['follows @link', `/**| * @link https://a.example|{+ * ${SEE}|+} * @return void| */|`],
    ['follows @since', `/**| * @since 2|{+ * ${SEE}|+} * @return void| */|`],
    [
      'follows the description of @deprecated',
      `/**| * @deprecated Use put,| * Soon.|{+ * ${SEE}|+} *| * @api| */|`,
    ],
    ['follows @see rather than @since', `/**| * @see https://a.example|{+ * ${SEE}|+} * @since 2| */|`],
    ['follows @see on the opening line', `/** @see https://a.example|{+ * ${SEE}|+} * @since 2| */|`],
    [
      'follows no tag that only mentions @see',
      `/**| * @todo Add @see and @since tags| * @api|{+ *| * ${SEE}|+} */|`,
    ],
    ['follows no tag that only begins like one', `/**| * @seed 1| * @linked 1| * @api|{+ *| * ${SEE}|+} */|`],
  ])('%s', (_, doc) => void expectEdits('sync', shop(doc)));

  test.each([
    ['a summary', `/**{+| *+} Adds{+.| *| * ${SEE}|+} */|`],
    ['a summary with a stop within', `/**{+| *+} Adds 1.5 @once{+.| *| * ${SEE}|+} */|`],
    ['no question', `/**{+| *+} Adds?{+| *| * ${SEE}|+} */|`],
    ['no tag', `/**{+| *+} @api{+| *| * ${SEE}|+} */|`],
    ['no {@inheritDoc}', `/**{+| *+} {@inheritDoc}{+| *| * ${SEE}|+} */|`],
  ])("in Symfony's style gives a full stop to %s", (_, doc) => {
    expectEdits('sync', { ...shop(doc), ...SYMFONY });
  });

  const [first, firstApart, last] = [
    '@see https://a.example\n * @return void',
    '@see https://a.example\n *\n * @return void',
    '@return void\n * @see https://a.example',
  ].map((tags) => ({ 'src/Order.php': phpClass('Order', [`/**\n * ${tags}\n */\nfunction place() {}\n`]) }));

  test.each([
    ['first', first, `/**| * Adds.| *|{+ * ${SEE}|+} * @return void| */|`],
    ['first and apart', firstApart, `/**|{+ * ${SEE}| *|+} * @return void| */|`],
    ['first, but not on the opening line', first, `/** @return void|{+ * ${SEE}|+} */|`],
    ['first, where there is no other tag', first, `/**| * Adds.|{+ *| * ${SEE}|+} */|`],
    ['last', last, `/**| * @return void|{+ * ${SEE}|+} */|`],
    ['last, but apart from a summary', last, `/**| * Adds.|{+ *| * ${SEE}|+} */|`],
  ])(
    "follows the project's habit: %s",
    (_, habit, doc) => void expectEdits('sync', { ...shop(doc), ...habit }),
  );
});

describe('a dead tag', () => {
  test.each([
    ['takes its docblock of one line', `[-/** ${DEAD} */|-]`],
    ['takes a docblock that has only empty lines besides', `[-/**| *| * ${DEAD}| *| */|-]`],
    ['leaves the opening line', `/**[- ${DEAD}-]| * Adds.| * More.| */|`],
    ['on the opening line takes no text below it', `/**[- ${DEAD}-]| *     adds| * more.| */|`],
    ['leaves the closing line', `/**| * Adds.| * More.|[- * ${DEAD}-] */|`],
    ['leaves text on the closing line', `/**|[- * ${DEAD}|-] * Adds.| * More. */|`],
    ['leaves a closing without a blank', `/**| * Adds.| * More.\n[-     * ${DEAD}\n-]*/|`],
    [
      'takes the indented lines that go on with its description',
      `/**|[- * @see \\Tests\\GoneTest::gone() for the sum,| *   Which was slow.|-] * @api| * @final| */|`,
    ],
    ['leaves a tag that is indented below it', `/**|[- * ${DEAD}|-] *   @api| *   and more| */|`],
    ['leaves a sentence below it', `/**|[- * ${DEAD}|-] * Adds one| * and more.| */|`],
    ['leaves what follows an empty line', `/**|[- * ${DEAD}| *|-] * adds one| * and more.| */|`],
    ['takes one of the empty lines around it', `/**| * Adds.| *|[- * ${DEAD}| *|-] * @api| */|`],
    ['leaves the empty line after its neighbour', `/**| * @api|[- * ${DEAD}|-] *| * @final| */|`],
    ['leaves the empty line before its neighbour', `/**| * Adds.| *|[- * ${DEAD}|-] * @api| */|`],
    ['leaves empty lines elsewhere', `/**| * Adds.| *| *| * @api|[- * ${DEAD}|-] */|`],
  ])('%s', (_, doc) => void expectEdits(PRUNE, shop(doc)));

  test.each([
    ['of one line', `/** [-${DEAD}-]{+${SEE}+} */|`],
    ['of three lines', `/**| * [-${DEAD}-]{+${SEE}+}| */|`],
  ])(
    'gives way to a new one in a docblock %s',
    (_, doc) => void expectEdits('sync --prune --force', shop(doc)),
  );

  describe('in a project whose short docblocks take one line', () => {
    const habit = {
      'src/Order.php': phpClass('Order', ['/** Places. */ function a() {} /** @api */ function b() {}']),
    };

    test.each([
      ['closes a summary up', `/**[-| *-] Adds.[-  | *| * ${DEAD}|-] */|`],
      ['closes a tag up', `/**[-| *-] @api[-| * ${DEAD}|-] */|`],
      ['leaves a @see on its own line', `/**| * @see https://a.example|[- * ${DEAD}|-] */|`],
      ['leaves two lines open', `/**| * Adds.| * More.|[- * ${DEAD}|-] */|`],
      ['leaves two lines open, if one is the opening', `/** Adds.| * More.|[- * ${DEAD}|-] */|`],
      ['leaves an empty line', `/**| * Adds.| *|[- *| * ${DEAD}|-] */|`],
    ])('%s', (_, doc) => void expectEdits(PRUNE, { ...shop(doc), ...habit }));
  });
});
