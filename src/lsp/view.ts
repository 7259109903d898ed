import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Source } from '../core/project/source.js';
import { EditorFile } from './editor-file.js';
import type { OpenFile } from './open-file.js';
import type { Snapshot } from './snapshot.js';

/** A project as the editor shows it at one moment. */
export class View {
  constructor(
    /** The root as the editor spells it, which may be through a symlink. */
    private readonly root: string,
    readonly openFiles: ReadonlyMap<string, OpenFile>,
    /** With every text as it is. Edits come from here. */
    readonly typed: Snapshot,
    /** With the last readable text of each half-typed file, so that its links do not come and go. */
    readonly readable: Snapshot,
  ) {}

  uriOf(path: string): string {
    return this.openFiles.get(path)?.uri ?? pathToFileURL(join(this.root, path)).href;
  }

  fileOf(source: Source): EditorFile {
    const open = this.openFiles.get(source.path);
    return new EditorFile(this.uriOf(source.path), open?.version ?? null, source, open?.typed.text);
  }
}
