// The attributes, tags and types of what an outline lists, with their names resolved. Few runs need them,
// so the outline keeps only where they lie, and they are read when asked for.
import type { Bytes } from '../bytes.js';
import { isRelativeClass, resolveName } from './names.js';
import type { ClassLike, Field, Method, Scope, Span } from './outline.js';
import { Scanner } from './scanner.js';
import { matchesIn } from './text-search.js';

export interface Attribute {
  name: Bytes;
  /** With their brackets. */
  args: Span | undefined;
}

/** `@covers Cart::add` has the name `covers` and the text `Cart::add`. */
export interface Tag {
  name: string;
  text: Bytes;
}

/** A class, `self` for the object's own, or one of PHP's types such as `string`. `mixed` if several fit. */
export type Type = Bytes | undefined;

export interface Parameter {
  name: Bytes;
  type: Type;
  /** It is a property too. */
  isPromoted: boolean;
  hasDefault: boolean;
}

// As PHPUnit reads them: anywhere on a line, but not inside a word such as admin@test.example.
const TAG = /(?<![^ \t\r\n*])@([\w-]+)[ \t]*((?:(?![ \t]@|\*\/).)*)/g;
const BUILT_IN_TYPE = /^(?:string|int|float|bool|array|mixed|void|never|callable|iterable|object)$/i;
const MODIFIER = /^(?:public|protected|private|readonly|static|final|abstract|var)$/;

export const isClassType = (type: Type): type is Bytes => type !== undefined && !BUILT_IN_TYPE.test(type);

export function attributesOf(text: Bytes, owner: Method | ClassLike): Attribute[] {
  const span =
    'head' in owner ? { start: owner.start, end: owner.head } : { start: owner.lead, end: owner.start };
  const attributes: Attribute[] = [];
  for (const scanner = new Scanner(text, span); scanner.accept('#['); scanner.accept(']')) {
    while (scanner.is('name')) {
      const name = resolveName(scanner.name(), owner.scope).text;
      attributes.push({ name, args: scanner.is('(') ? scanner.take() : undefined });
      scanner.accept(',');
    }
  }
  return attributes;
}

export function tagsOf(text: Bytes, { doc }: { doc: Span | undefined }): Tag[] {
  const matches = doc ? matchesIn(text.slice(doc.start, doc.end), TAG) : [];
  return matches.map(([, name = '', rest = '']) => ({ name, text: rest }));
}

/** Where the parameter list of a method or function opens. */
export function parametersStart(text: Bytes, method: Method): number {
  const scanner = new Scanner(text, { start: method.at, end: method.end });
  while (!scanner.is('(') && !scanner.is('end')) scanner.next();
  return scanner.start;
}

export function signatureOf(
  text: Bytes,
  method: Method,
): { parameters: Parameter[]; returns: Type; returnsItems: Type; takesReference: boolean } {
  const { scope, body, end } = method;
  const scanner = new Scanner(text, { start: parametersStart(text, method) + 1, end: body?.start ?? end });
  const parameters: Parameter[] = [];
  while (!scanner.is('end') && !scanner.accept(')')) {
    const words = wordsBeforeVariable(scanner);
    const types = words.filter((word) => !MODIFIER.test(word));
    const isPromoted = types.length < words.length;
    const name = scanner.source().slice(1);
    scanner.accept('variable');
    parameters.push({ name, type: typeOf(types, scope), isPromoted, hasDefault: scanner.is('=') });
    while (!scanner.is('end') && !scanner.is(')') && !scanner.accept(',')) scanner.skip();
  }
  const declared = wordsBeforeVariable(scanner);
  const tag = tagNamed(text, method, 'return');
  return {
    parameters,
    returnsItems: itemTypeIn(tag, scope),
    takesReference: /&\s*(?:\.\.\.)?\$/.test(text.slice(method.at, body?.start ?? end)),
    returns: typeOf(declared.length > 0 ? declared : typesIn(tag), scope),
  };
}

export function typesOfField(text: Bytes, field: Field, scope: Scope): { type: Type; items: Type } {
  const declared = wordsBeforeVariable(new Scanner(text, field)).filter((word) => !MODIFIER.test(word));
  const tag = tagNamed(text, field, 'var');
  return {
    type: typeOf(declared.length > 0 ? declared : typesIn(tag), scope),
    items: itemTypeIn(tag, scope),
  };
}

function wordsBeforeVariable(scanner: Scanner): Bytes[] {
  const words: Bytes[] = [];
  while (!scanner.is('variable') && !scanner.is('end') && !scanner.is(')')) {
    if (scanner.is('name')) words.push(scanner.source());
    scanner.skip();
  }
  return words;
}

function tagNamed(text: Bytes, owner: Method | Field, tag: 'return' | 'var'): Bytes | undefined {
  const mayHaveIt = owner.doc && text.slice(owner.doc.start, owner.doc.end).includes(`@${tag}`);
  return mayHaveIt ? tagsOf(text, owner).find(({ name }) => name === tag)?.text : undefined;
}

function typesIn(tag: Bytes | undefined): Bytes[] {
  const written = tag?.split(/[ \t]/)[0];
  return written === undefined ? [] : /[[<{(]/.test(written) ? ['array'] : written.split(/[|&?]/);
}

/** `Order`, for `Order[]`, `list<Order>` and `Collection<int, Order>`. */
function itemTypeIn(written: Bytes | undefined, scope: Scope): Type {
  if (!written) return undefined;
  const [, before, inside] =
    /^\S*?(?:([\w\\]+)\[\]|(?:array|list|iterable|Collection)<(?:\w+, ?)?([\w\\]+)>)/.exec(written) ?? [];
  return typeOf([before ?? inside ?? ''], scope);
}

function typeOf(words: Bytes[], scope: Scope): Type {
  // A method that is called on `string|Page` is the page's.
  const classes = words.filter((word) => word !== '' && !BUILT_IN_TYPE.test(word));
  const [only, other] =
    classes.length === 1 && !words.includes('object')
      ? classes
      : words.filter((word) => !/^(?:null|false|)$/i.test(word));
  if (only === undefined || other !== undefined) return only && 'mixed';
  if (only === '$this' || isRelativeClass(only)) return 'self';
  return BUILT_IN_TYPE.test(only) ? only.toLowerCase() : resolveName(only, scope).text;
}
