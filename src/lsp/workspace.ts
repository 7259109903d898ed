import { join, relative, sep } from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { utf8Bytes } from '../core/bytes.js';
import { cached } from '../core/multimap.js';
import { isPhpFile } from '../core/project/file-set.js';
import type { LiveProject } from './live-project.js';
import type { EditorText } from './open-file.js';
import { ProjectWatch, type WatchOptions } from './project-watch.js';
import { isWithin, pathOfUri, type Place, placeOf } from './roots.js';

/** The projects of the editor's folders, and those of its open files. */
export class Workspace {
  private folders: string[] = [];
  /** The one that was edited last comes first. */
  private documents: { text: EditorText; place: Place | undefined }[] = [];
  private readonly watches = new Map<string, ProjectWatch>();

  constructor(private readonly options: Omit<WatchOptions, 'owns'>) {}

  changeFolders(added: string[], removed: string[]): void {
    const gone = removed.map(pathOfUri);
    this.folders = [
      ...this.folders.filter((folder) => !gone.includes(folder)),
      ...added.flatMap((uri) => pathOfUri(uri) ?? []),
    ];
    this.rearrange();
  }

  /** For a document that was opened or edited. */
  update(document: TextDocument): void {
    const { uri, version } = document;
    const text = { uri, version, text: utf8Bytes(document.getText()) };
    const known = this.documentAt(uri);
    if (known) {
      this.documents = [{ ...known, text }, ...this.documents.filter((each) => each !== known)];
      this.handOutTexts();
    } else {
      // Last, or opening a file through a symlink would hide its unsaved text.
      this.documents.push({ text, place: undefined });
      this.noticeDiskChange();
    }
  }

  forget({ uri }: TextDocument): void {
    this.documents = this.documents.filter(({ text }) => text.uri !== uri);
    this.noticeDiskChange();
  }

  noticeDiskChange(): void {
    // A composer.json may have come or gone.
    this.rearrange();
    for (const watch of this.watches.values()) watch.lookSoon();
  }

  applySettings(): void {
    for (const watch of this.watches.values()) watch.applySettings();
  }

  /** Undefined for a file of no project. */
  find(uri: string): { project: LiveProject; path: string } | undefined {
    const place = this.documentAt(uri)?.place ?? this.placeOfFile(uri);
    const project = place && this.watches.get(place.root)?.project;
    return project && { project, path: place.path };
  }

  close(): void {
    this.documents = [];
    this.folders = [];
    this.rearrange();
  }

  /** Puts each document in its project, and keeps only the projects that are in use. */
  private rearrange(): void {
    for (const document of this.documents) document.place = this.placeOfFile(document.text.uri);
    const places = [
      ...this.folders.flatMap((folder) => placeOf(folder, this.folders) ?? []),
      ...this.documents.flatMap(({ place }) => place ?? []),
    ];
    for (const place of places) this.watchAt(place);
    for (const [root, watch] of this.watches) {
      if (places.some((place) => place.root === root)) continue;
      watch.close();
      this.watches.delete(root);
    }
    this.handOutTexts();
  }

  /** A package's file is also a file of the project around it, whose quick fixes may edit it. */
  private handOutTexts(): void {
    for (const [root, { project }] of this.watches)
      project.setTexts(
        this.documents.flatMap(({ text, place }): [EditorText, string][] =>
          place && isWithin(place.root, root)
            ? [[text, relative(root, join(place.root, place.path)).replaceAll(sep, '/')]]
            : [],
        ),
      );
  }

  private documentAt(uri: string) {
    return this.documents.find(({ text }) => text.uri === uri);
  }

  private placeOfFile(uri: string): Place | undefined {
    const file = pathOfUri(uri);
    return file !== undefined && isPhpFile(file) ? placeOf(file, this.folders) : undefined;
  }

  private watchAt(place: Place): ProjectWatch {
    const owns = (file: string) => {
      const root = this.watches.size > 1 ? placeOf(file, this.folders)?.root : undefined;
      return root === undefined || root === place.root || !this.watches.has(root);
    };
    return cached(this.watches, place.root, () => new ProjectWatch(place, { ...this.options, owns }));
  }
}
