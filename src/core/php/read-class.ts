import { rightSized } from '../small-lists.js';
import { intern } from './intern.js';
import { qualify, resolveName } from './names.js';
import type { ClassLike, Marker, Method, Misplacement, Scope, Span, TraitRule } from './outline.js';
import { bodyOf, nameOf, parseStatement } from './parser.js';
import { markersWithin, readAttributes } from './read-attributes.js';
import { readSeeTags, readStrayTags } from './read-see-tags.js';
import type { Scanner } from './scanner.js';
import { neverClosed, UnreadablePhp } from './skip.js';

export interface ClassContext {
  scanner: Scanner;
  scope: Scope;
  addMisplaced: (markers: Marker[], place?: Misplacement) => void;
}

const MODIFIERS = new Set([
  'public',
  'protected',
  'private',
  'static',
  'abstract',
  'final',
  'readonly',
  'var',
]);
const TYPE_TOKENS = new Set(['name', '?', '|', '&', '(']);

/** Reads a class, interface, trait or enum from after its keyword. An anonymous class has no name. */
export function readClass(
  context: ClassContext,
  header: Pick<ClassLike, 'keyword' | 'lead' | 'start' | 'isAbstract' | 'doc'>,
  isAnonymous: boolean,
): ClassLike {
  const { scanner, scope } = context;
  if (isAnonymous && scanner.is('(')) scanner.skip();
  const declared: ClassLike = {
    keyword: header.keyword,
    start: header.start,
    end: header.start,
    isAbstract: header.isAbstract,
    scope,
    lead: header.lead,
    doc: header.doc,
    name: isAnonymous ? '' : qualify(scope.namespace, scanner.name()),
    parent: undefined,
    interfaces: [],
    traits: [],
    traitRules: [],
    methods: [],
    fields: [],
  };
  if (header.keyword === 'enum' && scanner.accept(':')) scanner.name();
  if (scanner.word() === 'extends') {
    const names = readNames(context);
    if (header.keyword === 'interface') declared.interfaces = names;
    else declared.parent = names[0];
  }
  if (scanner.word() === 'implements') declared.interfaces = readNames(context);

  const brace = scanner.start;
  scanner.expect('{');
  while (!scanner.accept('}')) {
    if (scanner.is('end')) throw neverClosed(scanner.text, brace);
    readMember(context, declared);
  }
  declared.end = scanner.previousEnd;
  declared.methods = rightSized(declared.methods);
  declared.fields = rightSized(declared.fields);
  return declared;
}

/** Reads the list after the keyword at the scanner's token. */
function readNames({ scanner, scope }: ClassContext): string[] {
  const names: string[] = [];
  do {
    scanner.next();
    names.push(resolveName(scanner.name(), scope).text);
  } while (scanner.is(','));
  return names;
}

function readMember(context: ClassContext, declared: ClassLike): void {
  const { scanner, scope } = context;
  const { start, previousEnd } = scanner;
  const attributes = readAttributes(scanner, scope);
  const head = scanner.start;
  let isPublic = true;
  let word = scanner.word();
  for (; MODIFIERS.has(word); word = scanner.word()) {
    if (word === 'private' || word === 'protected') isPublic = false;
    scanner.next();
    if (scanner.is('(')) scanner.skip();
  }

  if (word === 'function') {
    declared.methods.push(readMethod(context, { start, previousEnd, head, isPublic, attributes }));
    return;
  }
  context.addMisplaced(attributes);
  if (word === 'use') readTraitUse(context, declared);
  else if (word === 'const' || word === 'case' || scanner.start > head)
    readFields(context, declared, head, scanner.docAfter(previousEnd));
  else throw scanner.unexpected('a method, property or constant');
}

