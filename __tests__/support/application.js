// Small Laravel and Symfony applications in memory, and what `discover` finds in them.
import { runCore } from './core.js';

export const php = (code) => `<?php\n\n${code}\n`;

/** A class below `App\`. A member that is a bare name is an empty method. */
export function appClass(name, members, { header = '', lead = '', keyword = 'class' } = {}) {
  const parts = ['App', ...name.split('\\')];
  const body = members.map((each) => (/^\w+$/.test(each) ? `public function ${each}() {}` : each));
  return {
    [`src/${name.replaceAll('\\', '/')}.php`]: php(
      `namespace ${parts.slice(0, -1).join('\\')};\n\n${lead}\n${keyword} ${parts.at(-1)} ${header}\n{\n    ${body.join('\n\n    ')}\n}`,
    ),
  };
}

/** A Pest file with one test. */
export const pestTest = (
  body,
  { file = 'Feature/OrderTest', name = 'works', lead = '', chain = '' } = {},
) => ({
  [`tests/${file}.php`]: php(`${lead}\n\ntest('${name}', function () {\n    ${body}\n})${chain};`),
});

/** A class below `Tests\`. */
export const inTests = (
  name,
  members,
  header = 'extends \\PHPUnit\\Framework\\TestCase',
  keyword = 'class',
) => ({
  [`tests/${name}.php`]: php(`namespace Tests;\n\n${keyword} ${name} ${header}\n{\n    ${members}\n}`),
});

export const routeFile = (code) =>
  php(
    `use App\\Http\\{OrderController, PayController};\nuse Illuminate\\Support\\Facades\\Route;\n\n${code}`,
  );

export const bootstrap = (args) => ({
  'bootstrap/app.php': php(
    `return Illuminate\\Foundation\\Application::configure(basePath: dirname(__DIR__))\n    ->withRouting(${args})\n    ->create();`,
  ),
});

export const CONTROLLERS = {
  ...appClass('Http\\OrderController', [
    'index',
    'create',
    'store',
    'show',
    'edit',
    'update',
    'destroy',
    'search',
  ]),
  ...appClass('Http\\PayController', ['__invoke']),
};

/** A Laravel application with these routes. `@show` is short for `[OrderController::class, 'show']`. */
export const laravel = (routes) => ({
  ...CONTROLLERS,
  ...bootstrap("web: __DIR__.'/../routes/web.php'"),
  'routes/web.php': routeFile(routes.replace(/(?<= )@(\w+)/g, "[OrderController::class, '$1']")),
});

export const discovered = (files) => runCore(files, 'discover').json;

export const methodsOf = (finds) => finds.map(({ method }) => method.replace(/^.*\\/, ''));

/** The methods that get a link, as `OrderController::show`. */
export const linkedIn = (files) => methodsOf(discovered(files).links);

/** The same without their classes, in one string, which is empty for no link. */
export const reachedIn = (files) =>
  linkedIn(files)
    .map((name) => name.replace(/^.*::/, ''))
    .join();
