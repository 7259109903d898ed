import { method, phpClass } from '../../support/php-source.js';
import { expectEdits, PRUNE } from '../../support/word-diff.js';

const HEAD = "test('adds', fn () => 1)";
const DEAD = "->links('App\\Cart::gone')";
const callTo = (name) => `->linksAndCovers(Cart::class.'::${name}')`;
const [ADD, SUM] = ['add', 'sum'].map(callTo);

/** Each of the `methods` names the test. */
const shop = (code, methods = [], marker = "'Tests\\CartTest', 'adds'") => ({
  'src/Cart.php': phpClass('Cart', [...methods.map((name) => method(name, [marker])), method('other')]),
  'tests/CartTest.php': `<?php\nuse App\\Cart;\n${code}\n`,
});

describe('a new call', () => {
  test.each([
    'with',
    'group',
    'only',
    'onlyOnLinux',
    'todo',
    'repeat',
    'depends',
    'skip',
    'skipOnWindows',
    'throwsIf',
    'coversClass',
  ])('follows ->%s(), which configures the test', (name) => {
    expectEdits(PRUNE, shop(`${HEAD}->${name}(){+${ADD}+};`, ['add']));
  });

  test.each(['withoutMiddleware', 'regroup', 'get'])(
    'goes before ->%s(), which may leave the test',
    (name) => {
      expectEdits(PRUNE, shop(`${HEAD}->with([1]){+${ADD}+}->${name}()->group('a');`, ['add']));
    },
  );

  test.each([
    ['gets a line of its own after another link', `${HEAD}${SUM}{+\n    ${ADD}+};`],
    ['follows the last link, and not a later call', `${HEAD}\n    ${SUM}{+\n    ${ADD}+}\n    ->group('a');`],
    ['stands under the arrow above', `${HEAD}\n       ${SUM}{+\n       ${ADD}+};`],
    ['stands under the arrow below', `${HEAD}${SUM}{+\n       ${ADD}+}\n       ->group('a');`],
    ['leaves a block comment on its line', `${HEAD}\n    ${SUM} /* a */{+\n    ${ADD}+}\n    ->skip();`],
    ['leaves a # comment on its line', `${HEAD}\n    ${SUM} # a{+\n    ${ADD}+}\n    ->skip();`],
    ['goes before a comment that code follows', `${HEAD}\n    ${SUM}{+\n    ${ADD}+} /* a */->skip();`],
    ['goes before a comment of two lines', `${HEAD}\n    ${SUM}{+\n    ${ADD}+} /* a\n b */->skip();`],
    ['goes before a comment that ends the PHP', `${HEAD}\n    ${SUM}{+\n    ${ADD}+} // a ?>`],
    ['takes no line before an array', `${HEAD}${SUM}{+${ADD}+}->with([ \n    1,\n]);`],
    ['takes a line before an array of one line', `${HEAD}${SUM}{+\n    ${ADD}+}->with([1])\n    ->skip();`],
    [
      'takes a line before an array, if links have one each',
      `${HEAD}\n    ${SUM}{+\n    ${ADD}+}->with([\n    1,\n]);`,
    ],
    ['takes a line before a block that is not the test', `${HEAD}${SUM}{+\n    ${ADD}+}; if (true) {\n}`],
    ['is indented as the file is', `if (true) {\n  ${HEAD}${SUM}{+\n    ${ADD}+};\n}`],
    ["is not indented as a docblock's stars are", `/**\n   * Cart.\n   */\n${HEAD}${SUM}{+\n    ${ADD}+};`],
  ])('%s', (_, code) => void expectEdits(PRUNE, shop(code, ['sum', 'add'])));

  test('is followed by the next on a line of its own', () => {
    expectEdits(PRUNE, shop(`${HEAD}{+${ADD}\n    ${SUM}+};`, ['add', 'sum']));
  });

  test.each([
    ['on its line', `${HEAD}[-->links('App\\Order::gone')-]{+${ADD}+};`],
    ['on a line of its own', `${HEAD}\n    [-->links('App\\Order::gone')-]{+${ADD}+};`],
  ])('takes the place of a dead one %s', (_, code) => void expectEdits(PRUNE, shop(code, ['add'])));
});

describe('a dead call', () => {
  test.each([
    ['goes from between two others', `${HEAD}->group('a')[-${DEAD}-]->skip();`],
    ['takes its line', `${HEAD}\n    ->group('a')[-\n    ${DEAD}-]\n    ->skip();`],
    ['takes the break before it, if the semicolon follows', `${HEAD}\n    ->group('a')[-\n    ${DEAD}-];`],
    ['leaves its comment', `${HEAD}\n    [-${DEAD} -]// why\n    ->skip();`],
    ['leaves a comment above it', `${HEAD}\n    // why\n[-    ${DEAD}\n-]    ->skip();`],
    ['leaves its line to the next call that stays', `${HEAD}\n    [-${DEAD}->links('App\\Gone')-]->skip();`],
    ['takes the blank before it', `${HEAD}[- ${DEAD}-] ->skip();`],
    [
      'hands the semicolon to the last call that stays',
      `${HEAD}\n    ->skip(){+;+} // why\n[-    ${DEAD};\n-]// next`,
    ],
    [
      'hands the semicolon up past a comment between two dead calls',
      `${HEAD}{+;+}[-\n    ${DEAD}-]\n    // why\n[-    ->links('App\\Gone');\n-]// next`,
    ],
    [
      'leaves the semicolon after a comment that is higher up',
      `${HEAD}\n    // why\n    ->skip()[-\n    ${DEAD}-]\n    ;`,
    ],
    [
      'leaves the semicolon where no comment is in the way',
      `${HEAD}[-\n    ${DEAD}\n    ->links('App\\Gone')-] ;`,
    ],
    ['adds no semicolon where the PHP ends', `${HEAD} // why\n    [-${DEAD} -]?>`],
  ])('%s', (_, code) => void expectEdits(PRUNE, shop(code)));

  test.each([
    ['the first', "[-'App\\Gone', -]'App\\Cart'"],
    ['the last two', "'App\\Cart'[-, 'App\\Gone', 'App\\Lost'-]"],
    ['the last, with a trailing comma', "'App\\Cart',[- 'App\\Gone',-]"],
    ['the last line', "\n    'App\\Cart'[-,-]\n[-    'App\\Gone'\n-]"],
    ['the first, in a list without blanks', "[-'App\\Gone',-]'App\\Cart'"],
  ])(
    'that has other arguments loses %s',
    (_, args) => void expectEdits(PRUNE, shop(`${HEAD}->links(${args});`)),
  );
});

describe('a call whose method was renamed', () => {
  test.each([
    ['in one string', `${HEAD}->links("App\\\\Cart::[-add-]{+put+}");`],
    ['after a class', `${HEAD}->links(\\App\\Cart::class  .  '::[-add-]{+put+}');`],
  ])('keeps its spelling %s', (_, code) => void expectEdits(PRUNE, shop(code, ['put'])));

  test('is written anew if the name is in pieces', () => {
    expectEdits(PRUNE, shop(`${HEAD}->links([-'App\\Cart::' . 'add'-]{+Cart::class . '::put'+});`, ['put']));
  });
});
