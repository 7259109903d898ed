import fc from 'fast-check';
import { isBuiltinClass } from '../../../src/core/php/builtin-classes.js';
import { readOutline } from '../../../src/core/php/read-outline.js';
import { UnreadablePhp } from '../../../src/core/php/skip.js';
import { quote, unquote } from '../../../src/core/php/strings.js';
import { runCore } from '../../support/core.js';
import { parsesInPhp, runPhp } from '../../support/php.js';
import { demoFiles } from '../../support/project.js';

const SEED = 20261220;

const MEMBERS = [
  'public ?string $a { get; }',
  'public array $b = [] { set(array $v) { $this->b = $v; } get => $this->b; }',
  'public private(set) int|(A&B) $c = 1, $d;',
  'final const int FUNCTION = 1, use = self::function;',
  'const F = static function (): int { return 1; };',
  'use A, B { A::list insteadof B; B::list as protected new; }',
  '#[A(X ? 1 : 2), # comment ]\n B([1])] var $e;',
  'public function __construct(final public int $x = new A(), #[B] ...$rest) {}',
  'abstract static protected function &class(): (A&B)|null;',
  'function a() { return "a {$b["}"]} ${c} \\{$d $e[0] }"; }',
  "function b() { return <<<X\n  } {$a[<<<Y\n  }\n  Y]} XX\n  X . '}\\''; }",
  "function c() { return <<<'X'\n{$ }\\\nX; }",
  'function d() { // } ?> } <?php /* } */ # }\n `}`; }',
  'function f() { $a-> #[ }\n b; }',
  'function e() { (void) static::$f::new(...$a, b: 1) |> g(...); exit(status: $a instanceof (B)); }',
];

const STATEMENTS = [
  'use function A\\{b, c}; use A\\{function d, const E, F as G,};',
  '$a = new #[A] readonly class(function () {}) extends B implements C { function m() {} };',
  'echo A::class, $a->class, $a?->function, namespace\\b();',
  'if ($a): function &f(): ?int { return 1; } else: endif;',
  '$f = static fn (): int => match (1) { 1 => 2 }; $g = function () use ($f): void {};',
  "enum(1); class Enum {} enum Suit: string implements A { case Function = 'f'; case Use = 'u'; }",
  'switch ($a) { case 1: ?> } <?= 1 ?> <?php }',
  'declare(ticks=1) { goto end; } end:',
];

test('finds what follows each awkward piece of valid PHP', async () => {
  const sources = [
    ...MEMBERS.map((member) => `<?php abstract class K { ${member}\n function last() {} }`),
    ...STATEMENTS.map(
      (statement) => `#!/usr/bin/env php\n<?PHP ${statement}\n class K { function last() {} }`,
    ),
    "<?php class K { function last() {} } __halt_compiler(); } ' class L {",
  ];
  expect(await parsesInPhp(sources)).toEqual(sources.map(() => true));
  for (const source of sources) {
    const lastMethod = readOutline(source).classes.at(-1).methods.at(-1).name;
    expect({ source, lastMethod }).toEqual({ source, lastMethod: 'last' });
  }
});

test.each([
  ['class K { function a() { }', 'never closed'],
  ['class K { function a() { ) } }', 'does not close'],
  ['class K { public $a = 1\n public function b() {} }', 'does not end with ";"'],
  ['class K { nonsense }', 'expected a method'],
  ['class K extends { }', 'expected a name'],
  ['class K { } public function a() {}', 'outside a class'],
  ["test('a') test('b');", 'expected ";"'],
  ["test('a', function () {\n<<<<<<< HEAD\n});", 'merge conflict'],
  ['$a = "open;', 'string is never closed'],
  ['/* open', 'comment is never closed'],
])('refuses %j', (code, why) => {
  expect(() => readOutline(`<?php ${code}`)).toThrow(why);
});

test('PHP reads back exactly the bytes that we quote, and we read literals as it does', async () => {
  const bytes = fc
    .array(fc.constantFrom(...'\\\'"$ {}ab0xu\n\r\0\xe9\xc3\xa0'), { maxLength: 8 })
    .map((chars) => chars.join(''));
  const names = fc.sample(bytes, { seed: SEED, numRuns: 400 });
  const literals = [
    ...names.flatMap((name) => ['ascii', 'utf8', 'other'].map((encoding) => quote(name, { encoding }))),
    ...String.raw`"\u{e9}\101\x41\e\q\\\"\400" b'\q\\\''`.split(' '),
  ];
  const code = `echo json_encode(array_map(fn ($literal) => base64_encode(@eval('return '.base64_decode($literal).';')), $input));`;
  const values = await runPhp(
    code,
    literals.map((literal) => btoa(literal)),
  );
  expect(values.map((value) => atob(value))).toEqual(literals.map(unquote));
  expect(literals.slice(0, -2).map(unquote)).toEqual(names.flatMap((name) => [name, name, name]));
});

test("every class of PHP's own is known not to be the project's", async () => {
  const names = await runPhp('echo json_encode([...get_declared_classes(), ...get_declared_interfaces()]);');
  expect(names.length).toBeGreaterThan(200);
  expect(names.filter((name) => !name.includes('\\') && !isBuiltinClass(name))).toEqual([]);
});

test('cut and mutated sources: valid ones are read and stay valid, and none crashes', async () => {
  const files = demoFiles();
  const paths = Object.keys(files).filter((path) => path.endsWith('.php'));
  const pieces = [
    '',
    ...'{}()[];,\'"`#$\\\n'.split(''),
    '/*',
    '*/',
    '//',
    '?>',
    '<?php ',
    '<<<A\n',
    '\nA',
    '#[',
    '{$',
    '->',
    'function ',
    'class ',
  ];
  const mutation = fc.record({
    at: fc.nat(999),
    drop: fc.constantFrom(0, 0, 0, 1, 7, 9999),
    put: fc.constantFrom(...pieces),
  });
  const mutant = fc.tuple(fc.constantFrom(...paths), fc.array(mutation, { minLength: 1, maxLength: 2 }));
  const runs = fc
    .sample(mutant, { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 400), unbiased: true })
    .map(([path, mutations]) => {
      const text = mutations.reduce((source, { at, drop, put }) => {
        const offset = 6 + (at % Math.max(source.length - 6, 1));
        return source.slice(0, offset) + put + source.slice(offset + drop);
      }, files[path]);
      let isRead = true;
      try {
        readOutline(text);
      } catch (error) {
        if (!(error instanceof UnreadablePhp)) throw error;
        isRead = false;
      }
      let after;
      try {
        after = runCore({ ...files, [path]: text }, 'pair').files[path];
      } catch (error) {
        if (!error.message.includes('cannot be edited safely')) throw error;
      }
      return { text, isRead, after };
    });

  const wasValid = await parsesInPhp(runs.map(({ text }) => text));
  const isValid = await parsesInPhp(runs.map(({ after }) => after ?? '<?php refused('));
  expect(runs.filter(({ isRead }, n) => wasValid[n] && !(isRead && isValid[n]))).toEqual([]);
  expect(runs.filter(({ isRead, text, after }) => !isRead && after !== text)).toEqual([]);
  expect(wasValid.filter(Boolean).length).toBeGreaterThan(runs.length / 20);
});
