// Those of PHP's own functions that URLs and paths are built with.
import { posix } from 'node:path';
import { foldCase } from '../bytes.js';
import { arrayOf, isKnownText, itemsOf, textOf, UNKNOWN, type Value } from './values.js';

type PhpFunction = (...args: Value[]) => Value;

const onText =
  (change: (text: string, ...rest: Value[]) => Value): PhpFunction =>
  (text, ...rest) =>
    typeof text === 'string' ? change(text, ...rest) : undefined;

const trim = (isLeft: boolean, isRight: boolean) =>
  onText((text, characters = ' \t\r\n') => {
    let [start, end] = [0, text.length];
    while (isLeft && start < end && textOf(characters).includes(text.charAt(start))) start++;
    while (isRight && start < end && textOf(characters).includes(text.charAt(end - 1))) end--;
    return text.slice(start, end);
  });

const encode = onText((text) => text.replaceAll('/', '%2F'));

const sprintf = onText((format, ...values) => {
  let next = 0;
  return format.replace(/%(?:(\d+)\$)?([\d.]*[a-z%])/gi, (_, position: string | undefined, kind: string) => {
    if (kind === '%') return kind;
    const value = values[position ? Number(position) - 1 : next++];
    return kind === 's' || kind === 'd' ? textOf(value) : UNKNOWN;
  });
});

const implode: PhpFunction = (glue, items) =>
  items instanceof Map ? itemsOf(items).map(textOf).join(textOf(glue)) : undefined;

export const PHP_FUNCTIONS = new Map<string, PhpFunction>([
  ['trim', trim(true, true)],
  ['ltrim', trim(true, false)],
  ['rtrim', trim(false, true)],
  ['urlencode', encode],
  ['rawurlencode', encode],
  ['sprintf', sprintf],
  ['implode', implode],
  ['strtolower', onText(foldCase)],
  ['strtoupper', onText((text) => text.replace(/[a-z]+/g, (run) => run.toUpperCase()))],
  ['realpath', onText((path) => path)],
  [
    'dirname',
    onText((path, levels = '1') =>
      posix.join(path, '../'.repeat(Math.min(Number(textOf(levels)) || 1, 50)), '.'),
    ),
  ],
  ['array_keys', (items) => (items instanceof Map ? arrayOf([...items.keys()]) : undefined)],
  ['clone_', (object) => object],
  [
    'str_starts_with',
    onText((text, prefix) =>
      isKnownText(prefix) && isKnownText(text.slice(0, prefix.length)) ? text.startsWith(prefix) : undefined,
    ),
  ],
]);
