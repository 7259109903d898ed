// The graph may invent a call, and never drops one that is written. Real PHP says which calls happen.
import fc from 'fast-check';
import { waysTo } from '../../../src/core/call-graph/walk.js';
import { Project } from '../../../src/core/project/project.js';
import { analyse } from '../../../src/core/repair/analysis.js';
import { fileSetOf, requestOf } from '../../support/core.js';
import { runPhp } from '../../support/php.js';

const OPTIONS = {
  seed: Number(process.env.PROPERTY_SEED ?? 20261224),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 60),
  endOnFailure: !process.env.PROPERTY_RUNS,
};
const METHODS = ['m0', 'm1', 'm2', 'm3'];
const HEADERS = { Base: 'class Base', Sub: 'class Sub extends Base', Other: 'class Other' };

const className = fc.constantFrom(...Object.keys(HEADERS));
const variable = fc.constantFrom('$a', '$b');
const object = fc.oneof(
  variable,
  fc.constantFrom(
    '$this',
    '$this->field',
    'Make::typed()',
    'Make::untyped()',
    'Make::all()[1]',
    '(clone $a)',
    '(new static)',
  ),
  className.map((name) => `(new ${name})`),
  fc.tuple(variable, className).map(([one, name]) => `(flip() ? ${one} : new ${name})`),
  variable.map((name) => `($this->unset ?? ${name})`),
);

/** A method calls only those after it, so that each program ends. */
function statements(method) {
  const call = fc
    .tuple(object, fc.constantFrom(...METHODS.slice(METHODS.indexOf(method) + 1), 'last'))
    .chain(([on, name]) =>
      fc.constantFrom(
        `${on}->${name}();`,
        `${on}?->${name.toUpperCase()}();`,
        `call_user_func([${on}, "${name}"]);`,
        `$call = ${on}->${name}(...); $call();`,
        `$name = '${name}'; ${on}->$name();`,
        `${on}->{'${name[0]}' . substr('${name}', 1)}();`,
        `array_map(fn ($each) => $each->${name}(), [${on}]);`,
        `foreach ([new Other, ${on}] as $each) $each->${name}();`,
        `$text = "{$a->${name}()}";`,
        `self::${name}();`,
      ),
    );
  const assignment = fc
    .tuple(variable, object)
    .chain(([name, value]) =>
      fc.constantFrom(
        `${name} = ${value};`,
        `$this->field = ${value};`,
        `[${name}] = [${value}];`,
        `Make::replace(${name});`,
        `(function () use (&${name}) { ${name} = new Other; })();`,
        `if (${name} instanceof Sub) ${name} = ${value};`,
      ),
    );
  return fc.letrec((tie) => ({
    block: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((all) => all.join(' ')),
    statement: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(call, assignment),
      fc
        .tuple(tie('block'), tie('block'))
        .chain(([one, other]) =>
          fc.constantFrom(
            `if (flip()) { ${one} } else { ${other} }`,
            `$isFirst = true; foreach (range(1, 2) as $round) { if (!$isFirst) { ${one} } $isFirst = false; ${other} }`,
            `try { ${one} if (flip()) throw new Exception; ${other} } catch (Exception) { ${other} }`,
            `switch (flip()) { case true: ${one} default: ${other} }`,
            `do { ${one} if (flip()) break; ${other} } while (false);`,
          ),
        ),
    ),
  })).block;
}

const bodies = (isPartial) =>
  fc.record(
    Object.fromEntries(METHODS.map((name) => [name, statements(name)])),
    isPartial ? { requiredKeys: [] } : {},
  );
const program = fc.record({ Base: bodies(false), Sub: bodies(true), Other: bodies(false) });

function filesOf(classes) {
  const method = ([name, body]) =>
    `function ${name}() { if (!enter(__METHOD__)) return; $a = new Base; $b = new Sub; $this->field ??= new Other; ${body} leave(); }`;
  const classOf = ([name, methods]) => [
    `src/${name}.php`,
    `<?php ${HEADERS[name]} { public $field; public $unset; ${Object.entries({ ...methods, last: '' })
      .map(method)
      .join('\n')} }`,
  ];
  return {
    ...Object.fromEntries(Object.entries(classes).map(classOf)),
    'src/Make.php': `<?php class Make {
      static function typed(): Base { return new Sub; }
      static function untyped() { return flip() ? new Other : new Base; }
      /** @return Base[] */ static function all(): array { return [new Base, new Sub]; }
      static function replace(&$object) { $object = new Other; }
    }`,
  };
}

const RUN = `
  function flip() { return mt_rand(0, 1) === 1; }
  function enter($method) {
    global $stack, $calls, $steps;
    if ($stack) $calls[end($stack) . ' ' . $method] = true;
    return ++$steps < 3000 && $stack[] = $method;
  }
  function leave() { array_pop($GLOBALS['stack']); }
  mt_srand(1);
  foreach ($input as $file) eval(substr($file, 5));
  $calls = [];
  foreach (['Base', 'Sub', 'Other'] as $class) { $stack = []; $steps = 0; (new $class)->m0(); }
  echo json_encode(array_keys($calls));`;

test('has an edge for every call that PHP makes', async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(program, async (classes) => {
      const files = filesOf(classes);
      const { callGraph } = analyse(Project.open(fileSetOf(files), requestOf(['validate'])));
      const { project } = callGraph.code;
      const edges = project.sources
        .flatMap((source) => project.containersIn(source).flatMap(({ endpoints }) => endpoints))
        .flatMap((to) =>
          [...waysTo(callGraph, callGraph.partOf(to), { takes: (_, part) => part.endpoint === to })]
            .flat()
            .map(({ part }) => `${part.container.name}::${part.name} ${to.container.name}::${to.name}`),
        );
      const made = await runPhp(RUN, Object.values(files));
      compared += made.length;
      expect(made.filter((call) => !edges.includes(call))).toEqual([]);
    }),
    OPTIONS,
  );
  expect(compared).toBeGreaterThan(OPTIONS.numRuns);
});
