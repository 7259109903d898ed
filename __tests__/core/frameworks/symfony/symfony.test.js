import { appClass, discovered, inTests, reachedIn } from '../../../support/application.js';
import { times } from '../../../support/php-source.js';

const WEB = 'extends \\Symfony\\Bundle\\FrameworkBundle\\Test\\WebTestCase';
const USE = 'use Symfony\\Component\\Routing\\Attribute\\Route;\n';
const IMPORT = 'app:\n  resource: ../src/Controller/\n  type: attribute\n';

const action = (name, args, parameters = '') =>
  `#[Route(${args})]\n    public function ${name}(${parameters}) {}`;
const controller = (members, lead = '', options = {}) =>
  appClass('Controller\\BookController', members, { lead: USE + lead, ...options });
const browsing = (body, header = WEB) =>
  inTests(
    'BookControllerTest',
    `public function testWorks() { $client = static::createClient(); ${body} }`,
    header,
  );
const sending = (request) => browsing(`$client->request('${request.replace(' ', "', '")}');`);
const LIST = controller([action('list', "'/books', name: 'books'"), 'show', '__invoke']);
const app = (files, yaml = IMPORT) => ({ 'config/routes.yaml': yaml, ...files });

describe('attributes', () => {
  const [SHOW, FIND] = [action('show', "'/books/{id}'"), action('find', "'/books/find'")];
  const BY_VERB = [
    action('list', "'/books', methods: 'GET'"),
    action('add', "'/books', methods: [\\Symfony\\Component\\HttpFoundation\\Request::METHOD_POST]"),
  ];

  test.each([
    ['a path by position', [FIND], 'GET /books/find', 'find'],
    ['a path by name', [action('list', "name: 'a', path: '/books'")], 'PUT /books', 'list'],
    [
      'a path from a constant',
      ["const PATH = '/books';", action('list', "self::PATH.'/all'")],
      'GET /books/all',
      'list',
    ],
    [
      'a path for each locale',
      [action('list', "['en' => '/books', 'nl' => '/boeken']")],
      'GET /boeken',
      'list',
    ],
    ['two routes on one method', [`#[Route('/all')]\n${action('list', "'/books'")}`], 'GET /all', 'list'],
    [
      'arguments too long to follow give no route, as the rest may restrict it',
      [action('list', `'/books', defaults: [${'1,'.repeat(100_000)}], methods: 'POST'`)],
      'GET /books',
      '',
    ],
    ['the verb picks the method', BY_VERB, 'POST /books', 'add'],
    ['a verb without a route', BY_VERB, 'PUT /books', ''],
    ['the first that fits wins', [SHOW, FIND], 'GET /books/find', 'show'],
    [
      'a priority comes before the order',
      [SHOW, action('find', "'/books/find', priority: 2")],
      'GET /books/find',
      'find',
    ],
    [
      'requirements',
      [action('show', "'/books/{id}', requirements: ['id' => '\\d+']"), FIND],
      'GET /books/find',
      'find',
    ],
    ['a requirement in the path', [action('show', "'/books/{id<\\d+>}'"), FIND], 'GET /books/find', 'find'],
    [
      'a requirement from the container',
      [action('show', "'/books/{id}', requirements: ['id' => '%app.ids%']")],
      'GET /books/1',
      'show',
    ],
    ['a mapped parameter', [action('show', "'/books/{slug:book}'")], 'GET /books/emma', 'show'],
    ['a default in the path', [action('list', "'/books/{page?1}'")], 'GET /books', 'list'],
    [
      'a default among the options',
      [action('list', "'/books/{page}', defaults: ['page' => 1]")],
      'GET /books',
      'list',
    ],
    [
      'a default of the parameter',
      [action('list', "'/books/{page}'", 'int $page = 1')],
      'GET /books',
      'list',
    ],
    ['no default', [action('list', "'/books/{page}'", 'int $page')], 'GET /books', ''],
    [
      'a later route of the same name replaces the earlier',
      [action('list', "'/books', 'a'"), action('find', "'/find', 'a'")],
      'GET /books',
      '',
    ],
    [
      'a route for another host is passed over',
      [action('find', "'/books', host: 'm.example'"), action('list', "'/books'")],
      'GET /books',
      'list',
    ],
    [
      "FOSRestBundle's verbs",
      [
        "#[\\FOS\\RestBundle\\Controller\\Annotations\\Get('/books')] function list() {}",
        "#[\\FOS\\RestBundle\\Controller\\Annotations\\Post('/books')] function add() {}",
      ],
      'POST /books',
      'add',
    ],
    ['an attribute of another library', ["#[\\Other\\Route('/books')] function list() {}"], 'GET /books', ''],
  ])('%s', (_, members, request, method) => {
    expect(reachedIn(app({ ...controller(members), ...sending(request) }))).toBe(method);
  });

  test.each([
    [
      'a closing slash tells two routes apart',
      [action('list', "'/books'"), action('find', "'/books/'")],
      'GET /books/',
      'find',
    ],
    [
      "one of Symfony's own requirements",
      [
        action(
          'show',
          "'/books/{id}', requirements: ['id' => \\Symfony\\Component\\Routing\\Requirement\\Requirement::DIGITS]",
        ),
        FIND,
      ],
      'GET /books/find',
      'find',
    ],
    [
      'a route for another environment is passed over',
      [action('find', "'/books', env: 'dev'"), action('list', "'/books'")],
      'GET /books',
      'list',
    ],
    [
      'a condition leaves the route open',
      [action('find', "'/books', condition: 'request.isXmlHttpRequest()'"), action('list', "'/books'")],
      'GET /books',
      '',
    ],
  ])('%s', (_, members, request, method) => {
    expect(reachedIn(app({ ...controller(members), ...sending(request) }))).toBe(method);
  });

  test.each([
    ['is a prefix', [action('list', "'/all'")], 'GET /books/all', 'list'],
    ['is required', [action('list', "'/all'")], 'GET /all', ''],
    ['is the whole path of a method without one', [action('list', "name: 'a'")], 'GET /books', 'list'],
    ['is the route of __invoke', ['__invoke'], 'GET /books', '__invoke'],
    ['is not that, once a method has a route', ['__invoke', action('list', "'/all'")], 'GET /books', ''],
  ])('one on the class %s', (_, members, request, method) => {
    expect(reachedIn(app({ ...controller(members, "#[Route('/books')]"), ...sending(request) }))).toBe(
      method,
    );
  });

  test('the verbs of the class add to those of the method', () => {
    const files = controller([action('add', "'/books', methods: ['POST']")], "#[Route(methods: ['PUT'])]");
    expect(reachedIn(app({ ...files, ...sending('PUT /books') }))).toBe('add');
  });

  test('a controller that cannot be read costs only its own routes', () => {
    const broken = {
      'src/Controller/Broken.php': `<?php ${USE} class Broken { #[Route('/a')] function a() {`,
    };
    expect(discovered(app({ ...LIST, ...broken, ...sending('GET /books') }))).toMatchObject({
      links: [{ reason: 'requests GET /books' }],
      unreadRouteFiles: [{ file: 'src/Controller/Broken.php' }],
    });
  });

  test('an abstract controller has routes only through its children', () => {
    const parent = controller([action('list', "'/all'")], '', { keyword: 'abstract class' });
    const child = appClass('Controller\\NovelController', [], {
      header: 'extends BookController',
      lead: `${USE}#[Route('/novels')]`,
    });
    expect(
      ['/novels/all', '/all'].map((url) => reachedIn(app({ ...parent, ...child, ...sending(`GET ${url}`) }))),
    ).toEqual(['list', '']);
  });
});

