// A shop with one class and its test, for the tests of the comments style and of `convert`.
import { COMPOSER } from './project.js';

export const [CART, TEST] = ['src/Cart.php', 'tests/CartTest.php'];

export const composer = (testlink, keys = {}) => ({
  'composer.json': JSON.stringify({
    ...JSON.parse(COMPOSER),
    ...(testlink && { extra: { testlink } }),
    ...keys,
  }),
});
export const COMMENTS = composer({ style: 'comments' });

const linesOf = (text, indent = '') => (text ? `${text.replace(/^(?=.)/gm, indent)}\n` : '');
const importsFor = (text) =>
  ['Links', 'LinksAndCovers', 'TestedBy']
    .filter((name) => text.includes(`#[${name}(`))
    .map((name) => `use TestFlowLabs\\TestingAttributes\\${name};\n`)
    .join('');

export const docblock = (...rows) => ['/**', ...rows.map((row) => ` * ${row}`.trimEnd()), ' */'].join('\n');

/** In each of these, `above` stands above the first method or the test. */
export const cart = (above = '', header = '') => `<?php

namespace App;

${linesOf(importsFor(above))}class Cart${header && ` ${header}`}
{
${linesOf(above, '    ')}    public function add($item)
    {
        return $this->items[] = $item;
    }

    public function total() {}
}
`;

export const pestTest = (above = '', chain = '') => `<?php

use App\\Cart;

${linesOf(above)}it('adds an item', function () {
    (new Cart)->add('pen');
})${chain};
`;

export const unitTest = (above = '') => `<?php

namespace Tests;

use App\\Cart;
use PHPUnit\\Framework\\TestCase;
${importsFor(above)}
class CartTest extends TestCase
{
${linesOf(above, '    ')}    public function testAdd()
    {
        (new Cart)->add('pen');
    }
}
`;

export const TAG = '/** @see Cart::add() */';
export const INDIRECT_TAG = '/** @see Cart::add() (indirectly) */';
export const TESTED_BY = "#[TestedBy('Tests\\CartTest', 'adds an item')]";
export const COVERS = "->linksAndCovers(Cart::class.'::add')";
export const LINKS = "->links(Cart::class.'::add')";
export const MODEL = 'extends \\Illuminate\\Database\\Eloquent\\Model';

/** The project in the comments style, unless `others` has another composer.json. */
export const shop = (test, others = {}) => ({ ...COMMENTS, [CART]: cart(), [TEST]: test, ...others });
