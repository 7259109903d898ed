// We make php-parser's nodes in a shorter way, which must give the same trees.
import { Engine } from 'php-parser';
import { parse } from '../../../src/core/php/parser.js';

const plain = (tree) => JSON.stringify(tree, (_, value) => value ?? undefined);
const standard = (code) =>
  new Engine({ parser: { version: '8.5' }, lexer: { short_tags: true } }).parseCode(code, '').children;

test.each([
  '$a = !$b && -$c ** 2 ?: (int) $d . "x{$e->f}${g}$h[0]" ?? @$i and $j |> k(...);',
  'foreach ($a as $k => [$b, , "c" => &$d]) { switch ($b) { case 1: continue 2; default: break; } }',
  'try { throw new class(1) extends A { use B { c as d; } }; } catch (A|B) {} finally { yield from f(x: true, ...$y); }',
  '#[A(1)] final class C { const D = [null]; function __construct(private readonly ?E $e = new E) {} }',
  '$f = static fn (int|A &...$a): never => match (true) { $a?->b, C::{$d} => <<<T\n  x $e\n  T, default => `ls` };',
  'do { list($a) = include __DIR__; goto end; } while (isset($$a, A::$b)); end: echo $a++, function () use (&$b) {};',
])('%s', (statements) => {
  const code = `<?php ${statements}`;
  expect(plain(parse(code))).toBe(plain(standard(code)));
});
