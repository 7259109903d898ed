import { foldCase } from '../bytes.js';
import { mentionsIn } from '../php/mentions.js';
import { firstSegment, namespaceOf, shortName } from '../php/names.js';
import type { Import, Scope, Span } from '../php/outline.js';
import type { FileEditor } from './file-editor.js';
import { insertImports } from './import-lines.js';

/** How one namespace block spells classes, and the imports that it gains and loses by our edits. */
export class Imports {
  private readonly added = new Map<string, string>();
  private readonly reused = new Set<Import>();
  private cachedUsage: { staying: Set<string>; leaving: Set<string> } | undefined;

  constructor(
    private readonly editor: FileEditor,
    /** The folded short names of the classes that the file declares, in any block. */
    private readonly declared: Set<string>,
    private readonly scope: Scope,
    /** The names in these spans are about to go, so they hold on to no import. */
    private readonly leaving: Span[],
    /** False for suggestions, which cannot reach the lines of the imports. */
    private readonly mayEdit: boolean,
  ) {}

  /** The alias under which code at `at` already has the class. */
  existing(className: string, at: number): string | undefined {
    for (const [key, item] of this.scope.imports) {
      // An import in another case would not load on Linux.
      if (item.name !== className || item.start > at || this.added.has(key)) continue;
      this.reused.add(item);
      return item.alias;
    }
    return undefined;
  }

  /** The shortest name for the class that changes the meaning of nothing else. */
  spell(className: string, at: number): string {
    const existing = this.existing(className, at);
    if (existing) return existing;
    const short = shortName(className);
    const key = foldCase(short);
    const claimed = this.added.get(key);
    if (claimed) return foldCase(claimed) === foldCase(className) ? short : this.qualified(className, at);
    const competitor = this.scope.imports.get(key);
    if (competitor && !this.isUnused(key, competitor)) return this.qualified(className, at);
    const needsImport = foldCase(namespaceOf(className)) !== foldCase(this.scope.namespace);
    if (needsImport && (this.staysQualified(className, at) || !this.canImport(key)))
      return this.qualified(className, at);
    this.added.set(key, className);
    return short;
  }

  /** The name that a formatter would shorten the class to without a new import, or else its full one. */
  shortest(className: string, at: number): string {
    const existing = this.existing(className, at);
    if (existing) return existing;
    const short = shortName(className);
    if (foldCase(this.added.get(foldCase(short)) ?? '') === foldCase(className)) return short;
    const { namespace, imports } = this.scope;
    for (const item of imports.values()) {
      if (!foldCase(className).startsWith(`${foldCase(item.name)}\\`)) continue;
      this.reused.add(item);
      return item.alias + className.slice(item.name.length);
    }
    const isBelow = namespace === '' || foldCase(className).startsWith(`${foldCase(namespace)}\\`);
    const relative = namespace === '' ? className : className.slice(namespace.length + 1);
    const first = foldCase(firstSegment(relative));
    return isBelow && !imports.has(first) && !this.added.has(first) ? relative : `\\${className}`;
  }

  /** Call after every `spell`. */
  write(): void {
    const { editor, scope } = this;
    const names = [...this.added.values()].filter(
      (name) => foldCase(namespaceOf(name)) !== foldCase(scope.namespace),
    );
    if (names.length > 0) insertImports(editor, scope, names);
    if (this.leaving.length === 0) return;
    for (const statement of scope.statements) {
      const unused = statement.items.filter(
        (item) => item.isClass && this.isUnused(foldCase(item.alias), item),
      );
      if (unused.length === statement.items.length) editor.cut(statement);
      else editor.cutItems(statement.items, new Set(unused));
    }
  }

  private qualified(className: string, at: number): string {
    return this.editor.style.formatter.shortensNames ? this.shortest(className, at) : `\\${className}`;
  }

  /** Whether the formatter would object to an import, or would then shorten names that are none of ours. */
  private staysQualified(className: string, at: number): boolean {
    const { isSymfonyStyle, shortensNames, importsTags } = this.editor.style.formatter;
    const isGlobal = !className.includes('\\');
    if (isGlobal && isSymfonyStyle) return true;
    if (!shortensNames) return false;
    const name = this.shortest(className, at);
    // Pint imports these by itself.
    if (importsTags && !isGlobal && name.endsWith(className)) return false;
    const pieces = this.editor.text.split(name);
    return pieces
      .slice(1)
      .some((after, index) => !/^\w/.test(after) && !/[\w\\'"]$/.test(pieces[index]?.slice(-1) ?? ''));
  }

  private canImport(key: string): boolean {
    if (!this.mayEdit || this.scope.headerEnd === undefined) return false;
    return !this.usage.staying.has(key) && !this.declared.has(key);
  }

  /** One that was unused before our edit is not ours to remove. */
  private isUnused(key: string, item: Import): boolean {
    return (
      this.mayEdit && !this.reused.has(item) && this.usage.leaving.has(key) && !this.usage.staying.has(key)
    );
  }

  private get usage(): { staying: Set<string>; leaving: Set<string> } {
    if (this.cachedUsage) return this.cachedUsage;
    const [STAYS, LEAVES, IS_IMPORT] = [0, 1, 2];
    const offset = this.scope.start;
    const fates = new Uint8Array(this.scope.end - offset);
    for (const { start, end } of this.leaving) fates.fill(LEAVES, start - offset, end - offset);
    for (const { start, end } of this.scope.statements) fates.fill(IS_IMPORT, start - offset, end - offset);
    const mentions = mentionsIn(this.editor.text, this.scope);
    const aliases = (fate: number) =>
      new Set(mentions.filter(({ at }) => fates[at - offset] === fate).map(({ alias }) => alias));
    return (this.cachedUsage = { staying: aliases(STAYS), leaving: aliases(LEAVES) });
  }
}
