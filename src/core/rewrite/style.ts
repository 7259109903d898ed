// The habits that an edit follows: those of the file, or else those of the project.
import type { Bytes } from '../bytes.js';
import { cached, groupBy } from '../multimap.js';
import type { ImportStatement } from '../php/outline.js';
import { Scanner } from '../php/scanner.js';
import type { FileSet } from '../project/file-set.js';
import type { Formatter } from '../project/formatter.js';
import type { Layout } from '../project/layout.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { ALPHABETICAL, BY_LENGTH, orderOf } from './import-order.js';

/** Says yes or no for one file, or undefined if the file does not show it. */
type Probe = (source: Source) => boolean | undefined;

// Enough to tell a project's habit, without reading all of a large one.
const MOST_FILES_TO_PROBE = 200;
const projectHabits = new WeakMap<Layout, Map<Probe, boolean | undefined>>();

const majority = (votes: (boolean | undefined)[]): boolean | undefined => {
  const balance = votes.reduce((sum, vote) => sum + (vote === undefined ? 0 : vote ? 1 : -1), 0);
  return balance === 0 ? undefined : balance > 0;
};

export class Style {
  private readonly habits = new Map<Probe, boolean | undefined>();
  private committedRows: Map<Bytes | undefined, string[]> | undefined;

  constructor(
    private readonly project: Project,
    private readonly source: Source,
    private readonly committed?: FileSet,
  ) {}

  get formatter(): Formatter {
    return this.project.formatter;
  }

  /** `.` or ` . `. */
  get dot(): string {
    return (this.habit(hasSpacesAroundDot, this.formatter.spacesAroundDot) ?? false) ? ' . ' : '.';
  }

  /** Whether an empty line parts the imports of classes from those of functions and constants. */
  get separatesImports(): boolean {
    return this.habit(separatesImports) ?? true;
  }

  /** A few imports may be in an order by chance, so here the formatter comes before the file. */
  get sortsImportsByLength(): boolean {
    return this.formatter.sortsImportsByLength ?? this.habit(sortsImportsByLength) ?? false;
  }

  /** Whether `@see` goes before `@param` and `@return`. */
  get putsSeeFirst(): boolean {
    return this.habit(putsSeeFirst) ?? false;
  }

  /** Whether an empty line parts `@see` from other tags. */
  get separatesTags(): boolean {
    return this.habit(separatesTags) ?? true;
  }

  /** Whether a docblock with only this row takes one line: as it was committed, or else as is the habit. */
  keepsOnOneLine(row: Bytes): boolean {
    this.committedRows ??= groupBy(
      this.committed?.read(this.source.path)?.match(/\/\*\*[^]*?\*\//g) ?? [],
      (doc) => SINGLE_ROW.exec(doc)?.[2],
    );
    const asCommitted =
      this.committedRows.get(row)?.map((doc) => SINGLE_ROW.exec(doc)?.[1] === undefined) ?? [];
    return (
      majority(asCommitted) ??
      this.habit(row.startsWith('@') ? keepsTagOnOneLine : keepsProseOnOneLine) ??
      false
    );
  }

  private habit(probe: Probe, configured?: boolean): boolean | undefined {
    if (!this.habits.has(probe))
      this.habits.set(probe, probe(this.source) ?? configured ?? this.projectHabit(probe));
    return this.habits.get(probe);
  }

  private projectHabit(probe: Probe): boolean | undefined {
    const { layout, sources } = this.project;
    const known = cached(projectHabits, layout, () => new Map<Probe, boolean | undefined>());
    if (!known.has(probe)) {
      const stride = Math.ceil(sources.length / MOST_FILES_TO_PROBE);
      known.set(probe, majority(sources.filter((_, index) => index % stride === 0).map(probe)));
    }
    return known.get(probe);
  }
}

const hasSpacesAroundDot: Probe = ({ text, problem }) => {
  if (problem) return undefined;
  const votes: boolean[] = [];
  const scanner = Scanner.ofFile(text);
  while (!scanner.is('end') && scanner.word() !== '__halt_compiler') {
    const { start, previousEnd } = scanner;
    // Not a number's point, `...` or `.=`, nor a dot that begins or ends its line.
    const isOperator = scanner.is('.') && !/^\d\.|^.\.[\d.=\r\n]|^\./.test(text.slice(start - 1, start + 2));
    if (isOperator && start - previousEnd <= 1 && text[start - 1] !== '\n') votes.push(start > previousEnd);
    scanner.next();
  }
  return majority(votes);
};

export const importKindOf = (text: Bytes, { start }: ImportStatement): string =>
  /^use\s+(function|const)\s/i.exec(text.slice(start, start + 40))?.[1]?.toLowerCase() ?? 'class';

const separatesImports: Probe = ({ text, outline }) =>
  majority(
    outline.scopes.flatMap(({ statements }) =>
      statements.map((statement, index) => {
        const previous = statements[index - 1];
        if (!previous || importKindOf(text, previous) === importKindOf(text, statement)) return undefined;
        return /\n[ \t]*\r?\n/.test(text.slice(previous.end, statement.start));
      }),
    ),
  );

const sortsImportsByLength: Probe = ({ text, outline }) =>
  majority(
    outline.scopes.map(({ statements }) => {
      const ofClasses = statements.filter(({ items }) => items[0]?.isClass);
      const isByLength = orderOf(text, ofClasses, BY_LENGTH) !== undefined;
      const isAlphabetical = orderOf(text, ofClasses, ALPHABETICAL) !== undefined;
      return isByLength === isAlphabetical ? undefined : isByLength;
    }),
  );

const SIGNATURE_TAG = /\* @(?:param|return|throws)\b/;

function docblocksWithBoth({ text }: Source): string[] {
  if (!text.includes('* @see ')) return [];
  return text
    .split('/**')
    .map((rest) => rest.slice(0, Math.max(rest.indexOf('*/'), 0)))
    .filter((doc) => doc.includes('* @see ') && SIGNATURE_TAG.test(doc));
}

const putsSeeFirst: Probe = (source) =>
  majority(docblocksWithBoth(source).map((doc) => doc.indexOf('* @see ') < doc.search(SIGNATURE_TAG)));

const TOUCHING_TAGS =
  /@see .*\r?\n[ \t]*\* @(?:param|return|throws)\b|@(?:param|return|throws)\b.*\r?\n[ \t]*\* @see /;
const separatesTags: Probe = (source) =>
  majority(docblocksWithBoth(source).map((doc) => !TOUCHING_TAGS.test(doc)));

const SINGLE_ROW = /^\/\*\*(\s*\n\s*\*)? (?!@see )([^\r\n]+?)\s*\*\/$/;
const keepsOnOneLine =
  (isTag: boolean): Probe =>
  ({ text, outline }) =>
    majority(
      outline.classes
        .flatMap(({ methods }) => methods)
        .map(({ doc }) => {
          const [, opening, row] = (doc && SINGLE_ROW.exec(text.slice(doc.start, doc.end))) ?? [];
          return row?.startsWith('@') === isTag ? opening === undefined : undefined;
        }),
    );
const [keepsTagOnOneLine, keepsProseOnOneLine] = [keepsOnOneLine(true), keepsOnOneLine(false)];
