import { method, pest, pestFile, phpClass } from '../../support/php-source.js';
import { expectEdits, expectEditsAmong, PRUNE } from '../../support/word-diff.js';

const DEAD = "TestedBy('Tests\\CartTest', 'gone')";
const LINK = "#[TestedBy('Tests\\CartTest', 'adds')]";
const TESTS = { 'tests/CartTest.php': pestFile([pest('adds', 'App\\Cart::add'), pest('other')]) };
const cart = (code) => ({ 'src/Cart.php': phpClass('Cart', [`${code}\n`]) });

const unitTest = (attribute, imports = 'use App\\Cart;\n') => ({
  'tests/CartTest.php': `<?php\nnamespace Tests;\n${imports}use TestFlowLabs\\TestingAttributes\\Links;\nclass CartTest\n{\n    ${attribute}\n    public function testAdds() {}\n}\n`,
});
const naming = (name, marker = "'Tests\\CartTest', 'testAdds'") => ({
  [`src/${name}.php`]: phpClass(name, [method('put', [marker])]),
});

describe('a new attribute', () => {
  test.each([
    ['shares the line of a method that shares its own', `    const A = 1; {+${LINK} +}function add() {}`],
    ['follows the other attributes on their line', `    #[Pure] {+${LINK} +}function add() {}`],
    [
      'goes above every comment that silences a linter',
      `    // Adds.\n{+    ${LINK}\n+}    //phpcs:ignore A\n    # phpcs:ignore\n    function add() {}`,
    ],
  ])('%s', (_, code) => void expectEdits(PRUNE, { ...TESTS, ...cart(code) }));
});

describe('a dead attribute', () => {
  const KEPT = `\n    ${LINK} function add() {}`;

  test.each([
    ['that begins a line leaves its indentation', `    [-#[${DEAD}] -]function old() {}`],
    ['that ends a line takes the blanks before it', `    #[Pure][- \t#[${DEAD}]-]\n    function old() {}`],
    ['in the middle of a line leaves one blank', `    #[Pure] [-#[${DEAD}]  -]function old() {}`],
    ['that touches its neighbour leaves the blank after it', `    #[Pure][-#[${DEAD}]-] function old() {}`],
    ['that opens a group takes its comma', `    #[[-${DEAD}, -]Pure]\n    function old() {}`],
    ['that closes a group takes the comma before it', `    #[A, B[-, ${DEAD}-]]\n    function old() {}`],
    [
      'takes a line that it shares with another',
      `[-    #[${DEAD}] #[TestedBy('Tests\\GoneTest')]\n-]    function old() {}`,
    ],
    [
      'between two empty lines takes one of them',
      `    #[Pure]\n\n[-    #[${DEAD}]\n\n-]    function old() {}`,
    ],
    ['leaves an empty line above it', `    #[Pure]\n\n[-    #[${DEAD}]\n-]    function old() {}`],
    ['leaves an empty line below it', `    #[Pure]\n[-    #[${DEAD}]\n-]\n    function old() {}`],
  ])('%s', (_, code) => void expectEdits(PRUNE, { ...TESTS, ...cart(code + KEPT) }));
});

describe('a repaired attribute', () => {
  test.each([
    ['keeps the class as it was typed', "#[Links('App\\Cart', '[-add-]{+put+}')]"],
    ['keeps both in one string', "#[Links('App\\Cart::[-add-]{+put+}')]"],
    ['keeps the import that its one argument uses', "#[Links(Cart::class.'::[-add-]{+put+}')]"],
    ['gets two arguments for a name in pieces', "#[Links([-'App\\Cart::'.'add'-]{+Cart::class, 'put'+})]"],
  ])('%s', (_, attribute) => void expectEdits(PRUNE, { ...naming('Cart'), ...unitTest(attribute) }));

  test('keeps the method as it was typed, and swaps the import, if only its class changes', () => {
    const imports = 'use App\\[-Cart-]{+Basket+};\n';
    expectEdits(PRUNE, {
      ...naming('Basket'),
      ...unitTest('#[Links([-Cart-]{+Basket+}::class, "put")]', imports),
    });
  });

  test.each([
    ['a quote', "'Tests\\CartTest[-::adds'-]{+', 'isn\\'t new'+}", "isn\\'t new"],
    ['a quote no more', "'Tests\\CartTest[-::isn\\'t old'-]{+', 'adds'+}", 'adds'],
  ])('is quoted anew for a name with %s', (_, args, name) => {
    expectEdits(PRUNE, {
      ...cart(`    #[TestedBy(${args})]\n    function add() {}`),
      'tests/CartTest.php': pestFile([pest(name, 'App\\Cart::add')]),
    });
  });
});

describe('a paired attribute', () => {
  test.each([
    [
      'names its second argument if the first has a name',
      "#[Links(class: [-'@a'-]{+Cart::class, method: 'put'+})]",
    ],
    ['replaces a null', "#[Links([-'@a', \\NULL-]{+Cart::class, 'put'+})]"],
  ])('%s', (_, attribute) => expectEditsAmong(naming('Cart', '@a'), 'pair', unitTest(attribute)));

  test('is repeated on its line, if it does not begin that', () => {
    const links = "[-'@a'-]{+'Tests\\CartTest', 'adds')] #[TestedBy('Tests\\CartTest', 'sums'+}";
    const tests = { 'tests/CartTest.php': pestFile([pest('adds', '@a'), pest('sums', '@a')]) };
    expectEditsAmong(tests, 'pair', cart(`    #[Pure] #[TestedBy(${links})] function add() {}`));
  });
});