describe('YAML', () => {
  const SHOW = 'App\\Controller\\BookController::show';
  test.each([
    ['a prefix', `${IMPORT}  prefix: /{_locale}`, 'GET /en/books', 'list'],
    ['old Mac line ends', `# Routes\n${IMPORT}`.replaceAll('\n', '\r'), 'GET /books', 'list'],
    ['a prefix is required', `${IMPORT}  prefix: /shop`, 'GET /books', ''],
    ['a prefix for each locale', `${IMPORT}  prefix: { en: '', nl: /nl }`, 'GET /nl/books', 'list'],
    [
      "an import's requirements",
      `${IMPORT}  prefix: /{_locale}\n  requirements: { _locale: en|nl }`,
      'GET /fr/books',
      '',
    ],
    [
      'a path and a namespace',
      'app: { resource: { path: ../src/Controller/, namespace: App\\Controller } }',
      'GET /books',
      'list',
    ],
    ['a pattern of files', "app: { resource: '../src/**/*Controller.php' }", 'GET /books', 'list'],
    ['all controllers', 'app: { resource: routing.controllers }', 'GET /books', 'list'],
    ['a folder that is not imported', 'app: { resource: ../src/Other/ }', 'GET /books', ''],
    ["a bundle's routes", "app: { resource: '@Shop/../../src/Controller/' }", 'GET /books', ''],
    ['a controller', `a: { path: /a, controller: ${SHOW} }`, 'GET /a', 'show'],
    [
      'a controller among the defaults',
      `a: { path: /a, defaults: { _controller: ${SHOW} } }`,
      'GET /a',
      'show',
    ],
    [
      'an invokable controller',
      'a: { path: /a, controller: App\\Controller\\BookController }',
      'GET /a',
      '__invoke',
    ],
    ['verbs in one string', `a: { path: /a, controller: ${SHOW}, methods: GET|PUT }`, 'PUT /a', 'show'],
    ['a merged anchor', `a: &a { path: /a, controller: ${SHOW} }\nb: { <<: *a, path: /b }`, 'GET /b', 'show'],
    ['routes for tests', `when@test:\n  a: { path: /a, controller: ${SHOW} }`, 'GET /a', 'show'],
    ['routes for development', `when@dev:\n  a: { path: /a, controller: ${SHOW} }`, 'GET /a', ''],
    [
      'an earlier route without a method of the project',
      `a: { path: /books, controller: shop.list }\n${IMPORT}`,
      'GET /books',
      '',
    ],
    ['an anchor that holds itself', `a: &a { path: /a, controller: ${SHOW}, options: *a }`, 'GET /a', 'show'],
    ['entries that are no routes', `a: 1\nb: ~\nc: { resource: 2 }\n${IMPORT}`, 'GET /books', 'list'],
  ])('%s', (_, yaml, request, method) => {
    expect(reachedIn(app({ ...LIST, ...sending(request) }, yaml))).toBe(method);
  });

  test.each([
    [
      'a file that the import excludes',
      `${IMPORT}  exclude: ../src/Controller/BookController.php`,
      'GET /books',
      '',
    ],
  ])('%s', (_, yaml, request, method) => {
    expect(reachedIn(app({ ...LIST, ...sending(request) }, yaml))).toBe(method);
  });

  test('config/routes/ is read before routes.yaml', () => {
    const first = { 'config/routes/a.yml': `a: { path: /books, controller: ${SHOW} }` };
    expect(reachedIn(app({ ...LIST, ...first, ...sending('GET /books') }))).toBe('show');
  });

  test('prefixes add up through files, which may import each other', () => {
    const inner = { 'config/shop.yaml': `back: { resource: routes.yaml }\n${IMPORT}  prefix: /b` };
    expect(
      reachedIn(
        app({ ...LIST, ...inner, ...sending('GET /a/b/books') }, 'a: { resource: shop.yaml, prefix: /a }'),
      ),
    ).toBe('list');
  });

  test('imports that double at each step end', () => {
    const steps = times(30, (n) => [
      `config/${n}.yaml`,
      `a: { resource: ${n + 1}.yaml }\nb: { resource: ${n + 1}.yaml }`,
    ]);
    const files = { ...LIST, ...Object.fromEntries(steps), ...sending('GET /books') };
    expect(reachedIn(app(files, `${IMPORT}more: { resource: 0.yaml }`))).toBe('list');
  });

  test.each([
    ['is missing', null],
    ['is not YAML', 'a: [1\nb: {'],
    ['holds only a word', 'routes'],
  ])('a file that %s costs only its own routes', (_, text) => {
    const files = { ...LIST, 'config/bad.yaml': text, ...sending('GET /books') };
    expect(discovered(app(files, `bad: { resource: bad.yaml }\n${IMPORT}`))).toMatchObject({
      links: [{ reason: 'requests GET /books' }],
      unreadRouteFiles: [{ file: 'config/bad.yaml', why: expect.stringMatching(/^.+$/) }],
    });
  });
});

