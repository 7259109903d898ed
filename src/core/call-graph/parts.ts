// A file as the pieces that can change one by one, and that other code can name.
import { type Bytes, decodeForDisplay, foldCase, type Text } from '../bytes.js';
import type { Body } from '../calls/code.js';
import type { Route } from '../frameworks/route.js';
import { cached } from '../multimap.js';
import { attributesOf } from '../php/declarations.js';
import { ATTRIBUTE_NAMES, shortName } from '../php/names.js';
import type { ClassLike, Method, Span } from '../php/outline.js';
import { chainSyntaxOf } from '../php/read-pest.js';
import { Scanner } from '../php/scanner.js';
import { skipHtml } from '../php/skip.js';
import { unquote } from '../php/strings.js';
import { tokensOf } from '../php/tokens.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import { isTemplate } from '../project/file-set.js';
import { Source } from '../project/source.js';
import { isRunnableTest, obeyedTagsOf, ROLE_OF_CALL } from '../project/test-methods.js';

export interface Part {
  /** `class` is what a class has outside its members, and `file` is what a file has outside everything else. */
  kind:
    | 'method'
    | 'test'
    | 'constant'
    | 'property'
    | 'class'
    | 'function'
    | 'dataset'
    | 'hook'
    | 'file'
    | 'template'
    | 'route';
  /** What other code calls it. Empty if nothing does. */
  name: Bytes;
  source: Source;
  container: Container | undefined;
  span: Span;
  endpoint?: Endpoint | undefined;
  route?: Route | undefined;
  /** Only for what can be followed. */
  body?: Body | undefined;
  /** Its code, without links. */
  tokens: () => Bytes[];
}

/** All have the same properties, and so have their spans, which makes them quicker to read. */
const newPart = ({ kind, name, source, container, span, endpoint, route, body, tokens }: Part): Part => ({
  kind,
  name,
  source,
  container,
  span: { start: span.start, end: span.end },
  endpoint,
  route,
  body,
  tokens,
});

