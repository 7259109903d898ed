// Reads the parts that may use something, as their words show.
import { type Bytes, foldCase } from '../bytes.js';
import { cached, memoized } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Container } from '../project/container.js';
import type { Side, Source } from '../project/source.js';
import { isUntypedGetter, typedGetters } from './getters.js';
import type { Lookups } from './lookups.js';
import { type Part, partsOf } from './parts.js';
import type { Uses } from './uses.js';

const COMPUTED_CALL = /(?:->|::)\s*(?:\{|\$\w+\s*\()/;

/** Whether the word at that offset is of interest. */
type Filter = (text: Bytes, start: number, end: number) => boolean;

const matches = (pattern: RegExp, text: Bytes, at: number): boolean => {
  pattern.lastIndex = at;
  return pattern.test(text);
};

const CALLED = /\s*(?:\(|\/[*/]|#)|['"](?!\s*=>)/y;
const DECLARED = /(?<=\bfunction )/y;
const MEMBER = /(?<=(?:->|::)\s*)/y;
const AFTER_NEW = /(?<=new\s+[\w\\]*)/iy;
const STATIC = /\s*::/y;

/** As a method, a function or a callback. Not its declaration, a variable, a property, a key or a word in a sentence. */
const isCallable: Filter = (text, start, end) =>
  matches(CALLED, text, end) && !matches(DECLARED, text, start);
const isMember: Filter = (text, start) => matches(MEMBER, text, start);

/** `File`, and also `new file`, as PHP takes a class in any case. Not `$file`. */
const isClass =
  (name: Bytes): Filter =>
  (text, start, end) =>
    text.startsWith(name, start) ||
    (text.charAt(start - 1) !== '$' && (matches(AFTER_NEW, text, start) || matches(STATIC, text, end)));

export class PartSearch {
  private readonly done = { production: new Set<string>(), test: new Set<string>() };
  private readonly followed = new Set<Part>();
  private readonly families = new Map<Container, Set<Source>>();

  constructor(
    private readonly lookups: Lookups,
    private readonly uses: Uses,
  ) {}

  readPartsWith(phrase: Bytes, side: Side): void {
    if (this.isFirstTime(side, `word ${foldCase(phrase)}`))
      this.read(this.partsWith(phrase, this.filesWith(phrase, side)));
  }

  /** `$total` stands for the property. */
  readCallsOf(name: Bytes, side: Side): void {
    if (this.isFirstTime(side, `call ${foldCase(name)}`)) this.read(this.partsCalling(name, side));
  }

  /** A class may be named far from where its object is used: in an import, or as a property's type. */
  readFilesNaming(className: Bytes, side: Side): void {
    if (!this.isFirstTime(side, `class ${className}`)) return;
    const naming = this.partsNaming(className, side);
    this.uses.readMany(this.inFilesOf(naming));
    this.read(naming);
  }

  /** The code that may have an object of the class. */
  readUsersOf(className: Bytes, side: Side): void {
    if (!this.isFirstTime(side, `users ${className}`)) return;
    this.readFilesNaming(className, side);
    for (const getter of this.gettersOf(className)) this.readCallsOf(getter, side);
  }

  /** Production code's alone, as `read` follows a test's helpers. */
  private readonly gettersOf = memoized((className: Bytes) => {
    const { code } = this.lookups;
    const namesOfUntyped = (parts: Part[]) =>
      parts.flatMap((part) => (isUntypedGetter(part, code) ? part.name : []));
    const naming = this.partsNaming(className, 'production');
    const typed = this.inFilesOf(naming).flatMap((part) => typedGetters(part, className, code));
    const getters = new Set([...typed, ...namesOfUntyped(naming)]);
    for (const getter of getters)
      for (const name of namesOfUntyped(this.partsCalling(getter, 'production'))) getters.add(name);
    return getters;
  });

  readComputedCalls(side: Side): void {
    if (!this.isFirstTime(side, 'computed')) return;
    const { project } = this.lookups.code;
    const hasOne = ({ body, source, span }: Part) =>
      !!body && COMPUTED_CALL.test(source.text.slice(span.start, span.end));
    for (const source of project.sources)
      if (source.side === side && COMPUTED_CALL.test(source.text))
        this.read(partsOf(project, source).filter(hasOne));
  }

  readAll(side: Side): void {
    if (!this.isFirstTime(side, 'all')) return;
    const { project } = this.lookups.code;
    this.uses.readMany(
      project.sources.flatMap((source) => (source.side === side ? partsOf(project, source) : [])),
    );
  }

  partsWith(phrase: Bytes, files = this.lookups.words.filesWith(phrase), filter?: Filter): Part[] {
    const places = this.lookups.words.placesOf(phrase);
    const found: Part[] = [];
    for (const source of files) {
      const offsets = places.map(({ byFile, length }) =>
        (byFile.get(source) ?? []).filter((at) => !filter || filter(source.text, at, at + length)),
      );
      if (offsets.some(({ length }) => length === 0)) continue;
      const parts = partsOf(this.lookups.code.project, source);
      const holding = offsets.map((each) => new Set(each.map((at) => innermostAt(parts, at))));
      for (const part of parts) if (holding.every((each) => each.has(part))) found.push(part);
    }
    return found;
  }

  /** A test is read together with its helpers and constants, so those that use one of these come along. */
  private read(first: Part[]): void {
    for (let parts = first; parts.length > 0; parts = parts.flatMap((part) => this.newUsersOfHelper(part)))
      this.uses.readMany(parts);
  }

  private newUsersOfHelper(part: Part): Part[] {
    // A test or a hook may be called by its name too, if it is a method.
    const isHelper = part.source.side === 'test' && !['class', 'file', 'test', 'hook'].includes(part.kind);
    if (!isHelper || this.followed.has(part)) return [];
    this.followed.add(part);
    return this.partsWith(part.name, this.filesThatMayUse(part), part.body && isCallable);
  }

  /** The helpers of a test case are for its own family, for Pest's functions, and for code that names it. */
  private filesThatMayUse({ container, name }: Part): Source[] {
    const { runners, heirs } = this.lookups;
    if (!container || runners.filesThatRun(container).length === 0) return this.filesWith(name, 'test');
    const family = cached(this.families, container, () => {
      const outsiders = this.filesWith(shortName(container.name), 'test').filter(({ text }) =>
        text.includes(`${shortName(container.name)}::`),
      );
      return new Set([...heirs.familyOf(container).map(({ source }) => source), ...outsiders]);
    });
    return this.filesWith(name, 'test').filter(
      (source) => family.has(source) || source.outline.functions.length > 0,
    );
  }

  private filesWith(phrase: Bytes, side: Side): Source[] {
    return this.lookups.words.filesWith(phrase).filter((source) => source.side === side);
  }

  private partsCalling(name: Bytes, side: Side): Part[] {
    return this.partsWith(name, this.filesWith(name, side), name.startsWith('$') ? isMember : isCallable);
  }

  private partsNaming(className: Bytes, side: Side): Part[] {
    const name = shortName(className);
    return this.partsWith(name, this.filesWith(name, side), isClass(name));
  }

  private inFilesOf(parts: Part[]): Part[] {
    const sources = new Set(parts.map(({ source }) => source));
    return [...sources].flatMap((source) => partsOf(this.lookups.code.project, source));
  }

  private isFirstTime(side: Side, search: string): boolean {
    const done = this.done[side];
    return !done.has('all') && !done.has(search) && !!done.add(search);
  }
}

/** Members come before their class, and that before its file. */
const innermostAt = (parts: Part[], at: number): Part | undefined =>
  parts.find(({ span }) => span.start <= at && at < span.end);
