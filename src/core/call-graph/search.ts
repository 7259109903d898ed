// Reads the parts that may use something, as their words show.
import { type Bytes, foldCase } from '../bytes.js';
import { shortName } from '../php/names.js';
import type { Side, Source } from '../project/source.js';
import type { Lookups } from './lookups.js';
import { isTestPart, type Part, partsOf } from './parts.js';
import type { Uses } from './uses.js';
import { offsetsOf, wordsIn } from './word-index.js';

const COMPUTED_CALL = /(?:->|::)\s*(?:\{|\$\w+\s*\()/;

/** Whether the word at that offset is of interest. */
type Filter = (text: Bytes, start: number, end: number) => boolean;

/** As a member, a function or a callback. Not as a variable, an array's key or a word in a sentence. */
const isCallable: Filter = (text, start, end) =>
  /(?:->|::)\s*$/.test(text.slice(Math.max(start - 12, 0), start)) ||
  /^(?:\s*\(|['"](?!\s*=>))/.test(text.slice(end, end + 40));

export class PartSearch {
  private readonly done = new Set<string>();
  private readonly followed = new Set<Part>();

  constructor(
    private readonly lookups: Lookups,
    private readonly uses: Uses,
  ) {}

  readPartsWith(phrase: Bytes, side: Side): void {
    if (this.isFirstTime(side, `word ${foldCase(phrase)}`))
      this.read(this.partsWith(phrase, this.filesWith(phrase, side)));
  }

  readCallsOf(name: Bytes, side: Side): void {
    if (this.isFirstTime(side, `call ${foldCase(name)}`))
      this.read(this.partsWith(name, this.filesWith(name, side), isCallable));
  }

  /** A class may be named far from where its object is used: in an import, or as a property's type. */
  readFilesNaming(className: Bytes, side: Side): void {
    if (!this.isFirstTime(side, `class ${className}`)) return;
    this.readPartsWith(shortName(className), side);
    for (const source of this.filesWith(shortName(className), side)) this.readFile(source);
  }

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
    for (const source of this.lookups.code.project.sources) if (source.side === side) this.readFile(source);
  }

  partsWith(phrase: Bytes, files = this.lookups.words.filesWith(phrase), filter?: Filter): Part[] {
    const words = wordsIn(phrase);
    return files.flatMap((source) => {
      const text = this.lookups.words.textOf(source);
      const offsets = words.map((word) =>
        offsetsOf(text, word).filter((at) => !filter || filter(text, at, at + word.length)),
      );
      if (offsets.some(({ length }) => length === 0)) return [];
      const parts = partsOf(this.lookups.code.project, source);
      const holding = offsets.map((each) => new Set(each.map((at) => innermostAt(parts, at))));
      return parts.filter((part) => holding.every((each) => each.has(part)));
    });
  }

  /** A test is read together with its helpers and constants, so those that use one of these come along. */
  private read(parts: Part[]): void {
    const { runners, heirs } = this.lookups;
    for (const part of parts) {
      this.uses.read(part);
      const isHelper =
        part.source.side === 'test' && part.kind !== 'class' && !isTestPart(part) && !runners.isHook(part);
      if (!isHelper || this.followed.has(part)) continue;
      this.followed.add(part);
      const { container, name } = part;
      // The helpers of a class that runs are for its own family alone.
      const files =
        container && runners.canRun(container) ? heirs.filesThatSee(container) : this.filesWith(name, 'test');
      parts.push(...this.partsWith(name, files, part.body && isCallable));
    }
  }

  private filesWith(phrase: Bytes, side: Side): Source[] {
    return this.lookups.words.filesWith(phrase).filter((source) => source.side === side);
  }

  private readFile(source: Source): void {
    for (const part of partsOf(this.lookups.code.project, source)) this.uses.read(part);
  }

  private isFirstTime(side: Side, search: string): boolean {
    const key = `${side} ${search}`;
    return !this.done.has(`${side} all`) && !this.done.has(key) && !!this.done.add(key);
  }
}

/** Members come before their class, and that before its file. */
const innermostAt = (parts: Part[], at: number): Part | undefined =>
  parts.find(({ span }) => span.start <= at && at < span.end);
