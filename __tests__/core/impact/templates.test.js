// From a changed template to the tests that render it, and from a method to the templates that call it.
import { appClass, laravel } from '../../support/application.js';
import { affected, spec } from '../../support/impact.js';

const VIEWS = 'resources/views';
const BYSTANDER = { ...appClass('Zoo', ['open']), ...spec('Zoo', '(new App\\Zoo)->open();') };

/** The test files without their reasons. */
function found(files) {
  const { tests, untested } = affected({ ...BYSTANDER, ...files });
  return { tests: tests.map((line) => line.replace(/:.*/, '')), untested };
}
const PAGE_ALONE = { tests: ['Page'], untested: [] };

describe('Blade', () => {
  const page = (text, code = "return view('orders.index');") => ({
    ...laravel("Route::get('orders', @index);"),
    ...appClass('Http\\OrderController', [`public function index() { ${code} }`]),
    ...spec('Page', "$this->get('/orders');"),
    [`${VIEWS}/orders/index.blade.php`]: text,
  });

  test('a view leads to the request that shows it', () => {
    expect(found(page('111'))).toEqual(PAGE_ALONE);
  });

  test('a test that renders the view says so', () => {
    const files = { [`${VIEWS}/bill.blade.php`]: '111', ...spec('Bill', "$this->view('bill');") };
    expect(affected(files).tests).toEqual([expect.stringMatching(/^Bill: renders .*bill/)]);
  });

  test.each([
    ["@include('orders.row')", 'orders/row'],
    ["@extends('layout')", 'layout'],
    ["@include('orders.states.'.$state)", 'orders/states/paid'],
    ['<x-forms.button />', 'components/forms/button'],
    ['<x-card />', 'components/card/index'],
    ["@include('shop::row')", 'vendor/shop/row'],
  ])('%s leads to %s', (text, view) => {
    expect(found({ ...page(text), [`${VIEWS}/${view}.blade.php`]: '111' })).toEqual(PAGE_ALONE);
  });

  test('views that include each other', () => {
    const row = { [`${VIEWS}/orders/row.blade.php`]: "111 @include('orders.index')" };
    expect(found({ ...page("@include('orders.row')"), ...row })).toEqual(PAGE_ALONE);
  });

  test("a route's name is not that of a view", () => {
    const file = `${VIEWS}/orders/edit.blade.php`;
    expect(found({ ...page("{{ route('orders.edit') }}"), [file]: '111' })).toEqual({
      tests: [],
      untested: [file],
    });
  });

  test.each([
    ['{{ $order->grandTotal() }}', ['Page']],
    ['@if ($order->grandTotal() > 1) @endif', ['Page']],
    ['{{-- $order->grandTotal() --}}', []],
  ])('a changed method, and a view with %s', (text, tests) => {
    const order = appClass('Order', ['public function grandTotal() { return 111; }']);
    expect(found({ ...page(text), ...order }).tests).toEqual(tests);
  });

  test.each([`${VIEWS}/vendor/mail/html/header.blade.php`, 'lang/vendor/shop/en/cart.php'])(
    '%s is named, although it is in a folder called vendor',
    (file) => {
      expect(found({ [file]: '<?php return 111;' })).toEqual({ tests: [], untested: [file] });
    },
  );
});

describe('Twig', () => {
  const page = (text) => ({
    ...appClass('Shelf', ["public function show() { return $this->render('shelf/show.html.twig'); }"]),
    ...spec('Page', '(new App\\Shelf)->show();'),
    'templates/shelf/show.html.twig': text,
  });

  test('a template leads to the test of the method that renders it', () => {
    expect(found(page('111'))).toEqual(PAGE_ALONE);
  });

  test.each([
    ["{% extends 'base.html.twig' %}", 'base.html.twig'],
    ["{{ include('shelf/_row.html.twig') }}", 'shelf/_row.html.twig'],
    ["{% include '@Shop/row.html.twig' %}", 'bundles/ShopBundle/row.html.twig'],
  ])('%s leads to %s', (text, template) => {
    expect(found({ ...page(text), [`templates/${template}`]: '111' })).toEqual(PAGE_ALONE);
  });

  test.each([
    ['{{ book.pageCount }}', ['Page']],
    ['<p>book.pageCount</p>', []],
  ])('a changed getter, and a template with %s', (text, tests) => {
    const book = appClass('Book', ['public function getPageCount() { return 111; }']);
    expect(found({ ...page(text), ...book }).tests).toEqual(tests);
  });

  test("an extension's method is run by its filter", () => {
    const extension = appClass('Twig\\PriceExtension', [
      "public function getFilters() { return [new TwigFilter('euros', [$this, 'format'])]; }",
      'public function format() { return 111; }',
    ]);
    expect(found({ ...page('{{ 5|euros }}'), ...extension })).toEqual(PAGE_ALONE);
  });
});
