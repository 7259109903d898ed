import { decodeForDisplay, foldCase, type Bytes, type Text } from '../bytes.js';
import { type Tag, tagsOf } from '../php/declarations.js';
import { intern } from '../php/intern.js';
import { shortName } from '../php/names.js';
import type { ClassLike, Method, PestTest } from '../php/outline.js';
import type { Layout } from './layout.js';
import { writtenNames } from './pest-names.js';
import type { Source } from './source.js';

/** What a link names before the `::`: a class, or a Pest file. */
export interface Container {
  name: Bytes;
  /** In lower case, the names that we write for it, or once wrote. */
  keys: Bytes[];
  /** Other spellings of a Pest file's class. They count only where no class or file has that name. */
  otherKeys?: Bytes[];
  source: Source;
  /** Undefined for a Pest file. */
  declared: ClassLike | undefined;
  endpoints: Endpoint[];
}

/** A method or a Pest test: one end of a link. */
export interface Endpoint {
  container: Container;
  /** Undefined for a test whose name is computed. */
  name: Bytes | undefined;
  /** The name as it is looked up: a method's in lower case. */
  key: Bytes | undefined;
  node: Method | PestTest;
  /** Only for a `describe()` or a class with a placeholder: the tests that it stands for. */
  tests?: Endpoint[];
}

export function containersIn(source: Source, layout: Layout): Container[] {
  const { classes, tests, hasUnknownTests, unlinkableTests } = source.outline;
  const containers = classes.map((declared) => {
    const container: Container = {
      name: declared.name,
      keys: [foldCase(declared.name)],
      source,
      declared,
      endpoints: [],
    };
    container.endpoints = declared.methods.map((node) => ({
      container,
      name: node.name,
      key: intern(foldCase(node.name)),
      node,
    }));
    return container;
  });
  const mayInheritTests = hasUnknownTests || source.outline.bindings.some(({ folders }) => !folders);
  if (tests.length + unlinkableTests.length === 0 && !(mayInheritTests && source.side === 'test'))
    return containers;

  const { name, formerName, aliases } = layout.pestClassOf(source.path);
  const isClassFile = containers.some(
    (container) => foldCase(shortName(container.name)) === foldCase(shortName(name)),
  );
  if (tests.length === 0 && isClassFile) return containers;
  const keys = [...new Set([name, formerName])].map(foldCase);
  // Pest's own name for the class begins with P\.
  const otherKeys = [...new Set(aliases).add(`P\\${name}`)].map(foldCase);
  const pestFile: Container = { name, keys, otherKeys, source, declared: undefined, endpoints: [] };
  const written = writtenNames(tests);
  pestFile.endpoints = tests.map((node, index) => ({
    container: pestFile,
    name: written[index],
    key: written[index],
    node,
  }));
  return containers.concat(pestFile);
}

/** The tags in a class's docblock. */
export const tagsOn = ({ source, declared }: Container): Tag[] =>
  declared?.doc ? tagsOf(source.text, declared) : [];

export const isPublicWithBody = ({ node }: Endpoint): boolean =>
  node.type === 'method' && node.isPublic && !!node.body;

export function labelOf(className: Bytes, member: Bytes | undefined): Text {
  return decodeForDisplay(member === undefined ? className : `${className}::${member}`);
}

export const endpointLabel = (endpoint: Endpoint): Text =>
  labelOf(endpoint.container.name, endpoint.name ?? '(computed name)');
