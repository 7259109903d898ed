// A missing class is an error in a namespace of the project's, and unknown in anyone else's.
import { installed, lockOf, manifest, psr4 } from '../../support/composer.js';
import { runCore } from '../../support/core.js';
import { classFile, method, pest, pestFile, testClass } from '../../support/php-source.js';

const GONE = ['error orphan-link'];
const UNKNOWN = ['notice unverified-link'];

/** The link stands on the side opposite its target. */
function verdictOn(target, files) {
  const probe = /Test$/.test(target)
    ? { 'Probe.php': classFile('Probe', method('run', [`'${target}', 'testRuns'`])) }
    : { 'tests/ProbeTest.php': pestFile([pest('probes', `${target}::run`)]) };
  return runCore({ ...files, ...probe }, 'validate').verdicts;
}

const library = (name, map, type = 'library') => ({ name, type, autoload: psr4(map) });
const requiring = (...names) => ({ require: Object.fromEntries(names.map((name) => [name, '*'])) });

const PROJECTS = [
  {
    name: 'a Laravel app',
    files: {
      'composer.json': manifest(
        { 'App\\': 'app/', 'Database\\Factories\\': 'database/factories/' },
        { 'Tests\\': 'tests/' },
        requiring('laravel/framework', 'laravel/pint', 'acme/sloppy', 'acme/app-billing'),
      ),
      ...lockOf(
        library('laravel/framework', { 'Illuminate\\': 'src/Illuminate/' }),
        library(
          'laravel/pint',
          { 'App\\': 'app/', 'Database\\Factories\\': 'database/factories/' },
          'project',
        ),
        library('acme/sloppy', { 'App\\': 'app/', 'Tests\\': 'tests/', '': 'lib/' }),
        library('acme/app-billing', { 'App\\Billing\\': 'src/' }),
      ),
      'app/Models/Guest.php': classFile('App\\Models\\Guest'),
      '_ide_helper.php': '<?php namespace Illuminate\\Support\\Facades { class Cache {} }',
      'app/Overrides/Str.php': classFile('Illuminate\\Support\\Str'),
    },
    vendor: { 'laravel/pint/app/Actions/FixCode.php': classFile('App\\Actions\\FixCode', method('run')) },
    gone: [
      'App\\Models\\Room',
      'App\\Jobs\\Clean',
      'app\\models\\room',
      'App\\Actions\\FixCode',
      'App\\BillingReport',
      'Database\\Factories\\RoomFactory',
      'Tests\\Feature\\RoomTest',
    ],
    unknown: [
      'App\\Billing\\Invoice',
      'Illuminate\\Support\\Facades\\Gate',
      'Illuminate\\Support\\Arr',
      'Carbon\\Carbon',
    ],
  },
  {
    name: 'a Symfony bundle that its own dependency requires',
    files: {
      'composer.json': manifest(
        { 'Acme\\Maps\\': 'src/' },
        { 'Acme\\Maps\\Tests\\': 'tests/' },
        requiring('acme/core', 'acme/maps-google'),
      ),
      ...lockOf(
        library('acme/core', { 'Acme\\': 'src/' }),
        library('acme/maps-google', { 'Acme\\Maps\\Bridge\\Google\\': '' }),
      ),
      'src/Map.php': classFile('Acme\\Maps\\Map'),
    },
    gone: ['Acme\\Maps\\Pin', 'Acme\\Maps\\Bridge\\Leaflet', 'Acme\\Maps\\Tests\\PinTest'],
    unknown: ['Acme\\Kernel', 'Acme\\MapsExtra\\Pin', 'Acme\\Maps\\Bridge\\Google\\Renderer'],
  },
  {
    name: 'a Drupal site',
    files: {
      'composer.json': manifest(undefined, undefined, requiring('drupal/core', 'drupal/token')),
      ...lockOf(library('drupal/core', { 'Drupal\\Core\\': 'lib/Drupal/Core' }, 'drupal-core'), {
        name: 'drupal/token',
        type: 'drupal-module',
      }),
      'web/modules/custom/library/src/Form/LoanForm.php': classFile('Drupal\\library\\Form\\LoanForm'),
      'web/modules/custom/library/tests/src/Kernel/LoanTest.php': testClass(
        'Drupal\\Tests\\library\\Kernel\\LoanTest',
      ),
      'web/modules/custom/events/src/Calendar.php': classFile('Drupal\\events\\Calendar'),
    },
    gone: [
      'Drupal\\library\\Form\\FineForm',
      'Drupal\\library\\Plugin\\Block\\Hours',
      'Drupal\\Tests\\library\\Unit\\FineTest',
      'Drupal\\Tests\\events\\Unit\\CalendarTest',
    ],
    unknown: [
      'Drupal\\Core\\Url',
      'Drupal\\node\\Entity\\Node',
      'Drupal\\token\\Token',
      'Drupal\\Tests\\node\\Kernel\\NodeTest',
      'Drupal\\library_extra\\Shelf',
    ],
  },
  {
    name: 'a Magento shop',
    files: {
      'composer.json': JSON.stringify({
        ...requiring('magento/framework', 'acme/module-feed'),
        autoload: { 'psr-0': { '': ['app/code/', 'generated/code/'] } },
      }),
      ...lockOf(
        library('magento/framework', { 'Magento\\Framework\\': '' }, 'magento2-library'),
        library('acme/module-feed', { 'Acme\\Feed\\': '' }, 'magento2-module'),
      ),
      'app/code/Acme/Gift/Model/Wrap.php': classFile('Acme\\Gift\\Model\\Wrap'),
      'app/code/Acme/Gift/Test/Unit/WrapTest.php': testClass('Acme\\Gift\\Test\\Unit\\WrapTest'),
    },
    gone: [
      'Acme\\Gift\\Model\\Card',
      'Acme\\Gift\\Observer\\AddCard',
      'Acme\\Gift\\Test\\Unit\\Model\\CardTest',
    ],
    unknown: ['Acme\\Feed\\Model\\Export', 'Magento\\Framework\\DataObject', 'Magento\\Sales\\Model\\Order'],
  },
  {
    name: 'a class-map project',
    files: {
      'composer.json': JSON.stringify({
        ...requiring('clinic/sdk', 'twig/twig'),
        autoload: { classmap: ['includes/'] },
      }),
      ...lockOf(library('clinic/sdk', { 'Clinic\\Sdk\\': 'src/' }), {
        name: 'twig/twig',
        autoload: { 'psr-0': { Twig_: 'lib/' } },
      }),
      'includes/class-visit.php': classFile('Clinic\\Visit'),
      'includes/rota/class-shift.php': classFile('Clinic\\Rota\\Shift'),
      'includes/polyfills/normalizer.php': classFile('Symfony\\Polyfill\\Normalizer'),
    },
    gone: ['Clinic\\Patient', 'Clinic\\Rota\\Holiday', 'Clinic\\Billing\\Claim', 'Clinic_Legacy_Form'],
    unknown: ['Clinic\\Sdk\\Client', 'Twig_Environment', 'ArrayObject', 'Symfony\\Component\\Yaml\\Yaml'],
  },
];

