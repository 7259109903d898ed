// What a test's author has written down about what it covers.
import type { Bytes } from '../bytes.js';
import type { Resolver } from '../links/resolve.js';
import { resolveName } from '../php/names.js';
import type { ClassLike, Scope, Span } from '../php/outline.js';
import { classesIn, type PestSetup } from '../php/read-pest-setup.js';
import { chainSyntaxOf } from '../php/read-pest.js';
import { Scanner } from '../php/scanner.js';
import { docOf, type Container, type Endpoint } from '../project/container.js';

export interface Declared {
  classes: Container[];
  methods: Endpoint[];
  /** It says that it covers nothing. */
  isNothing?: boolean;
}

// PHPUnit reads a tag anywhere on its line, and ignores what follows the target.
const COVERS_TAG = /@covers[ \t]+([\w\\\x80-\xff]*)(?:::([\w\x80-\xff]+))?/g;
const DEFAULT_CLASS_TAG = /@coversDefaultClass[ \t]+([\w\\\x80-\xff]+)/;
const COVERS_ATTRIBUTE =
  /\bCovers(?:Class|Trait|Method)\(\s*(?:\w+:\s*)?(?:([\w\\\x80-\xff]+)::class|['"]([^'"]+)['"])(?:\s*,\s*(?:\w+:\s*)?['"]([^'"]+)['"])?/g;

/** From the `@covers` tags of a test method, or a Pest test's `->covers()`. */
export function declaredOnTest(resolver: Resolver, { container, node }: Endpoint): Declared {
  const { text } = container.source;
  if (node.type === 'method') return lookUp(resolver, container, tagsIn(container, node.doc, node.scope));
  const calls = chainSyntaxOf(text, node).calls.filter(({ name }) => /^covers(?:class|trait)?$/.test(name));
  const names = calls.flatMap((call) => classesIn(text, call, node.scope));
  return lookUp(
    resolver,
    container,
    names.map((name) => ({ names: [name], member: undefined })),
  );
}

/** From a test class's tags and attributes, or a Pest file's `covers()`. */
export function declaredOnFile(
  resolver: Resolver,
  container: Container,
  scope: Scope,
  setup: PestSetup | undefined,
): Declared {
  const { declared, source } = container;
  if (!declared)
    return lookUp(
      resolver,
      container,
      (setup?.covered ?? []).map((name) => ({ names: [name], member: undefined })),
    );

  const lead = withoutComments(source.text, {
    start: leadStartOf(container, declared, scope),
    end: declared.start,
  });
  const attributes = Array.from(lead.matchAll(COVERS_ATTRIBUTE), ([, constant, literal = '', member]) => ({
    names: [
      constant ? resolveName(constant, scope).text : literal.replaceAll('\\\\', '\\').replace(/^\\/, ''),
    ],
    member,
  }));
  const fallback = defaultClassOf(container);
  const subject = fallback ? [{ names: namesFor(fallback, scope), member: undefined }] : [];
  return {
    ...lookUp(resolver, container, [...attributes, ...tagsIn(container, declared.doc, scope), ...subject]),
    isNothing: /CoversNothing\b/.test(lead) || docOf(container).includes('@coversNothing'),
  };
}

/** A class's attributes lie between it and the import or the class before it. */
function leadStartOf({ source }: Container, declared: ClassLike, scope: Scope): number {
  const ends = [...scope.statements, ...source.outline.classes].map(({ end }) => end);
  return Math.max(scope.start, ...ends.filter((end) => end <= declared.start));
}

function withoutComments(text: string, span: Span): string {
  let code = '';
  for (const scanner = new Scanner(text, span); !scanner.is('end');) {
    code += scanner.source();
    scanner.next();
  }
  return code;
}

interface Named {
  /** What the class's name may mean, the likeliest first. */
  names: Bytes[];
  member: Bytes | undefined;
}

/** PHPUnit takes the name as a full one. Many write it as in code all the same. */
const namesFor = (written: Bytes, scope: Scope): Bytes[] => [
  written.replace(/^\\/, ''),
  resolveName(written, scope).text,
];

const defaultClassOf = (container: Container): Bytes | undefined =>
  DEFAULT_CLASS_TAG.exec(docOf(container))?.[1];

function tagsIn(container: Container, doc: Span | undefined, scope: Scope): Named[] {
  const tags = doc ? container.source.text.slice(doc.start, doc.end).matchAll(COVERS_TAG) : [];
  return Array.from(tags).flatMap(([, written, member]) => {
    const className = written === '' && member ? defaultClassOf(container) : written;
    return className ? { names: namesFor(className, scope), member } : [];
  });
}

function lookUp(resolver: Resolver, { source }: Container, targets: Named[]): Declared {
  const found = targets.flatMap(({ names, member }) => {
    const resolutions = names.map((className) => resolver.resolve({ className, member }, source));
    return resolutions.find((resolution) => resolution.status === 'found') ?? [];
  });
  return {
    classes: [...new Set(found.flatMap(({ container, endpoint }) => (endpoint ? [] : container)))],
    methods: [...new Set(found.flatMap(({ endpoint }) => endpoint ?? []))],
  };
}
