// The small project that the server's tests start from, in both styles.
import { COMPOSER } from '../support/project.js';

export const [CART, PEST, UNIT] = ['src/Cart.php', 'tests/CartTest.php', 'tests/TotalTest.php'];

export const ATTRIBUTES = {
  [CART]: String.raw`<?php

namespace App;

use TestFlowLabs\TestingAttributes\TestedBy;

class Cart
{
    #[TestedBy('Tests\CartTest', 'items > takes 🍵 and thé')]
    #[TestedBy('Tests\TotalTest', 'test_sums')]
    public function add() { return $this->lines[] = 'one more line'; }

    public function clear() {}
}
`,
  [PEST]: String.raw`<?php

use App\Cart;

describe('items', function () {
    it('takes 🍵 and thé', fn () => 1)->links(Cart::class.'::add');
});

it('starts again', fn () => (new Cart())->clear());
`,
  [UNIT]: String.raw`<?php

namespace Tests;

use App\Cart;
use TestFlowLabs\TestingAttributes\LinksAndCovers;

class TotalTest extends \PHPUnit\Framework\TestCase
{
    #[LinksAndCovers(Cart::class, 'add')]
    public function test_sums() {}

    private function helper() {}
}
`,
};

export const COMMENTS = {
  'composer.json': JSON.stringify({ ...JSON.parse(COMPOSER), extra: { testlink: { style: 'comments' } } }),
  [CART]: ATTRIBUTES[CART].replace(/^ *(?:#\[|use ).*\n/gm, ''),
  [PEST]: ATTRIBUTES[PEST].replace(/(it\('takes.*)->links.*/, '/** @see Cart::add() */\n    $1;'),
  [UNIT]: ATTRIBUTES[UNIT].replace(/#\[.*/, '/** @see Cart::add() */').replace(/use TestFlow.*\n/, ''),
};

/** The files with one replacement made. */
export const changed = (files, path, from, to) => ({ ...files, [path]: files[path].replace(from, to) });
