import { argumentFor, readArguments } from './arguments.js';
import { resolveName } from './names.js';
import type { Argument, ClassLike, Marker, Misplacement, Outline, PestTest, Scope, Span } from './outline.js';
import { readAttributes } from './read-attributes.js';
import { readClass, readSignatureAndBody, type ClassContext } from './read-class.js';
import { readImports } from './read-imports.js';
import {
  descriptionOf,
  expectChainEnd,
  isPlainlyLink,
  readBinding,
  readChain,
  testsWithin,
} from './read-pest.js';
import { readSeeTags, readStrayTags } from './read-see-tags.js';
import { Scanner } from './scanner.js';
import { neverClosed, UnreadablePhp } from './skip.js';

const MAX_DESCRIBE_DEPTH = 100;

const words = (list: string): Set<string> => new Set(list.split(' '));
const PEST_CALLS = words('test it describe todo arch uses pest beforeeach aftereach');
const SET_UP_CALLS = words('dataset covers mutates');
const INCLUDES = words('require require_once include include_once');
// A statement that calls anything else may be a helper that defines tests for this file.
const DEFINES_NO_TESTS = words(
  'if elseif else for foreach while switch match catch return echo print unset exit die list use ' +
    'beforeall afterall expect define class_alias ini_set error_reporting putenv ' +
    'setlocale set_time_limit date_default_timezone_set',
);
const STATEMENT_BOUNDARIES = words('; { } : )');
const TEST_NAMESPACE = /(?:^|\\)Tests?\\/i;

const NAMED_CLASS =
  /^(?:(?:final|abstract|readonly)\s+)*(?:class|trait)\s+(?!extends\b|implements\b)[\w\x80-\xff]/i;

const isTestPlaceholder = ({ role, value }: Marker): boolean =>
  role !== 'tested-by' && value.type === 'placeholder';

export function openScope(outline: Outline, namespace: string, { start, end }: Span): Scope {
  const scope: Scope = {
    namespace,
    start,
    end,
    imports: new Map(),
    statements: [],
    resolved: new Map(),
    headerEnd: start,
    bodyStart: undefined,
  };
  outline.scopes.push(scope);
  return scope;
}

/** Walks the code that runs when a file is loaded: the top level, its blocks and `describe` closures. */
export class StatementReader implements ClassContext {
  private readonly openBraces: number[] = [];
  private statementStart = 0;
  private hasNamespace = false;
  /** The placeholders on the class that is read next. */
  private classAttributes: { span: Span; markers: Marker[] } | undefined;

  constructor(
    private readonly outline: Outline,
    readonly scanner: Scanner,
    public scope: Scope,
    /** The names of the enclosing `describe` blocks; undefined for a computed one. */
    private readonly groups: (string | undefined)[],
  ) {}

  addMisplaced(markers: Marker[], place: Misplacement = 'not-a-method'): void {
    for (const marker of markers) this.outline.misplaced.push({ marker, place });
  }

  read(): void {
    const { scanner, openBraces } = this;
    while (!scanner.is('end')) {
      const startsStatement = STATEMENT_BOUNDARIES.has(scanner.previousKind);
      if (startsStatement) this.statementStart = scanner.previousEnd;
      if (scanner.is('name') && !scanner.isMember()) {
        if (scanner.word() === '__halt_compiler') break;
        this.readFromName(startsStatement);
      } else if (scanner.is('#[')) this.readLeadingAttributes();
      else if (scanner.is('{')) {
        openBraces.push(scanner.start);
        scanner.next();
      } else if (scanner.is('}') && openBraces.pop() !== undefined) scanner.next();
      else if (scanner.is('->')) this.readOtherChain(({ role }) => role === 'covers');
      else this.skipUnread();
    }
    const unclosed = openBraces.pop();
    if (unclosed !== undefined) throw neverClosed(scanner.text, unclosed);
  }

