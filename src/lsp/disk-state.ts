// Notices changes on disk by looking. Many editors watch no files, and a watcher misses what a container or a network share does.
import { type Dirent, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { configurationAbove, FIXER_FILES, isInDependency, isProjectFile } from '../core/project/file-set.js';
import { ownGitFolder } from '../workspace/git-folder.js';
import type { Location } from '../workspace/locate.js';

const ALSO_READ = new Set(['.gitignore', '.gitmodules', 'composer.lock']);
const READ_IF_IGNORED = [
  ...FIXER_FILES,
  'composer.lock',
  'vendor/composer/installed.json',
  'vendor/composer/autoload_classmap.php',
];
const GIT_RECORDS = ['HEAD', 'logs/HEAD', 'index'];

/** The size and times of each file that a project's links depend on. */
export class DiskState {
  /** How many milliseconds it took to look. */
  readonly cost: number;
  private readonly stamps = new Map<string, string>();
  private readonly root: string;

  constructor(
    private readonly location: Location,
    private readonly isIgnored: (path: string) => boolean,
  ) {
    const { root, repository, prefix } = location;
    const start = performance.now();
    this.root = root;
    this.include([...this.pathsIn(''), ...READ_IF_IGNORED, ...configurationAbove(prefix)]);
    for (const name of repository ? GIT_RECORDS : [])
      this.stamps.set(`.git/${name}`, stampOf(join(ownGitFolder(repository ?? root), name)));
    this.cost = performance.now() - start;
  }

  /** Adds files that the walk passes over, such as those that git tracks in an ignored folder. */
  include(paths: Iterable<string>): void {
    for (const path of paths)
      if (!this.stamps.has(path)) this.stamps.set(path, stampOf(`${this.root}/${path}`));
  }

  hasSame(path: string, other: DiskState): boolean {
    return this.stamps.get(path) === other.stamps.get(path);
  }

  hasChanged(): boolean {
    const now = new DiskState(this.location, this.isIgnored);
    now.include(this.stamps.keys());
    return [...now.stamps.keys()].some((path) => !this.hasSame(path, now));
  }

  private pathsIn(folder: string): string[] {
    const entries = entriesOf(join(this.root, folder));
    if (folder && entries.some(({ name }) => name === '.git')) return [];
    return entries.flatMap((entry) => {
      const path = folder + entry.name;
      if (!entry.isDirectory())
        return ALSO_READ.has(entry.name) || (isProjectFile(path) && !this.isIgnored(path)) ? path : [];
      const isSkipped = isInDependency(`${path}/`) || this.isIgnored(`${path}/`);
      return isSkipped ? [] : this.pathsIn(`${path}/`);
    });
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function stampOf(file: string): string {
  try {
    const stats = lstatSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
  } catch {
    return '';
  }
}
