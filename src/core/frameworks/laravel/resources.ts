// The routes that one `Route::resource()`, `apiResource()` or `singleton()` stands for.
import type { Bytes } from '../../bytes.js';
import { type ArrayValue, knownTextsIn, textOf } from '../../calls/values.js';
import { singularOf } from '../../words.js';

const ACTIONS = [
  { method: 'index', verbs: ['GET'], isForOne: false, tail: '' },
  { method: 'create', verbs: ['GET'], isForOne: false, tail: 'create' },
  { method: 'store', verbs: ['POST'], isForOne: false, tail: '' },
  { method: 'show', verbs: ['GET'], isForOne: true, tail: '' },
  { method: 'edit', verbs: ['GET'], isForOne: true, tail: 'edit' },
  { method: 'update', verbs: ['PUT', 'PATCH'], isForOne: true, tail: '' },
  { method: 'destroy', verbs: ['DELETE'], isForOne: true, tail: '' },
];

/** `kind` is the call's name in lower case, and `resource` is such as `photos.comments` or `admin/photos`. `words` translate `create` and `edit`. */
export function resourceRoutes(kind: string, resource: Bytes, options: ArrayValue, words: ArrayValue) {
  const cut = resource.lastIndexOf('/') + 1;
  const segments = resource.slice(cut).split('.');
  const last = segments.at(-1) ?? '';
  const [names, parameters] = [options.get('names'), options.get('parameters')];
  const parameterOf = (segment: Bytes) =>
    `{${textOf((parameters instanceof Map ? parameters.get(segment) : undefined) ?? singularOf(segment)).replaceAll('-', '_')}}`;
  const isSingleton = kind.endsWith('singleton');
  const singletonActions = options.has('creatable')
    ? /^(?!index)/
    : options.has('destroyable')
      ? /show|edit|update|destroy/
      : /show|edit|update/;

  return ACTIONS.filter(
    ({ method, tail }) =>
      (!isSingleton || singletonActions.test(method)) &&
      (options.has('only')
        ? knownTextsIn(options.get('only')).includes(method)
        : !(kind.startsWith('api') && tail)) &&
      !knownTextsIn(options.get('except')).includes(method),
  ).map(({ method, verbs, isForOne, tail }) => {
    const isShallow = isForOne && options.get('shallow') === true;
    const parents = isShallow
      ? []
      : segments.slice(0, -1).flatMap((segment) => [segment, parameterOf(segment)]);
    const base = typeof names === 'string' ? names : isShallow ? last : segments.join('.');
    const standard = [...knownTextsIn(options.get('as')), base, method].join('.');
    return {
      method,
      verbs,
      path: [
        resource.slice(0, cut),
        ...parents,
        last,
        isForOne && !isSingleton ? parameterOf(last) : '',
        words.has(tail) ? textOf(words.get(tail)) : tail,
      ].join('/'),
      name: textOf((names instanceof Map ? names.get(method) : undefined) ?? standard),
    };
  });
}
