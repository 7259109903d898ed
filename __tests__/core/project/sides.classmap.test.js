import { runCore } from '../../support/core.js';

const php = (code) => `<?php\n\nnamespace Lab;\n\n${code}\n`;

/** `#[TestedBy]` is in its place only on production code. */
function isShipped(parent, others) {
  const files = {
    'composer.json': JSON.stringify({ autoload: { classmap: ['src/', 'lib/*/code'] } }),
    'src/Value/Test/Blood.php': php(
      `class Blood extends ${parent} { #[\\TestFlowLabs\\TestingAttributes\\TestedBy('@id')] public function id() {} }`,
    ),
    ...others,
  };
  return { 'orphan-placeholder': true, 'unreadable-link': false }[runCore(files, 'validate').rules.join()];
}

test.each([
  ['beside it', { 'src/Value/Test/Test.php': php('abstract class Test {}') }],
  ['in a file of another name', { 'src/all.inc': php('abstract class Test extends \\Exception {}') }],
  ['under a pattern', { 'lib/a/code/Test.php': php('abstract class Test {}') }],
])('a Test folder under a class map is shipped if its parent is %s', (_, others) => {
  expect(isShipped('Test', others)).toBe(true);
});

test.each([
  [
    'extends a test case',
    'Base',
    { 'src/Base.php': php('abstract class Base extends \\PHPUnit\\Framework\\TestCase {}') },
  ],
  ["is the project's own test case", 'TestCase', { 'src/TestCase.php': php('abstract class TestCase {}') }],
  ['only has a namesake there', '\\Codeception\\Test', { 'src/Test.php': php('abstract class Test {}') }],
])('it is test code if the parent %s', (_, parent, others) => expect(isShipped(parent, others)).toBe(false));
