// Short ways to write the PHP that many tests need.

export const phpClass = (name, members, header = '') => `<?php

namespace App;

use TestFlowLabs\\TestingAttributes\\TestedBy;

class ${name}${header && ` ${header}`}
{
${members.join('\n')}}
`;

/** Each mark is a placeholder, or the arguments of one attribute. */
export const method = (name, marks = [], body = '') =>
  marks.map((mark) => `    #[TestedBy(${mark.startsWith('@') ? `'${mark}'` : mark})]\n`).join('') +
  `    public function ${name}()\n    {\n${body && `        ${body}\n`}    }\n`;

export const pestFile = (tests) => `<?php\n\n${tests.join('\n')}`;

export const pest = (name, ...targets) =>
  `test('${name}', function () {\n    expect(1)->toBe(1);\n})${targets.map((target) => `->links('${target}')`).join('')};\n`;

/** A class and its Pest file, which share one placeholder. */
export const marked = (name, id = `@${name.toLowerCase()}`) => ({
  [`src/${name}.php`]: phpClass(name, [method('run', [id])]),
  [`tests/${name}Test.php`]: pestFile([pest('runs', id)]),
});

/** A class and its Pest file, linked both ways. */
export const linked = (name, body = '') => ({
  [`src/${name}.php`]: phpClass(name, [method('run', [`'Tests\\${name}Test', 'runs'`], body)]),
  [`tests/${name}Test.php`]: pestFile([pest('runs', `App\\${name}::run`)]),
});

export const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index));

/** A file with one class. `name` is its full name, and `header` is what follows that, such as `extends A`. */
export function classFile(name, body = '', header = '', keyword = 'class') {
  const cut = name.lastIndexOf('\\');
  const namespace = cut < 0 ? '' : `namespace ${name.slice(0, cut)};\n\n`;
  const imports = ['LinksAndCovers', 'TestedBy']
    .filter((attribute) => body.includes(`#[${attribute}`))
    .map((attribute) => `use TestFlowLabs\\TestingAttributes\\${attribute};\n`);
  return `<?php\n\n${namespace}${imports.join('')}\n${keyword} ${name.slice(cut + 1)}${header && ` ${header}`}\n{\n${body}}\n`;
}

/** A PHPUnit class, and one of its tests. Each mark is as for `method`. */
export const testClass = (name, body = testMethod('testRuns')) =>
  classFile(name, body, 'extends \\PHPUnit\\Framework\\TestCase');
export const testMethod = (name, marks = []) => method(name, marks).replaceAll('TestedBy', 'LinksAndCovers');