describe.each(PROJECTS)('in $name', ({ files, vendor, gone, unknown }) => {
  const verdicts = (target) => ({
    withoutVendor: verdictOn(target, files),
    withVendor: verdictOn(target, installed(files, vendor)),
  });

  test.each(gone)('a missing %s is an error', (target) => {
    expect(verdicts(target)).toEqual({ withoutVendor: GONE, withVendor: GONE });
  });

  test.each(unknown)('%s is unknown', (target) => {
    expect(verdicts(target)).toEqual({ withoutVendor: UNKNOWN, withVendor: UNKNOWN });
  });
});

test("an installed tool's class in Composer's optimised class map does not stand in for a deleted one", () => {
  const files = installed(lockOf(library('laravel/pint', { 'App\\': 'app/' }, 'project')), {
    'laravel/pint/app/Providers/AppServiceProvider.php': classFile(
      'App\\Providers\\AppServiceProvider',
      method('run'),
    ),
    'composer/autoload_classmap.php': String.raw`<?php return array(
    'App\\Providers\\AppServiceProvider' => $vendorDir . '/laravel/pint/app/Providers/AppServiceProvider.php',
);`,
  });
  expect(verdictOn('App\\Providers\\AppServiceProvider', files)).toEqual(GONE);
});

test("a path repository in the lock is the project's own", () => {
  const files = {
    ...lockOf({
      ...library('acme/blog', { 'App\\Blog\\': 'src/' }),
      dist: { type: 'path', url: 'modules/blog' },
    }),
    'modules/blog/composer.json': manifest({ 'App\\Blog\\': 'src/' }),
  };
  expect(verdictOn('App\\Blog\\Post', files)).toEqual(GONE);
});

test('without a lock, a required package may have the namespace that its name suggests', () => {
  const files = { 'composer.json': manifest({ 'Acme\\': 'src/' }, undefined, requiring('acme/pay-kit')) };
  expect(verdictOn('Acme\\PayKit\\Card', files)).toEqual(UNKNOWN);
  expect(verdictOn('Acme\\Orders\\Order', files)).toEqual(GONE);
});

test("a fixture's composer.json gives the project no namespace", () => {
  expect(
    verdictOn('Monolog\\Logger', { 'tests/Fixtures/log/composer.json': manifest({ 'Monolog\\': 'src/' }) }),
  ).toEqual(UNKNOWN);
});
