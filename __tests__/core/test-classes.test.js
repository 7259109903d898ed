// Classes that only look like tests, and test files that only look like each other.
import { linksIn } from '../support/codebase.js';
import { manifest } from '../support/composer.js';
import { runCore } from '../support/core.js';
import { classFile, method, pest, pestFile } from '../support/php-source.js';

test.each([
  ['Test', 'orphan-placeholder'],
  ['\\PHPUnit\\Framework\\TestCase', 'unreadable-link'],
])('a shipped folder is test code only if it has a real test: a class that extends %s', (parent, rule) => {
  const files = {
    'src/Test/Test.php': classFile('App\\Test\\Test'),
    'src/Test/BloodTest.php': classFile('App\\Test\\BloodTest', method('testSample'), `extends ${parent}`),
    'src/Test/Sample.php': classFile('App\\Test\\Sample', method('take', ['@take'])),
  };
  expect(runCore(files, 'validate').rules).toEqual([rule]);
});

test.each([
  ['has a prefix for its tests', { 'Modules\\Blog\\Tests\\': 'tests/' }],
  ['has none', undefined],
])("a module's Pest file pairs beside the root's of the same path, where the module %s", (_, dev) => {
  const { files, rules } = runCore(
    {
      'src/Post.php': classFile('App\\Post', method('show', ['@show'])),
      'tests/Unit/PostTest.php': pestFile([pest('works', '@show')]),
      'Modules/Blog/composer.json': manifest({ 'Modules\\Blog\\': 'app/' }, dev),
      'Modules/Blog/app/Post.php': classFile('Modules\\Blog\\Post', method('publish', ['@publish'])),
      'Modules/Blog/tests/Unit/PostTest.php': pestFile([pest('works', '@publish')]),
    },
    'pair',
  );
  expect(rules).toEqual([]);
  expect(runCore(files, 'validate --strict').json).toMatchObject({ totalLinks: 2, findings: [] });
  expect(linksIn(files)).toHaveLength(2);
});
