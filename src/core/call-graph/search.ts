// Reads the parts that may use something, as their words show.
import { type Bytes, foldCase } from '../bytes.js';
import { shortName } from '../php/names.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { isTestPart, type Part, partsOf } from './parts.js';
import type { Uses } from './uses.js';
import { offsetsOf, type WordIndex, wordsIn } from './word-index.js';

const COMPUTED_CALL = /(?:->|::)\s*(?:\{|\$\w+\s*\()/;

export class PartSearch {
  private readonly done = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly words: WordIndex,
    private readonly uses: Uses,
  ) {}

  /** With the tests that use a helper or a constant which has it. */
  readPartsWith(phrase: Bytes, side: Source['side']): void {
    const pending = [phrase];
    for (const each of pending)
      if (this.isFirstTime(`${side} ${foldCase(each)}`))
        for (const part of this.partsWith(each, side)) {
          this.uses.read(part);
          if (side === 'test' && !isTestPart(part) && part.kind !== 'class') pending.push(part.name);
        }
  }

  /** A class may be named far from where its object is used: in an import, or as a property's type. */
  readFilesNaming(className: Bytes, side: Source['side']): void {
    if (!this.isFirstTime(`${side} class ${className}`)) return;
    this.readPartsWith(shortName(className), side);
    for (const source of this.words.filesWith(shortName(className)))
      if (source.side === side) this.readFile(source);
  }

  readComputedCalls(side: Source['side']): void {
    if (!this.isFirstTime(`${side} computed`)) return;
    for (const source of this.project.sources)
      if (source.side === side && COMPUTED_CALL.test(source.text))
        for (const part of partsOf(this.project, source))
          if (part.body && COMPUTED_CALL.test(source.text.slice(part.span.start, part.span.end)))
            this.uses.read(part);
  }

  readAll(side: Source['side']): void {
    for (const source of this.isFirstTime(side) ? this.project.sources : [])
      if (source.side === side) this.readFile(source);
  }

  partsWith(phrase: Bytes, side?: Source['side'], among = this.words.filesWith(phrase)): Part[] {
    const words = wordsIn(phrase);
    return among.flatMap((source) => {
      if (side && source.side !== side) return [];
      const text = this.words.textOf(source);
      const parts = partsOf(this.project, source);
      const holding = words.map((word) => new Set(offsetsOf(text, word).map((at) => innermostAt(parts, at))));
      return parts.filter((part) => holding.every((each) => each.has(part)));
    });
  }

  private readFile(source: Source): void {
    for (const part of partsOf(this.project, source)) this.uses.read(part);
  }

  private isFirstTime(search: string): boolean {
    const [side = ''] = search.split(' ', 1);
    return !this.done.has(side) && !this.done.has(search) && !!this.done.add(search);
  }
}

/** Members come before their class, and that before its file. */
const innermostAt = (parts: Part[], at: number): Part | undefined =>
  parts.find(({ span }) => span.start <= at && at < span.end);
