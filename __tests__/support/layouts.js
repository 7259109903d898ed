// Small projects in the common layouts, as CI has them: with a lock file, and with no vendor folder.
import { manifest, psr4 } from './composer.js';
import { classFile } from './php-source.js';

const locked = (name, map, type = 'library') => ({ name, type, autoload: psr4(map) });
const PHPUNIT = { name: 'phpunit/phpunit', type: 'library', autoload: { classmap: ['src/'] } };

function composerFiles(main, dev, packages, devPackages, rest) {
  const names = (list) => Object.fromEntries(list.map(({ name }) => [name, '*']));
  return {
    'composer.json': manifest(main, dev, {
      require: names(packages),
      'require-dev': names(devPackages),
      ...rest,
    }),
    'composer.lock': JSON.stringify({ packages, 'packages-dev': devPackages }),
  };
}
const suites = (...folders) =>
  `<phpunit><testsuites><testsuite name="All">${folders.map((folder) => `<directory>${folder}</directory>`).join('')}</testsuite></testsuites></phpunit>`;

const LARAVEL_MAP = {
  'App\\': 'app/',
  'Database\\Factories\\': 'database/factories/',
  'Database\\Seeders\\': 'database/seeders/',
};
const LARAVEL = [
  locked('laravel/framework', {
    'Illuminate\\': 'src/Illuminate/',
    'Illuminate\\Support\\': ['src/Illuminate/Macroable/', 'src/Illuminate/Collections/'],
  }),
  locked('laravel/tinker', { 'Laravel\\Tinker\\': 'src/' }),
  locked('nesbot/carbon', { 'Carbon\\': 'src/Carbon/' }),
  locked('symfony/polyfill-php80', { 'Symfony\\Polyfill\\Php80\\': '' }),
];
const LARAVEL_DEV = [
  locked('fakerphp/faker', { 'Faker\\': 'src/Faker/' }),
  locked('laravel/pint', LARAVEL_MAP, 'project'),
  locked('laravel/sail', { 'Laravel\\Sail\\': 'src/' }),
  locked('mockery/mockery', { 'Mockery\\': 'library/Mockery' }),
  locked('nunomaduro/collision', { 'NunoMaduro\\Collision\\': 'src/' }),
  locked('pestphp/pest', { 'Pest\\': 'src/' }),
  locked('testflowlabs/testlink', { 'TestFlowLabs\\TestLink\\': 'src/' }),
  locked('pestphp/pest-plugin-laravel', { 'Pest\\Laravel\\': 'src/' }),
  PHPUNIT,
];
const LARAVEL_TESTS = {
  'tests/TestCase.php': classFile(
    'Tests\\TestCase',
    '',
    'extends \\Illuminate\\Foundation\\Testing\\TestCase',
    'abstract class',
  ),
  'tests/Pest.php':
    "<?php pest()->extend(Tests\\TestCase::class)->use(Illuminate\\Foundation\\Testing\\RefreshDatabase::class)->in('Feature');",
};
const TEST_CASE = 'PHPUnit\\Framework\\TestCase';

/**
 * Each of `classes` is linked with each of `tests`. A test with no `parent` is a Pest file. `isOpen` marks a
 * class whose parent is not installed and may have any method.
 */
