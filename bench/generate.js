// Writes a project of ordinary-looking PHP: classes of 6 methods, test files of 12 tests, half of them Pest.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const METHODS = ['create', 'update', 'archive', 'restore', 'export', 'summarise'];
const CASES = ['a valid record', 'an empty record'];
const TESTS = METHODS.flatMap((method) =>
  CASES.map((subject) => ({ method, name: `${method}s ${subject}` })),
);

const unitName = ({ name }) => `test_${name.replaceAll(' ', '_')}`;
const only = (condition, text) => (condition ? text : '');

function productionClass({ module, name, isPest, isLinked }) {
  const testedBy = (test) =>
    `    #[TestedBy('Tests\\${module}\\${name}Test', '${isPest ? test.name : unitName(test)}')]\n`;
  const method = (verb) => `
    /**
     * Runs the "${verb}" step for one record.
     *
     * @param  array<string, mixed>  $attributes
     */
${only(
  isLinked,
  TESTS.filter((test) => test.method === verb)
    .map(testedBy)
    .join(''),
)}    public function ${verb}(array $attributes, ?int $limit = null): array
    {
        // Nothing to do without attributes.
        if ($attributes === []) {
            throw new InvalidArgumentException("Cannot ${verb} {$this->label}: it's empty.");
        }

        $rows = array_map(fn (array $row): array => [...$row, 'step' => '${verb}'], $attributes);

        return $this->repository->store(array_slice($rows, 0, $limit ?? self::PAGE_SIZE));
    }
`;
  return `<?php

declare(strict_types=1);

namespace App\\${module};

use App\\Support\\Repository;
use InvalidArgumentException;
${only(isLinked, 'use TestFlowLabs\\TestingAttributes\\TestedBy;\n')}
final class ${name}
{
    private const PAGE_SIZE = 50;

    private string $label = '${name}';

    private Repository $repository;
${METHODS.map(method).join('')}}
`;
}

function pestFile({ module, name, isLinked }) {
  const test = ({ method, name: description }) => `
it('${description}', function () {
    $service = new ${name}(new Repository(['driver' => 'memory']));

    $result = $service->${method}([['id' => 1, 'title' => "First {$this->suffix}"]], limit: 10);

    expect($result)->toBeArray()->toHaveCount(1);
    expect($result[0]['step'])->toBe('${method}');
})${only(isLinked, `->linksAndCovers(${name}::class.'::${method}')`)};
`;
  return `<?php

declare(strict_types=1);

use App\\${module}\\${name};
use App\\Support\\Repository;
${TESTS.map(test).join('')}`;
}

function unitFile({ module, name, isLinked }) {
  const test = (spec) => `
${only(isLinked, `    #[LinksAndCovers(${name}::class, '${spec.method}')]\n`)}    public function ${unitName(spec)}(): void
    {
        $service = new ${name}(new Repository(['driver' => 'memory']));

        $result = $service->${spec.method}([['id' => 1, 'title' => "First {$this->suffix}"]], limit: 10);

        $this->assertCount(1, $result);
        $this->assertSame('${spec.method}', $result[0]['step']);
    }
`;
  return `<?php

declare(strict_types=1);

namespace Tests\\${module};

use App\\${module}\\${name};
use App\\Support\\Repository;
use PHPUnit\\Framework\\TestCase;
${only(isLinked, 'use TestFlowLabs\\TestingAttributes\\LinksAndCovers;\n')}
final class ${name}Test extends TestCase
{${TESTS.map(test).join('')}}
`;
}

const moduleOf = (index) => `Module${Math.floor(index / 25)}`;

/** The files of one class and of its tests. */
export const pathsOf = (index) => [
  `src/${moduleOf(index)}/Service${index}.php`,
  `tests/${moduleOf(index)}/Service${index}Test.php`,
];

/** One class in `linkEvery`, or none, has all its methods linked. Returns the bytes and the links written. */
export function generate(root, files, linkEvery) {
  const totals = { bytes: 0, links: 0 };
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
    totals.bytes += text.length;
  };
  write(
    'composer.json',
    JSON.stringify({
      autoload: { 'psr-4': { 'App\\': 'src/' } },
      'autoload-dev': { 'psr-4': { 'Tests\\': 'tests/' } },
    }),
  );
  for (let index = 0; index < files / 2; index++) {
    const spec = {
      module: moduleOf(index),
      name: `Service${index}`,
      isPest: (linkEvery ? Math.floor(index / linkEvery) + (index % linkEvery) : index) % 2 === 0,
      isLinked: index % linkEvery === 0,
    };
    const [classPath, testPath] = pathsOf(index);
    write(classPath, productionClass(spec));
    write(testPath, (spec.isPest ? pestFile : unitFile)(spec));
    if (spec.isLinked) totals.links += TESTS.length;
  }
  return totals;
}
