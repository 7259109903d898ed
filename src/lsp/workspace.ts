import type { Connection } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { cached } from '../core/multimap.js';
import { isPhpFile } from '../core/project/file-set.js';
import type { LiveProject } from './live-project.js';
import { ProjectWatch } from './project-watch.js';
import { pathOfUri, type Place, placeOf } from './roots.js';

/** The projects of the editor's folders, and those of its open files. */
export class Workspace {
  private folders: string[] = [];
  private readonly documents = new Map<string, { document: TextDocument; place: Place | undefined }>();
  private readonly watches = new Map<string, ProjectWatch>();

  constructor(
    private readonly connection: Connection,
    private readonly onChecked: () => void,
  ) {}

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
    const known = this.documents.get(document.uri);
    if (known?.place) this.watchAt(known.place).project.setDocument(known.place.path, document);
    if (known) return;
    this.documents.set(document.uri, { document, place: undefined });
    this.noticeDiskChange();
  }

  forget({ uri }: TextDocument): void {
    const { place } = this.documents.get(uri) ?? {};
    this.documents.delete(uri);
    if (place) this.watchAt(place).project.setDocument(place.path, undefined);
    this.noticeDiskChange();
  }

  noticeDiskChange(): void {
    // A composer.json may have come or gone.
    this.rearrange();
    for (const watch of this.watches.values()) watch.lookSoon();
  }

  /** Undefined for a file of no project. */
  find(uri: string): { project: LiveProject; path: string } | undefined {
    const place = this.documents.get(uri)?.place ?? this.placeOfFile(uri);
    const project = place && this.watches.get(place.root)?.project;
    return project && { project, path: place.path };
  }

  close(): void {
    this.documents.clear();
    this.folders = [];
    this.rearrange();
  }

  /** Puts each document in its project, and keeps only the projects that are in use. */
  private rearrange(): void {
    const places = this.folders.flatMap((folder) => placeOf(folder, this.folders) ?? []);
    for (const place of places) this.watchAt(place);
    for (const [uri, entry] of this.documents) {
      const [old, place] = [entry.place, this.placeOfFile(uri)];
      if (place) places.push(place);
      if (old?.root === place?.root && old?.path === place?.path) continue;
      if (old) this.watchAt(old).project.setDocument(old.path, undefined);
      if (place) this.watchAt(place).project.setDocument(place.path, entry.document);
      entry.place = place;
    }
    for (const [root, watch] of this.watches) {
      if (places.some((place) => place.root === root)) continue;
      watch.close();
      this.watches.delete(root);
    }
  }

  private placeOfFile(uri: string): Place | undefined {
    const file = pathOfUri(uri);
    return file !== undefined && isPhpFile(file) ? placeOf(file, this.folders) : undefined;
  }

  private watchAt(place: Place): ProjectWatch {
    const { connection, onChecked } = this;
    const owns = (file: string) => {
      const root = this.watches.size > 1 ? placeOf(file, this.folders)?.root : undefined;
      return root === undefined || root === place.root || !this.watches.has(root);
    };
    return cached(this.watches, place.root, () => new ProjectWatch(place, { connection, owns, onChecked }));
  }
}
