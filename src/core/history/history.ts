import type { Bytes } from '../bytes.js';
import type { FileSet } from '../project/file-set.js';

/** The core's only way to the past. It is asked only when a link is broken, and by `convert`. */
export interface History {
  /** The project as last committed, to tell the uncommitted changes. */
  committedFiles(): Promise<FileSet | undefined>;
  /** At most `limit` commits, each before its parents. `isComplete` says that there are no older ones. */
  commits(limit: number): Promise<{ commits: ChangedFile[][]; isComplete: boolean }>;
  /** The contents with these ids, in order. */
  read(ids: string[]): Promise<Bytes[]>;
}

/** A PHP file that a commit changes, with the ids of its old and new contents. One that is added or deleted lacks one. */
export interface ChangedFile {
  path: string;
  before: string | undefined;
  after: string | undefined;
}

/** What a `History` throws if git or the API lets it down. */
export class HistoryUnavailable extends Error {}
