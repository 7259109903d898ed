import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Source } from '../core/project/source.js';
import type { CallSearch } from './call-search.js';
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
    readonly calls: CallSearch,
  ) {}

  /** Each URI under which a file is open, or else the one that it would have. */
  urisOf(path: string): { uri: string; version?: number }[] {
    return this.openFiles.get(path)?.texts ?? [{ uri: this.uriOnDisk(path) }];
  }

  /** `uri` chooses among the texts of a file that is open more than once. */
  fileOf(source: Source, uri?: string): EditorFile {
    const texts = this.openFiles.get(source.path)?.texts ?? [];
    const open = texts.find((each) => each.uri === uri) ?? texts[0];
    return new EditorFile(
      open?.uri ?? this.uriOnDisk(source.path),
      open?.version ?? null,
      source,
      open?.text,
    );
  }

  private uriOnDisk(path: string): string {
    return pathToFileURL(join(this.root, path)).href;
  }
}
