// Changed files that are neither PHP nor a template.
import { appClass } from '../../support/application.js';
import { affected, spec } from '../../support/impact.js';

const reading = (path) => ({
  ...appClass('Page', [`public function load() { return file_get_contents(${path}); }`]),
  ...spec('Site', '(new App\\Page)->load();'),
});
const change = (file, files = reading('$path')) => affected({ ...files, [file]: '111' });

test.each([
  'resources/css/app.css',
  'resources/js/Pages/Cart.vue',
  'assets/controllers/menu.ts',
  'public/img/logo.png',
  'package-lock.json',
  'tests/js/cart.spec.ts',
  '.github/workflows/ci.yml',
  '.gitlab-ci.yml',
  '.editorconfig',
  '.vscode/settings.json',
])('%s does not count if no code names it', (file) => {
  expect(change(file)).toEqual({ tests: [], untested: [] });
});

test.each(['composer.lock', '.env.testing', 'lang/en.json', 'storage/seal.png', 'tests/fixtures/theme.css'])(
  '%s asks for the whole suite',
  (file) => {
    expect(change(file)).toEqual({ tests: [], untested: [file] });
  },
);

describe('a file that the code names', () => {
  test.each([
    ['CHANGELOG.md', "__DIR__.'/../CHANGELOG.md'"],
    ['resources/css/mail.css', "resource_path('css/mail.css')"],
  ])('%s leads to the tests of that code', (file, path) => {
    expect(change(file, reading(path))).toEqual({ tests: ['Site: through Page::load'], untested: [] });
  });

  test('leads to a test that reads it', () => {
    expect(change('README.md', spec('Manual', "file_get_contents('README.md');"))).toEqual({
      tests: ['Manual: reads README.md'],
      untested: [],
    });
  });

  test('asks for the whole suite if that code has no test', () => {
    const files = { ...reading("'terms.md'"), ...spec('Site') };
    expect(change('terms.md', files)).toEqual({ tests: [], untested: ['terms.md'] });
  });

  test('still asks for the whole suite if it is data, which other code may read too', () => {
    expect(change('data/rates.json', reading("'data/rates.json'"))).toEqual({
      tests: ['Site: through Page::load'],
      untested: ['data/rates.json'],
    });
  });

  test.each(["'print/mail.css'", "'email.css'"])('is not meant by %s', (path) => {
    expect(change('resources/css/mail.css', reading(path))).toEqual({ tests: [], untested: [] });
  });
});

test('a file that only a configuration names asks for the whole suite', () => {
  const files = { ...reading('$path'), 'config/shop.php': "<?php\n\nreturn ['terms' => 'docs/terms.md'];\n" };
  expect(change('docs/terms.md', files)).toEqual({ tests: [], untested: ['docs/terms.md'] });
});
