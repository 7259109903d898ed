// Routes that depend on a Symfony application's configuration.
import { appClass, inTests, reachedIn } from '../../../support/application.js';

const route = (action, path, more = '') =>
  `${action}:\n  path: '${path}'\n  controller: App\\BookController::${action}\n${more}`;
const router = (file) => `framework:\n  router:\n    resource: '${file}'\n`;
const parameter = (value) => `parameters:\n  shelf: ${value}\n`;

const reach = (files, url, server = '[]') =>
  reachedIn({
    ...appClass('BookController', ['list', 'find', 'show']),
    ...inTests(
      'BookControllerTest',
      `public function testWorks() { static::createClient()->request('GET', '${url}', [], [], ${server}); }`,
      'extends \\Symfony\\Bundle\\FrameworkBundle\\Test\\WebTestCase',
    ),
    ...files,
  });

describe('framework.router.resource', () => {
  test.each([
    ['config/packages/routing.yaml', '%kernel.project_dir%/config/web.yaml', 'config/web.yaml'],
    ['app/config/config.yml', '%kernel.root_dir%/config/routing.yml', 'app/config/routing.yml'],
  ])('in %s takes the place of routes.yaml', (setting, value, file) => {
    const files = {
      [setting]: router(value),
      [file]: route('list', '/books'),
      'config/routes.yaml': route('find', '/books'),
    };
    expect(reach(files, '/books')).toBe('list');
  });

  test.each([
    ['test', 'find'],
    ['dev', 'list'],
  ])('is set again for the environment "%s"', (environment, method) => {
    const files = {
      'config/services.yaml': router('%kernel.project_dir%/config/web.yaml'),
      [`config/services_${environment}.yaml`]: router('%kernel.project_dir%/config/other.yaml'),
      'config/web.yaml': route('list', '/books'),
      'config/other.yaml': route('find', '/books'),
    };
    expect(reach(files, '/books')).toBe(method);
  });
});

describe('a parameter', () => {
  const ROUTES = { 'config/routes.yaml': route('find', '/books/%shelf%') + route('show', '/books/{id}') };

  test.each([
    ['is filled in', { 'config/services.yaml': parameter('new') }, 'find'],
    ['has another value', { 'config/services.yaml': parameter('old') }, 'show'],
    [
      'has a value for tests in when@test',
      { 'config/services.yaml': `${parameter('old')}when@test:\n  parameters:\n    shelf: new\n` },
      'find',
    ],
    [
      'has a value for tests in an earlier file',
      { 'config/packages/test/shop.yaml': parameter('new'), 'config/services.yaml': parameter('old') },
      'find',
    ],
    ['is not declared', {}, ''],
    ['comes from the environment', { 'config/services.yaml': parameter("'%env(SHELF)%'") }, ''],
    ['is in a broken file', { 'config/services.yaml': parameter('[new') }, ''],
  ])('in a path %s', (_, files, method) => {
    expect(reach({ ...ROUTES, ...files }, '/books/new')).toBe(method);
  });

  test.each([
    ['is that of the request', parameter('staff.example'), 'find'],
    ['is another', parameter('shop.example'), 'list'],
    ['is not known', '', ''],
  ])('for a host %s', (_, services, method) => {
    const files = {
      'config/services.yaml': services,
      'config/routes.yaml': route('find', '/books', "  host: '%shelf%'\n") + route('list', '/books'),
    };
    expect(reach(files, '/books', "['HTTP_HOST' => 'staff.example']")).toBe(method);
  });
});

test("the kernel's own imports are read", () => {
  const imports = "function configureRoutes($routes) { $routes->import('../config/{shop}/*.yaml'); }";
  const files = { 'config/shop/books.yaml': route('list', '/books') };
  expect(reach(files, '/books')).toBe('');
  expect(reach({ ...files, ...appClass('Kernel', [imports]) }, '/books')).toBe('list');
});