const LINK_ATTRIBUTES: string[] = Object.values(ATTRIBUTE_NAMES);
// Doctrine's kind, such as `@ORM\Column(...)`, which goes on until a plain tag or the docblock's end.
const ANNOTATION = /^[ \t/*]*@\\?[A-Z](?:[a-z]|\w*\\)[^]*?(?=^[ \t*]*@[a-z]|\*\/)/gm;

// Two commits share a file that is the same in both, but each has containers of its own for it.
const knownParts = new WeakMap<Project, Map<Source, Part[]>>();

/** The same for a part in two commits, even if its class has moved to another file. */
export function keyOf({ kind, name, container, source }: Part): string {
  return `${kind} ${container?.declared ? foldCase(container.name) : source.path} ${kind === 'method' ? foldCase(name) : name}`;
}

/** `Cart::add`. */
export function labelOfPart({ kind, name, container, source }: Part): Text {
  if (kind === 'file' || kind === 'template' || kind === 'route') return source.path;
  const owner = container && kind !== 'class' ? `${shortName(container.name)}::` : '';
  return decodeForDisplay(`${owner}${kind === 'property' ? '$' : ''}${name}`);
}

/** Without its members, for a class, and empty for a file. */
export function textOfPart({ kind, source, span, container }: Part): Bytes {
  const end = kind === 'class' ? (container?.declared?.start ?? 0) : kind === 'file' ? 0 : span.end;
  return source.text.slice(span.start, end);
}

export const isTestPart = ({ source, endpoint }: Part): boolean =>
  source.side === 'test' && !!endpoint && isRunnableTest(endpoint);

const byEndpoint = new WeakMap<Endpoint, Part>();

export function partOf(project: Project, endpoint: Endpoint): Part {
  if (!byEndpoint.has(endpoint)) partsOf(project, endpoint.container.source);
  return byEndpoint.get(endpoint) ?? memberPartOf(endpoint);
}

const wholeFile = (kind: Part['kind'], source: Source, route?: Route): Part =>
  newPart({
    route,
    kind,
    name: '',
    source,
    container: undefined,
    span: { start: 0, end: source.text.length },
    tokens: () => [source.text],
  });

export const partOfRoute = (route: Route): Part =>
  wholeFile('route', new Source(route.file, 'production', true, () => ''), route);

export const partsOf = (project: Project, source: Source): Part[] =>
  cached(
    cached(knownParts, project, () => new Map<Source, Part[]>()),
    source,
    () => (isTemplate(source.path) ? [wholeFile('template', source)] : readParts(project, source)),
  );

function readParts(project: Project, source: Source): Part[] {
  const containers = project.containersIn(source);
  const { text, outline } = source;
  const pestFile = containers.find(({ declared }) => !declared);
  const all: Part[] = [];
  const add = (part: Part) => all.push(newPart(part));
  for (const container of containers) {
    for (const endpoint of container.endpoints) all.push(byEndpoint.get(endpoint) ?? memberPartOf(endpoint));
    classPartsOf(container).forEach(add);
  }
  for (const node of outline.functions) {
    const body = { source, container: undefined, node };
    add({
      kind: 'function',
      name: node.name,
      source,
      container: undefined,
      span: node,
      body,
      tokens: () => tokensOf(text, node, node.scope),
    });
  }
  for (const node of outline.calls.filter(({ name }) => ROLE_OF_CALL.has(name))) {
    const tokens = () => tokensOf(text, node, node.scope);
    const common = { source, span: node, tokens };
    if (ROLE_OF_CALL.get(node.name) === 'dataset')
      add({
        ...common,
        kind: 'dataset',
        name: unquote(tokens()[2] ?? ''),
        container: undefined,
        body: { source, container: undefined, node },
      });
    else
      add({
        ...common,
        kind: 'hook',
        name: '',
        container: pestFile,
        body: { source, container: pestFile, node },
      });
  }
  const tokens = () => {
    const skipped = [
      ...all.filter(({ kind }) => kind !== 'file').map(({ span }) => span),
      ...outline.scopes.flatMap(({ statements }) => statements),
    ];
    // A template may have HTML before its first PHP.
    const html = text.slice(0, skipHtml(text, 0)).replace(/<\?(?:php)?\s*$/, '');
    return [
      ...(html.match(/.+/g) ?? []),
      ...outline.scopes
        .flatMap((scope) => tokensOf(text, scope, scope, skipped))
        .filter((token) => token !== ';'),
    ];
  };
  add({
    kind: 'file',
    name: '',
    source,
    container: pestFile,
    span: { start: 0, end: text.length },
    tokens,
  });
  return all;
}

function memberPartOf(endpoint: Endpoint): Part {
  const { container, node, name = '' } = endpoint;
  const { source } = container;
  const tokens = () =>
    node.type === 'method'
      ? [...leadOf(source, node), ...tokensOf(source.text, { start: node.head, end: node.end }, node.scope)]
      : tokensOf(
          source.text,
          node,
          node.scope,
          chainSyntaxOf(source.text, node).calls.filter(({ args }) => args.length > 0),
        );
  // A docblock may name a data provider.
  const span = {
    start: node.type === 'method' ? Math.min(node.doc?.start ?? node.start, node.start) : node.start,
    end: node.end,
  };
  const part = newPart({
    kind: node.type === 'method' ? 'method' : 'test',
    name,
    source,
    container,
    span,
    endpoint,
    body: { source, container, node },
    tokens,
  });
  byEndpoint.set(endpoint, part);
  return part;
}

function classPartsOf(container: Container): Part[] {
  const { source, declared } = container;
  if (!declared) return [];
  const { text } = source;
  const { scope, methods, fields, name, lead, start, end } = declared;
  const modifiers = () =>
    tokensOf(text, { start: lead, end: start }, scope).filter((token) =>
      /^(?:abstract|final|readonly)$/i.test(token),
    );
  const inner = () => tokensOf(text, declared, scope, [...methods, ...fields]);
  return [
    ...fields.map((field): Part => ({
      kind: field.isProperty ? 'property' : 'constant',
      name: field.name,
      source,
      container,
      span: field,
      tokens: () => [...annotationsIn(text, field.doc), ...tokensOf(text, field, scope)],
    })),
    {
      kind: 'class',
      name: shortName(name),
      source,
      container,
      span: { start: new Scanner(text, { start: lead, end }).start, end },
      tokens: () => [...leadOf(source, declared), ...modifiers(), ...inner()],
    },
  ];
}

const annotationsIn = (text: Bytes, doc: Span | undefined): Bytes[] =>
  (doc && text.slice(doc.start, doc.end).match(ANNOTATION))?.map((each) =>
    each.replace(/^[\s/*]+|\s+/gm, ''),
  ) ?? [];

/** Its annotations and attributes other than links, and in test code the tags that PHPUnit obeys. */
function leadOf({ text, side }: Source, owner: Method | ClassLike): Bytes[] {
  const attributes = attributesOf(text, owner)
    .filter(({ name }) => !LINK_ATTRIBUTES.includes(shortName(name)))
    .flatMap(({ name, args }) => [`\\${name}`, ...(args ? tokensOf(text, args, owner.scope) : [])]);
  return [
    ...annotationsIn(text, owner.doc),
    ...attributes,
    ...(side === 'test' ? obeyedTagsOf(text, owner) : []),
  ];
}
