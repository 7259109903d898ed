import type { TextDocument } from 'vscode-languageserver-textdocument';
import { utf8Bytes } from '../core/bytes.js';
import { forgetInterned } from '../core/php/intern.js';
import type { Project } from '../core/project/project.js';
import type { Source } from '../core/project/source.js';
import { readGitConfig } from '../workspace/git-config.js';
import { ignoreRules } from '../workspace/ignore-rules.js';
import { locate } from '../workspace/locate.js';
import { DiskState } from './disk-state.js';
import { readSavedProject, type SavedProject } from './saved-project.js';
import { Snapshot } from './snapshot.js';
import { type OpenFile, View } from './view.js';

/** A project on disk, with the editor's unsaved texts on top. */
export class LiveProject {
  private readonly documents = new Map<string, TextDocument>();
  private loading: Promise<void>;
  private disk: DiskState | undefined;
  private saved: SavedProject | undefined;
  private failure: Error | undefined;
  private openFiles = new Map<string, OpenFile>();
  /** Each state is made from the one before, to keep what is known of the files that are the same. */
  private latest: Project | undefined;
  private cachedView: View | undefined;

  constructor(
    readonly root: string,
    private readonly editorRoot: string,
    private readonly onChange: () => void,
  ) {
    this.loading = this.load();
  }

  /** Undefined for a document that was closed. */
  setDocument(path: string, document: TextDocument | undefined): void {
    if (document) this.documents.set(path, document);
    else this.documents.delete(path);
    this.changed();
  }

  /** Reads again what has changed on disk. */
  refresh(): Promise<void> {
    return (this.loading = this.loading.then(() =>
      this.disk?.hasChanged() === false ? undefined : this.load(),
    ));
  }

  /** Throws if the project cannot be read, as with a broken `composer.json`. */
  async view(): Promise<View> {
    await this.loading;
    if (this.failure ?? !this.saved) throw this.failure ?? new Error('the project was not read');
    return (this.cachedView ??= this.viewOf(this.saved));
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
    for (const [path, document] of this.documents) {
      const saved = project.sourceAt(path);
      if (saved) this.openFiles.set(path, openFileOf(document, saved, earlier.get(path)));
    }

    const open = [...this.openFiles.values()];
    const closed = [...earlier.keys()].flatMap((path) =>
      this.openFiles.has(path) ? [] : (project.sourceAt(path) ?? []),
    );
    this.latest = (this.latest ?? project).with([...closed, ...open.map(({ readable }) => readable)]);
    const readable = new Snapshot(this.latest, history);
    const halfTyped = open.filter((file) => file.typed !== file.readable).map(({ typed }) => typed);
    const typed = halfTyped.length > 0 ? new Snapshot(this.latest.with(halfTyped), history) : readable;
    return new View(this.editorRoot, this.openFiles, typed, readable);
  }
}

function openFileOf(document: TextDocument, saved: Source, earlier: OpenFile | undefined): OpenFile {
  const { uri, version } = document;
  // The editor sends characters. In another encoding than UTF-8 there is no telling which bytes they are.
  if (saved.encoding === 'other') return { uri, version, typed: saved, readable: saved };
  const text = utf8Bytes(document.getText());
  const known = earlier?.typed.side === saved.side ? earlier : undefined;
  const typed = [known?.typed, saved].find((source) => source?.text === text) ?? saved.withText(text);
  const readable = [typed, known?.readable, saved].find((source) => source && !source.problem) ?? typed;
  return { uri, version, typed, readable };
}
