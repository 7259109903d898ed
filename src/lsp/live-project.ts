import { groupBy } from '../core/multimap.js';
import { forgetInterned } from '../core/php/intern.js';
import { readGitConfig } from '../workspace/git-config.js';
import { ignoreRules } from '../workspace/ignore-rules.js';
import { locate } from '../workspace/locate.js';
import { CallSearch } from './call-search.js';
import { DiskState } from './disk-state.js';
import { EarlierStates } from './earlier-states.js';
import { type EditorText, isHalfTyped, type OpenFile, openFileOf } from './open-file.js';
import { readSavedProject, type SavedProject } from './saved-project.js';
import { Snapshot } from './snapshot.js';
import { View } from './view.js';

/** A project on disk, with the editor's unsaved texts on top. */
export class LiveProject {
  readonly calls = new CallSearch();
  private readonly earlierStates = new EarlierStates();
  private texts: [EditorText, string][] = [];
  private loading: Promise<void>;
  private disk: DiskState | undefined;
  private saved: SavedProject | undefined;
  private failure: Error | undefined;
  private openFiles = new Map<string, OpenFile>();
  /** Each state is made from the one before, to keep what is known of the files that are the same. */
  private latest: Snapshot | undefined;
  private cachedView: View | undefined;

  constructor(
    readonly root: string,
    private readonly editorRoot: string,
    private readonly onChange: () => void,
  ) {
    this.loading = this.load();
  }

  /** All that the editor has open here, each with its path. Of two for one path, the first counts. */
  setTexts(texts: [EditorText, string][]): void {
    const isSame = ([text, path]: [EditorText, string], index: number) =>
      text === texts[index]?.[0] && path === texts[index][1];
    if (texts.length === this.texts.length && this.texts.every(isSame)) return;
    this.texts = texts;
    this.changed();
  }

  /** Reads again what has changed on disk. */
  refresh(): Promise<void> {
    return (this.loading = this.loading.then(() => this.load()));
  }

  /** Throws if the project cannot be read, as with a broken `composer.json`. */
  async view(): Promise<View> {
    await this.loading;
    if (this.failure) throw this.failure;
    if (!this.saved) throw new Error('the project was not read');
    return (this.cachedView ??= this.viewOf(this.saved));
  }

  /** In milliseconds, what `refresh` takes if nothing has changed. */
  get refreshCost(): number {
    return this.disk?.cost ?? 0;
  }

  isCurrent(view: View): boolean {
    return view === this.cachedView;
  }

  private changed(): void {
    this.cachedView = undefined;
    this.onChange();
  }

  private async load(): Promise<void> {
    try {
      if (this.disk?.hasChanged() === false) return;
      const location = locate(this.root, undefined);
      this.disk = new DiskState(location, ignoreRules(location, await readGitConfig(location.repository)));
      this.saved = await readSavedProject(location, this.disk, this.saved);
      this.failure = this.latest = undefined;
    } catch (error) {
      this.failure = error as Error;
    }
    this.changed();
  }

  private viewOf({ project, history }: SavedProject): View {
    // Or every name that was ever half typed would stay in memory.
    forgetInterned();
    const earlier = this.openFiles;
    this.openFiles = new Map();
    for (const [path, entries] of groupBy(this.texts, ([, path]) => path)) {
      const texts = entries.map(([text]) => text);
      const saved = project.sourceAt(path);
      if (saved) this.openFiles.set(path, openFileOf(texts, saved, earlier.get(path)));
    }

    const open = [...this.openFiles.values()];
    const closed = [...earlier.keys()].flatMap((path) =>
      this.openFiles.has(path) ? [] : (project.sourceAt(path) ?? []),
    );
    const before = this.latest?.project ?? project;
    const changed = [...closed, ...open.map(({ readable }) => readable)].filter(
      (source) => source !== before.sourceAt(source.path),
    );
    const past = { history, saved: project, earlierStates: this.earlierStates };
    // Opening or closing a file changes no text, and must not cost a new analysis.
    if (!this.latest || changed.length > 0) this.latest = new Snapshot(before.with(changed), past, true);
    const readable = this.latest;
    const halfTyped = open.filter(isHalfTyped).map(({ typed }) => typed);
    const typed =
      halfTyped.length > 0 ? new Snapshot(readable.project.with(halfTyped), past, false) : readable;
    return new View(this.editorRoot, this.openFiles, typed, readable, this.calls);
  }
}