  private readLeadingAttributes(): void {
    const { scanner, scope } = this;
    const { start } = scanner;
    const all = readAttributes(scanner, scope);
    if (!scanner.is('name')) throw scanner.unexpected('a declaration');
    const { start: head } = scanner;
    const isClass =
      NAMED_CLASS.test(scanner.text.slice(head, head + 100)) &&
      !scanner.text.slice(Math.max(start - 20, 0), start).includes('new');
    const markers = isClass ? all.filter(isTestPlaceholder) : [];
    this.addMisplaced(all.filter((marker) => !markers.includes(marker)));
    if (markers.length > 0) this.classAttributes = { span: { start, end: head }, markers };
  }

  private readFromName(startsStatement: boolean): void {
    const { scanner } = this;
    const { start, end: nameEnd, previousKind, previousEnd } = scanner;
    const word = scanner.word().replace(/^\\/, '');
    scanner.next();
    if (word === 'namespace' && startsStatement) this.readNamespace(start);
    else if (word === 'use' && !scanner.is('(')) readImports(scanner, this.scope, start);
    else if (word === 'declare' && scanner.is('(')) this.readDeclare(previousEnd);
    else if (word === 'function') this.readFunction(start, previousEnd);
    else if (word === 'fn') this.skipArrowFunction();
    else if (word === 'class' || word === 'interface' || word === 'trait') this.readClassLike(word, start);
    else if (word === 'enum' && scanner.is('name') && (startsStatement || previousKind === ']')) {
      this.readClassLike(word, start);
    } else if (word === 'new' && scanner.is('name') && !['class', 'readonly'].includes(scanner.word())) {
      scanner.next();
    } else if (PEST_CALLS.has(word) && scanner.is('(')) this.readPestCall(word, start, previousEnd);
    else if (SET_UP_CALLS.has(word) && scanner.is('(')) {
      this.skipUnread();
      this.addCall(word, start, scanner.previousEnd);
    } else if (word === 'public' || word === 'protected' || word === 'private') {
      throw new UnreadablePhp(`"${word}" stands outside a class`, start);
    } else if (startsStatement && !DEFINES_NO_TESTS.has(word)) {
      const isTestHelper =
        scanner.is('::') &&
        TEST_NAMESPACE.test(resolveName(scanner.text.slice(start, scanner.previousEnd), this.scope).text);
      if (INCLUDES.has(word) || scanner.is('(') || isTestHelper) this.outline.hasUnknownTests = true;
    }
    if (scanner.is('(') && scanner.previousEnd === nameEnd && !DEFINES_NO_TESTS.has(word)) {
      this.skipUnread();
      this.readOtherChain(isPlainlyLink);
    }
  }

  /** A chain that does not start at `test()` or `it()` may still be a test's, made by a function of the project. */
  private readOtherChain(isLink: (marker: Marker) => boolean): void {
    const { scanner, scope } = this;
    const { start } = scanner;
    const { markers, afterExpect } = readChain(scanner, scope);
    const links = markers.filter(isLink);
    this.addMisplaced(links, 'wrapper');
    this.addMisplaced(afterExpect, 'after-expect');
    if (links.length + afterExpect.length === 0) this.noteUnread({ start, end: scanner.previousEnd });
  }

  private readNamespace(start: number): void {
    const { scanner } = this;
    const namespace = scanner.is('{') ? '' : scanner.name();
    if (!scanner.is('{') && !scanner.is(';')) throw scanner.unexpected('";"');
    // All that may precede the first namespace is `declare`, which needs no scope of its own.
    if (!this.hasNamespace) this.outline.scopes.pop();
    this.hasNamespace = true;
    this.scope.end = start;
    this.scope = openScope(this.outline, namespace, { start: scanner.end, end: scanner.text.length });
  }

  private readDeclare(previousEnd: number): void {
    const { scanner, scope } = this;
    scanner.skip();
    if (scanner.is(';') && scope.headerEnd === previousEnd) scope.headerEnd = scanner.end;
  }

