// Blade's templates and components, by the names that code and other templates give them.
import { type Bytes, foldCase, type Text, utf8Bytes } from '../../bytes.js';
import { callsInText } from '../../calls/calls-in-text.js';
import type { Code } from '../../calls/code.js';
import type { Trace } from '../../calls/trace.js';
import { matchesIn } from '../../php/text-search.js';
import type { Container } from '../../project/container.js';
import type { Source } from '../../project/source.js';
import { wordsOf } from '../../words.js';
import { ANY_REQUEST, type Trigger } from '../framework.js';

// A string, and whether more is joined to it.
const NAME = /['"](?:[\w-]+::)?([\w./-]+)(?:['"](\s*\.)?|([{$]))/g;
// The function or the key that stands before a string.
const TAKER = /(?<=(\w+)['"]?\s*(?:\(|=>?|:)\s*)/y;
const TAKES_VIEW =
  /view|layout|template|^(?:make|first|render|markdown|text|html|include\w*|extends|component|each)$/i;
const TAKES_OTHER_NAME = /route|^(?:__|trans\w*|lang|config|name|as|get|has)$/i;
const COMPONENT = /(?:<x[-:](?:[\w-]+::)?|<livewire:|@livewire\(\s*['"])([\w.-]+)/g;
const ECHO =
  /\{\{(?!--)[^]*?\}\}|\{!![^]*?!!\}|@php\b[^]*?@endphp|<\?[^]*?(?:\?>|$)|@\w+ ?\(.*(?:(?<=[[(,])\r?\n[^@<]*)?|\s:[\w:-]+="[^"]*"/g;

/** `orders.show`. A package's or a published view goes without its namespace. */
const viewNameOf = (path: Text): Bytes =>
  utf8Bytes(path.replace(/^(?:.*\/)?views\/(?:vendor\/[^/]+\/)?|\.blade\.php$/g, '').replaceAll('/', '.'));

/** Each view's name, and each beginning of one that ends with a dot. */
const viewNames = ({ project }: Code): Set<Bytes> =>
  new Set(
    project.templates.flatMap(({ path }) => (path.endsWith('.php') ? beginningsOf(viewNameOf(path)) : [])),
  );

const beginningsOf = (name: Bytes): Bytes[] => [
  name,
  ...Array.from(name.matchAll(/\./g), ({ index }) => name.slice(0, index + 1)),
];

export const signalOfView = (name: Bytes): Bytes => `view ${name.replace(/^.*::/, '').replaceAll('/', '.')}`;

export function viewsIn(text: Bytes, code: Code): Bytes[] {
  const known = code.once(viewNames);
  if (known.size === 0) return [];
  const signals = matchesIn(text, COMPONENT).map(([, name]) => `component ${name ?? ''}`);
  for (const [, name = ''] of matchesIn(text, /(?:<x-|['"])([a-z][\w-]*)::[a-z]/g))
    signals.push(`package ${name}`);
  for (const { 1: written = '', 2: joined, 3: interpolated, index } of matchesIn(text, NAME)) {
    const isPartial = joined !== undefined || interpolated !== undefined;
    const dotted = written.replaceAll('/', '.');
    const name = isPartial ? dotted.slice(0, dotted.lastIndexOf('.') + 1) : dotted;
    if (!known.has(name)) continue;
    TAKER.lastIndex = index;
    const before = TAKER.exec(text)?.[1] ?? '';
    if (TAKES_VIEW.test(before) || (!isPartial && name.includes('.') && !TAKES_OTHER_NAME.test(before)))
      signals.push(`view ${name}`);
  }
  return signals;
}

/** `name` may end with a `*`, as a view composer's does. */
export function triggersOfView(name: Bytes): Trigger[] {
  if (name.includes('*')) return [ANY_REQUEST];
  const view = signalOfView(name).slice('view '.length);
  const component = /^(?:components|livewire)\.(.+?)(?:\.index)?$/.exec(view)?.[1];
  return [
    ...beginningsOf(view).map((each): Trigger =>
      each === view
        ? { signal: `view ${view}`, kind: 'renders' }
        : { signal: `view ${each}`, kind: 'may call', words: [`view ${each}`] },
    ),
    ...(component ? [{ signal: `component ${component}`, kind: 'renders' as const }] : []),
  ];
}

export function triggersOfTemplate(path: Text, code: Code): Trigger[] {
  if (!path.endsWith('.php')) return [];
  const name = viewNameOf(path);
  // A component without a `render` has the view of its own name.
  const classes = /^(?:components|livewire)\./.test(name)
    ? code.resolver.classes.withShortName(wordsOf(name.replace(/^.*\./, '')).join(''))
    : [];
  const owners = classes.filter((each) => name.endsWith(`.${componentNameOf(each)}`));
  // A package's own templates, which are not here, may include the one that was published.
  const published = Array.from(path.matchAll(/views\/vendor\/([\w-]+)/g), ([, owner = '']): Trigger => ({
    signal: `package ${owner}`,
    kind: 'may call',
  }));
  return [
    ...triggersOfView(name),
    ...published,
    ...owners.map((signal): Trigger => ({ signal, kind: 'renders' })),
  ];
}

/** `order.line-item`, for `App\View\Components\Order\LineItem`. */
export const componentNameOf = ({ name }: Container): Bytes =>
  foldCase(
    name
      .replace(/^.*\\(?:Components|Livewire)\\/, '')
      .replace(/(?<=[a-z\d])(?=[A-Z])/g, '-')
      .replaceAll('\\', '.'),
  );

/** Only its PHP is read, and of that only the names. */
export const readTemplate = ({ path, text }: Source, code: Code): Trace | undefined =>
  path.endsWith('.php') ? callsInText(text.match(ECHO)?.join(';\n') ?? '', undefined, code) : undefined;
