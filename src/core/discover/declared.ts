// What a test's author has written down about what it covers.
import type { Bytes } from '../bytes.js';
import type { Resolver } from '../links/resolve.js';
import { evaluate, readArguments, valueSource } from '../php/arguments.js';
import { attributesOf, tagsOf } from '../php/declarations.js';
import { resolveName, shortName } from '../php/names.js';
import type { ClassLike, Method, Scope, Span } from '../php/outline.js';
import { chainSyntaxOf } from '../php/read-pest.js';
import { Scanner } from '../php/scanner.js';
import { tokensOf } from '../php/tokens.js';
import { type Container, type Endpoint, tagsOn } from '../project/container.js';

export interface Declared {
  classes: Container[];
  methods: Endpoint[];
  /** How many things it names, those that cannot be read or are not the project's included. */
  count: number;
  /** It says that it covers nothing. */
  isNothing: boolean;
}

interface Named {
  /** What the class's name may mean, the likeliest first. */
  names: Bytes[];
  member: Bytes | undefined;
}

// PHPUnit ignores what follows the target.
const TARGET = /^([\w\\\x80-\xff]*)(?:::([\w\x80-\xff]+))?/;

/** From the tags and attributes of a test method, or a Pest test's `->covers()`. */
export function declaredOnTest(resolver: Resolver, { container, node }: Endpoint): Declared {
  if (node.type === 'method') return declaredOn(resolver, container, node);
  const { text } = container.source;
  const calls = chainSyntaxOf(text, node).calls;
  const named = calls
    .filter(({ name }) => /^covers(?:class|trait)?$/.test(name))
    .flatMap((call) => classesIn(text, call, node.scope));
  return lookUp(
    resolver,
    container,
    named,
    calls.some(({ name }) => name === 'coversnothing'),
  );
}

/** From a test class's tags and attributes, or a Pest file's `covers()`. */
export function declaredOnFile(resolver: Resolver, container: Container): Declared {
  const { declared, source } = container;
  if (!declared) {
    const calls = source.outline.calls.filter(({ name }) => name === 'covers' || name === 'mutates');
    return lookUp(
      resolver,
      container,
      calls.flatMap((call) => classesIn(source.text, call, call.scope)),
      false,
    );
  }
  const own = declaredOn(resolver, container, declared);
  const fallback = defaultClassOf(container);
  const subject = lookUp(
    resolver,
    container,
    fallback ? [{ names: namesFor(fallback, declared.scope), member: undefined }] : [],
    false,
  );
  return { ...own, classes: [...new Set([...own.classes, ...subject.classes])] };
}

function declaredOn(resolver: Resolver, container: Container, owner: Method | ClassLike): Declared {
  const { text } = container.source;
  const { scope } = owner;
  const attributes = attributesOf(text, owner).map(({ name, args }) => ({ name: shortName(name), args }));
  const tags = tagsOf(text, owner);
  const byAttribute = attributes.flatMap(({ name, args }) => {
    if (!name.startsWith('Covers') || !args) return [];
    const [className, member] = readArguments(new Scanner(text, args)).map(
      (arg) => evaluate(valueSource(text, arg), scope)?.text,
    );
    const isRead = className !== undefined && /^Covers(?:Class|Trait|Method)$/.test(name);
    return { names: isRead ? [className.replace(/^\\/, '')] : [], member };
  });
  const byTag = tags
    .filter(({ name }) => name === 'covers')
    .map((tag) => {
      const [, written = '', member] = TARGET.exec(tag.text) ?? [];
      const className = written === '' && member ? defaultClassOf(container) : written;
      return { names: className ? namesFor(className, scope) : [], member };
    });
  const isNothing =
    attributes.some(({ name }) => name === 'CoversNothing') ||
    tags.some(({ name }) => name === 'coversNothing');
  return lookUp(resolver, container, [...byAttribute, ...byTag], isNothing);
}

/** Each `X::class` in a piece of code. */
const classesIn = (text: Bytes, span: Span, scope: Scope): Named[] =>
  tokensOf(text, span, scope).flatMap((token, index, all) =>
    all[index + 1] === '::' && all[index + 2] === 'class'
      ? { names: [token.slice(1)], member: undefined }
      : [],
  );

/** PHPUnit takes the name as a full one. Many write it as in code all the same. */
const namesFor = (written: Bytes, scope: Scope): Bytes[] => [
  written.replace(/^\\/, ''),
  resolveName(written, scope).text,
];

const defaultClassOf = (container: Container): Bytes | undefined =>
  TARGET.exec(tagsOn(container).find(({ name }) => name === 'coversDefaultClass')?.text ?? '')?.[1];

function lookUp(resolver: Resolver, { source }: Container, targets: Named[], isNothing: boolean): Declared {
  const found = targets.flatMap(({ names, member }) => {
    const resolutions = names.map((className) => resolver.resolve({ className, member }, source));
    return resolutions.find((resolution) => resolution.status === 'found') ?? [];
  });
  return {
    classes: [...new Set(found.flatMap(({ container, endpoint }) => (endpoint ? [] : container)))],
    methods: [...new Set(found.flatMap(({ endpoint }) => endpoint ?? []))],
    count: targets.length,
    isNothing,
  };
}