  private readFunction(start: number, previousEnd: number): void {
    const { scanner, scope } = this;
    const doc = scanner.docAfter(previousEnd);
    scanner.accept('&');
    const name = scanner.is('name') ? scanner.name() : undefined;
    const body = readSignatureAndBody(this);
    if (!body) throw scanner.unexpected('"{"');
    this.noteUnread(body, name !== undefined);
    const span = { start, end: body.end, head: start, at: start };
    if (name)
      this.outline.functions.push({
        type: 'method',
        name,
        scope,
        doc,
        ...span,
        isPublic: true,
        body,
        markers: [],
      });
  }

  private addCall(name: string, start: number, headEnd: number): void {
    const { scanner, scope } = this;
    this.outline.calls.push({
      type: 'call',
      name,
      scope,
      start,
      headEnd,
      end: scanner.previousEnd,
      range: scanner.range,
    });
  }

  private skipArrowFunction(): void {
    const { scanner } = this;
    const { start } = scanner;
    while (![';', ',', '}', 'end'].includes(scanner.kind)) scanner.skip();
    this.noteUnread({ start, end: scanner.previousEnd });
  }

  private readClassLike(keyword: ClassLike['keyword'], start: number): void {
    const { scanner } = this;
    const isAnonymous = !scanner.is('name') || ['extends', 'implements'].includes(scanner.word());
    const lead = scanner.text.slice(Math.max(this.statementStart, start - 200), start);
    if (isAnonymous && !/(?:\bnew|\breadonly|\]|\*\/)\s*$/i.test(lead)) throw scanner.unexpected('a name');
    const isAbstract =
      keyword !== 'enum' && (keyword !== 'class' || /\babstract\s+(?:readonly\s+)?$/i.test(lead));
    const doc = scanner.docAfter(this.statementStart);
    this.scope.bodyStart ??= start;
    const declared = readClass(
      this,
      { keyword, lead: this.statementStart, start, isAbstract, doc },
      isAnonymous,
    );
    const { span = { start, end: start }, markers: attributes = [] } = this.classAttributes ?? {};
    const markers = readSeeTags(scanner.text, doc, this.scope).filter(isTestPlaceholder).concat(attributes);
    if (markers.length > 0) {
      const node = {
        type: 'method',
        name: '',
        scope: this.scope,
        ...span,
        head: span.end,
        at: span.end,
        doc,
        isPublic: false,
        body: undefined,
        markers,
      } as const;
      this.outline.groups.push({ node, members: declared.methods });
    }
    this.classAttributes = undefined;
    if (!isAnonymous) this.outline.classes.push(declared);
    else
      for (const method of declared.methods)
        this.addMisplaced(method.markers.filter((m) => m.form !== 'see'));
  }

  private readPestCall(name: string, start: number, previousEnd: number): void {
    const { scanner, scope, outline } = this;
    const { doc, tags } = this.docblockAbove(start, previousEnd);
    scope.bodyStart ??= start;
    const args = readArguments(scanner);
    const headEnd = scanner.previousEnd;
    const { markers, afterExpect } = readChain(scanner, scope);
    this.addMisplaced(afterExpect, 'after-expect');
    expectChainEnd(scanner);
    const description = () => descriptionOf(args, scanner.text, scope);
    if ((name === 'test' || name === 'it') && args.length > 0) {
      const parts = this.groups.concat(description());
      const path = parts.every((part) => part !== undefined) ? parts : undefined;
      const closure = argumentFor(args, 1, 'closure');
      const body = closure && { start: closure.valueStart, end: closure.end };
      const end = scanner.previousEnd;
      outline.tests.push({
        type: 'pest',
        path,
        isIt: name === 'it',
        scope,
        doc,
        at: start,
        start,
        end,
        body,
        headEnd,
        markers: tags.length > 0 ? tags.concat(markers) : markers,
      });
      if (!path) outline.hasUnknownTests = true;
      return;
    }
    this.addCall(name, start, headEnd);
    const placeholders = name === 'describe' ? tags.concat(markers).filter(isTestPlaceholder) : [];
    const place = name === 'describe' || name === 'todo' || name === 'arch' ? name : 'hook';
    this.addMisplaced(
      [
        ...(name === 'describe' ? tags.filter((tag) => tag.form === 'see' && tag.kind) : []),
        ...markers,
      ].filter((marker) => !placeholders.includes(marker)),
      place,
    );
    if (name === 'uses' || name === 'pest') {
      const chain = { start: headEnd, end: scanner.previousEnd };
      outline.bindings.push(readBinding(scanner.text, scope, args, chain));
    } else if (name === 'describe') {
      const node: PestTest = {
        type: 'pest',
        path: [description() ?? ''],
        isIt: false,
        doc,
        scope,
        at: start,
        start,
        end: scanner.previousEnd,
        body: undefined,
        headEnd,
        markers: placeholders,
      };
      this.readGroup(node, argumentFor(args, 1, 'tests'), description());
    } else if ((name === 'todo' || name === 'arch') && args.length > 0) {
      const text = description();
      if (text === undefined) outline.hasUnknownTests = true;
      else outline.unlinkableTests.push(text);
    }
  }

  /** One that stands apart from the call is about the file, unless it has a link, or is Psalm's, which a second one would hide. */
  private docblockAbove(start: number, previousEnd: number): { doc: Span | undefined; tags: Marker[] } {
    const { scanner, scope } = this;
    const doc = scanner.docAfter(previousEnd);
    const tags = readSeeTags(scanner.text, doc, scope);
    this.addMisplaced(
      readStrayTags(scanner.text, { start: previousEnd, end: start }, doc, scope),
      'plain-comment',
    );
    const isApart =
      doc &&
      tags.length === 0 &&
      /\n[ \t]*\r?\n/.test(scanner.text.slice(doc.end, start)) &&
      !scanner.text.slice(doc.start, doc.end).includes('@psalm-suppress');
    return { doc: isApart ? undefined : doc, tags };
  }

  /** Reads the tests of a `describe()`, for all of which its placeholders stand. */
  private readGroup(node: PestTest, closure: Argument | undefined, name: string | undefined): void {
    const { outline } = this;
    const [first, hadUnknownTests] = [outline.tests.length, outline.hasUnknownTests];
    outline.hasUnknownTests = false;
    if (closure) this.readDescribe({ start: closure.valueStart, end: closure.end }, name, node.start);
    const { hasUnknownTests } = this.outline;
    if (hasUnknownTests) this.addMisplaced(node.markers, 'open-group');
    else if (node.markers.length > 0) outline.groups.push({ node, members: outline.tests.slice(first) });
    outline.hasUnknownTests = hasUnknownTests || hadUnknownTests;
  }

  private readDescribe(closure: Span, name: string | undefined, start: number): void {
    if (this.groups.length >= MAX_DESCRIBE_DEPTH) {
      throw new UnreadablePhp(
        `it has more than ${MAX_DESCRIBE_DEPTH} levels of describe()`,
        start,
        'Flatten it, or exclude it.',
      );
    }
    const scanner = new Scanner(this.scanner.text, closure);
    if (scanner.word() === 'static') scanner.next();
    if (scanner.word() !== 'function' && scanner.word() !== 'fn') {
      this.outline.hasUnknownTests = true;
      return;
    }
    scanner.next();
    new StatementReader(this.outline, scanner, this.scope, [...this.groups, name]).read();
  }

  private skipUnread(): void {
    const isBracket = this.scanner.is('(') || this.scanner.is('[');
    const span = this.scanner.take();
    if (isBracket) this.noteUnread(span);
  }

  /** Tests in a closure or an array have no name that a link could use, so their markers are misplaced. */
  private noteUnread(span: Span, isNamedFunction = false): void {
    const markers = testsWithin(this.scanner.text, span, this.scope);
    this.outline.hasUnknownTests ||= markers !== undefined;
    if (markers && !isNamedFunction) this.addMisplaced(markers, 'closure');
  }
}