describe('requests', () => {
  const GET = "$client->request('GET', '/books');";
  test.each([
    ['jsonRequest()', "$client->jsonRequest('POST', '/books');", 'list'],
    ['xmlHttpRequest()', "$client->xmlHttpRequest('GET', '/books');", 'list'],
    ['named arguments', "$client->request(uri: '/books', method: 'GET');", 'list'],
    ["the router's generate()", "$client->request('GET', $router->generate('books'));", 'list'],
    ['a form that is submitted', `${GET} $client->submitForm('Save');`, ''],
    ['a link that is clicked', `${GET} $client->clickLink('Next');`, ''],
    ['a redirect to the login', `${GET} self::assertResponseRedirects('http://localhost/en/login');`, ''],
    ['a 401', `${GET} self::assertResponseStatusCodeSame(Response::HTTP_UNAUTHORIZED);`, ''],
    ['a 405', `${GET} self::assertSame(405, $client->getResponse()->getStatusCode());`, ''],
    ['a 403', `${GET} self::assertResponseStatusCodeSame(403);`, 'list'],
  ])('%s', (_, body, method) => {
    expect(reachedIn(app({ ...LIST, ...browsing(body) }))).toBe(method);
  });

  test.each([
    [
      'a redirect to the login that is checked with isRedirect()',
      `${GET} self::assertTrue($client->getResponse()->isRedirect('/login'));`,
      '',
    ],
  ])('%s', (_, body, method) => {
    expect(reachedIn(app({ ...LIST, ...browsing(body) }))).toBe(method);
  });

  test.each([
    [
      "the import's, the class's and its own",
      "'/books', name: 'list'",
      "#[Route(name: 'book_')]",
      '  name_prefix: shop_',
      'shop_book_list',
    ],
  ])("a route's name is %s", (_, args, lead, option, name) => {
    const files = {
      ...controller([action('list', args)], lead),
      ...browsing(`$client->request('GET', $router->generate('${name}'));`),
    };
    expect(reachedIn(app(files, IMPORT + option))).toBe('list');
  });

  test.each([['the one that Symfony makes up', "'/books'", '', '', 'app_book_list']])(
    "a route's name is %s",
    (_, args, lead, option, name) => {
      const files = {
        ...controller([action('list', args)], lead),
        ...browsing(`$client->request('GET', $router->generate('${name}'));`),
      };
      expect(reachedIn(app(files, IMPORT + option))).toBe('list');
    },
  );

  test('request() outside a web test is that of an HTTP client', () => {
    expect(reachedIn(app({ ...LIST, ...browsing(GET, 'extends \\PHPUnit\\Framework\\TestCase') }))).toBe('');
  });

  test("a parent's helper adds its prefix and its default verb", () => {
    const parent = inTests(
      'Browser',
      "function visit($client, $url, $verb = 'GET') { $client->request($verb, '/en/'.ltrim($url, '/')); }",
      WEB,
      'abstract class',
    );
    const files = { ...LIST, ...parent, ...browsing("$this->visit($client, '/books');", 'extends Browser') };
    expect(reachedIn(app(files, `${IMPORT}  prefix: /{_locale}`))).toBe('list');
  });
});