export const LAYOUTS = [
  {
    name: 'a Laravel app',
    files: {
      ...composerFiles(LARAVEL_MAP, { 'Tests\\': 'tests/' }, LARAVEL, LARAVEL_DEV, { type: 'project' }),
      ...LARAVEL_TESTS,
      'phpunit.xml': suites('tests/Unit', 'tests/Feature'),
      'app/Http/Controllers/Controller.php': classFile(
        'App\\Http\\Controllers\\Controller',
        '',
        '',
        'abstract class',
      ),
    },
    classes: [
      { path: 'app/Actions/BookRoom.php', name: 'App\\Actions\\BookRoom' },
      {
        path: 'app/Http/Controllers/RoomController.php',
        name: 'App\\Http\\Controllers\\RoomController',
        parent: 'App\\Http\\Controllers\\Controller',
      },
      {
        path: 'app/Models/Room.php',
        name: 'App\\Models\\Room',
        parent: 'Illuminate\\Database\\Eloquent\\Model',
        isOpen: true,
      },
      {
        path: 'database/seeders/RoomSeeder.php',
        name: 'Database\\Seeders\\RoomSeeder',
        parent: 'Illuminate\\Database\\Seeder',
        isOpen: true,
      },
    ],
    tests: [
      { path: 'tests/Feature/BookingTest.php', name: 'Tests\\Feature\\BookingTest' },
      { path: 'tests/Unit/RoomTest.php', name: 'Tests\\Unit\\RoomTest', parent: 'Tests\\TestCase' },
    ],
  },
  {
    name: 'a Symfony app',
    files: {
      ...composerFiles(
        { 'App\\': 'src/' },
        { 'App\\Tests\\': 'tests/' },
        [
          locked('doctrine/orm', { 'Doctrine\\ORM\\': 'src' }),
          locked('symfony/flex', { 'Symfony\\Flex\\': 'src' }, 'composer-plugin'),
          locked('symfony/framework-bundle', { 'Symfony\\Bundle\\FrameworkBundle\\': '' }, 'symfony-bundle'),
          locked('twig/twig', { 'Twig\\': 'src/' }),
        ],
        [
          locked('symfony/maker-bundle', { 'Symfony\\Bundle\\MakerBundle\\': 'src/' }, 'symfony-bundle'),
          PHPUNIT,
        ],
      ),
      'phpunit.dist.xml': suites('tests'),
    },
    classes: [
      { path: 'src/Entity/Talk.php', name: 'App\\Entity\\Talk' },
      {
        path: 'src/Controller/TalkController.php',
        name: 'App\\Controller\\TalkController',
        parent: 'Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController',
        isOpen: true,
      },
    ],
    tests: [
      { path: 'tests/Entity/TalkTest.php', name: 'App\\Tests\\Entity\\TalkTest', parent: TEST_CASE },
      {
        path: 'tests/Controller/AgendaTest.php',
        name: 'App\\Tests\\Controller\\AgendaTest',
        parent: 'Symfony\\Bundle\\FrameworkBundle\\Test\\WebTestCase',
      },
    ],
  },
  {
    name: 'a package, which has no lock',
    files: {
      'composer.json': manifest(
        { 'Acme\\Slugs\\': 'src' },
        { 'Acme\\Slugs\\Tests\\': 'tests' },
        {
          name: 'acme/slugs',
          require: { 'acme/support': '*' },
          'require-dev': { 'orchestra/testbench': '*' },
        },
      ),
      'phpunit.xml.dist': suites('tests'),
      'tests/Pest.php': '<?php uses(Orchestra\\Testbench\\TestCase::class)->in(__DIR__);',
    },
    classes: [
      { path: 'src/Slugger.php', name: 'Acme\\Slugs\\Slugger' },
      { path: 'src/Test/FakeSlugger.php', name: 'Acme\\Slugs\\Test\\FakeSlugger' },
    ],
    tests: [
      { path: 'tests/SluggerTest.php', name: 'Acme\\Slugs\\Tests\\SluggerTest' },
      {
        path: 'tests/Laravel/ProviderTest.php',
        name: 'Acme\\Slugs\\Tests\\Laravel\\ProviderTest',
        parent: 'Orchestra\\Testbench\\TestCase',
      },
    ],
  },
  {
    name: 'a monorepo with modules',
    files: {
      ...composerFiles(
        LARAVEL_MAP,
        { 'Tests\\': 'tests/' },
        [
          ...LARAVEL,
          {
            ...locked('acme/post', { 'Acme\\Post\\': 'src/' }),
            dist: { type: 'path', url: 'packages/post' },
          },
        ],
        LARAVEL_DEV,
      ),
      ...LARAVEL_TESTS,
      'phpunit.xml': suites('Modules/*/tests', 'packages/*/tests'),
      'Modules/Shop/composer.json': manifest({
        'Modules\\Shop\\': 'app/',
        'Modules\\Shop\\Tests\\': 'tests/',
      }),
      'packages/post/composer.json': manifest(
        { 'Acme\\Post\\': 'src/' },
        { 'Acme\\Post\\Tests\\': 'tests/' },
        { name: 'acme/post' },
      ),
    },
    classes: [
      { path: 'Modules/Shop/app/Basket.php', name: 'Modules\\Shop\\Basket' },
      { path: 'packages/post/src/Parcel.php', name: 'Acme\\Post\\Parcel' },
    ],
    tests: [
      {
        path: 'Modules/Shop/tests/Feature/BasketTest.php',
        name: 'Modules\\Shop\\Tests\\Feature\\BasketTest',
      },
      {
        path: 'packages/post/tests/ParcelTest.php',
        name: 'Acme\\Post\\Tests\\ParcelTest',
        parent: TEST_CASE,
      },
    ],
  },
];