function readMethod(
  context: ClassContext,
  lead: { start: number; previousEnd: number; head: number; isPublic: boolean; attributes: Marker[] },
): Method {
  const { scanner, scope } = context;
  const { text, start: at } = scanner;
  scanner.next();
  scanner.accept('&');
  const doc = scanner.docAfter(lead.previousEnd);
  const name = scanner.name();
  const body = readSignatureAndBody(context);
  if (!body) scanner.expect(';');

  const { start, head, isPublic, attributes } = lead;
  if (isPublic)
    context.addMisplaced(
      readStrayTags(text, { start: lead.previousEnd, end: head }, doc, scope),
      'plain-comment',
    );
  const markers = doc ? readSeeTags(text, doc, scope).concat(attributes) : attributes;
  const end = scanner.previousEnd;
  return {
    type: 'method',
    name,
    scope,
    doc,
    start,
    end,
    head,
    at,
    isPublic,
    body,
    markers,
  };
}

/** Reads any function from its parameter list on, and returns its body. */
export function readSignatureAndBody(context: ClassContext): Span | undefined {
  const { scanner, scope } = context;
  if (!scanner.is('(')) throw scanner.unexpected('"("');
  const parameters = scanner.take();
  context.addMisplaced(markersWithin(scanner.text, parameters, scope));
  if (scanner.word() === 'use') {
    scanner.next();
    scanner.skip();
  }
  if (scanner.accept(':')) {
    do {
      const isSecondName = scanner.is('name') && scanner.previousKind === 'name';
      if (isSecondName || !TYPE_TOKENS.has(scanner.kind)) throw scanner.unexpected();
      scanner.skip();
    } while (!scanner.is('{') && !scanner.is(';'));
  }
  return scanner.is('{') ? scanner.take() : undefined;
}

/** Reads a declaration of constants, properties or an enum case. */
function readFields(context: ClassContext, declared: ClassLike, head: number, doc: Span | undefined): void {
  const { scanner, scope } = context;
  const { start } = scanner;
  let names: string[] = [];
  let inValue = false;
  let isClosed = false;
  const isProperty = !['const', 'case'].includes(scanner.word());
  while (!isClosed && !scanner.accept(';')) {
    const token = scanner.source();
    if (scanner.is('{')) {
      context.addMisplaced(markersWithin(scanner.text, scanner.take(), scope));
      isClosed = true;
    } else if (scanner.word() === 'function' && !scanner.isMember() && (inValue || isProperty)) {
      // A closure is a valid value. A named function here means that a semicolon is missing.
      scanner.next();
      if (!scanner.is('(')) throw new UnreadablePhp('this declaration does not end with ";"', start);
      readSignatureAndBody(context);
    } else {
      const isField = !inValue && scanner.is(isProperty ? 'variable' : 'name');
      // In `const int MAX`, the name is the last word before the value.
      if (isField && !isProperty && scanner.previousKind === 'name') names = names.slice(0, -1);
      if (isField) names.push(intern(isProperty ? token.slice(1) : token));
      if (token === '=' || token === ',') inValue = token === '=';
      if (!inValue && scanner.is('#[')) throw scanner.unexpected('";"');
      scanner.skip();
    }
  }
  if (names.length === 0) throw new UnreadablePhp('this declaration has no name', start);
  for (const name of names)
    declared.fields.push({ name, isProperty, doc, start: head, end: scanner.previousEnd });
}

function readTraitUse(context: ClassContext, declared: ClassLike): void {
  const { scanner, scope } = context;
  for (const name of readNames(context)) declared.traits.push(name);
  if (!scanner.is('{')) {
    scanner.expect(';');
    return;
  }
  const block = scanner.take();
  const use = bodyOf(parseStatement(`class C { use T ${scanner.text.slice(block.start, block.end)} }`))[0];
  if (!use) throw new UnreadablePhp('these trait rules are not valid', block.start);
  for (const rule of use.adaptations ?? []) {
    const trait = nameOf(rule.trait);
    const method = nameOf(rule.method) ?? '';
    const name = rule.kind === 'traitalias' ? nameOf(rule.as) : method;
    const resolved: TraitRule = { name: name ?? '', trait: trait && resolveName(trait, scope).text, method };
    if (name) declared.traitRules.push(resolved);
  }
}
