// We take short cuts through php-parser, which must accept the same code and give the same trees.
import fc from 'fast-check';
import { Engine } from 'php-parser';
import { parseFile, parseStatement } from '../../../src/core/php/parser.js';

const plain = (tree) => JSON.stringify(tree, (_, value) => value ?? undefined);

function standard(code) {
  try {
    return new Engine({ parser: { version: '8.5' }, lexer: { short_tags: true } }).parseCode(code, '')
      .children;
  } catch {
    return undefined;
  }
}

const STATEMENTS = [
  'f(); $total',
  '$a = !$b && -$c ** 2 ?: (int) $d . "x{$e->f}${g}$h[0]" ?? @$i and $j |> k(...);',
  'foreach ($a as $k => [$b, , "c" => &$d]) { switch ($b) { case 1: continue 2; default: break; } }',
  'try { throw new class(1) extends A { use B { c as d; } }; } catch (A|B) {} finally { yield from f(x: true, ...$y); }',
  '#[A(1)] final class C { const D = [null]; function __construct(private readonly ?E $e = new E) {} }',
  '$f = static fn (int|A &...$a): never => match (true) { $a?->b, C::{$d} => <<<T\n  x $e\n  T, default => `ls` };',
  'do { list($a) = include __DIR__; goto end; } while (isset($$a, A::$b)); end: echo $a++, function () use (&$b) {};',
  '$a->list->class($b-> print, $c->{"d"}, $e--> 1, $f == 2, $g != .5, $h .= 1);',
  "f(b'x', 'it\\'s', 'ends\\\\', \"plain\", \"a\\\"b\", ( int ) $a, (A), array: 1, class: A::class);",
  'enum Suit: string { case A = "a"; } enum(1); namespace\\f(List\\A::B, \\C\\d(), static::e());',
  '$a = "x{$b->c(function () { return 1; })}y$d->e"; // one\r\n$f; // two\n  // three ?> <b> <?php $g;',
  'f(a /* b */ : $c, d # e\n: [$f], ...$g, ...\n$h); "$i[0]$j;$k-"; $l-1; $m--; "n"::o(); \'p\'[0]; (q)($r->s);',
  '$a::B->c; $d::{$e}(); f(static::$g, "$h[$i]", "${j[$k]}", <<<T\n$l[0]$m->n\nT, `$o`);',
  'if ($a) { ?>-><?= list($b) = 1 ?> {<?php } # note\n$c /* / */ / 2; f(@$d, $\xe9); // last\n',
];

test.each(STATEMENTS)('%s', (statements) => {
  const trees = standard(`<?php ${statements}`);
  expect(trees).toBeDefined();
  expect(plain(parseFile(`<?php ${statements}`))).toBe(plain(trees));
  expect(plain(parseStatement(statements))).toBe(plain(trees[0]));
});

test('so does code with a slip in it', () => {
  const PIECES = [...' \n\r;,.:!=$()[]{}-\\b1', '', '->', '=>', '::', '//', "'", '"', '?>', 'list', 'fn'];
  const slip = fc.record({ at: fc.nat(200), cut: fc.nat(2), piece: fc.constantFrom(...PIECES) });
  fc.assert(
    fc.property(fc.constantFrom(...STATEMENTS), slip, (statements, { at, cut, piece }) => {
      const start = at % statements.length;
      const code = `<?php ${statements.slice(0, start)}${piece}${statements.slice(start + cut)}`;
      expect(plain(parseFile(code))).toBe(plain(standard(code)));
    }),
    { numRuns: 500, seed: Number(process.env.PROPERTY_SEED ?? 1) },
  );
});

test("PHP 8.5's (void) is passed over", () => {
  expect(plain(parseFile('<?php f(); (VOID) g();'))).toBe(plain(standard('<?php f(); g();')));
});
