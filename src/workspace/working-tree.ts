import { closeSync, existsSync, lstatSync, openSync, readdirSync, readSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'glob/raw';
import { InputError } from '../core/input-error.js';
import { cached } from '../core/multimap.js';
import {
  configurationAbove,
  type FileSet,
  foldersAbove,
  inNfc,
  isInDependency,
  isProjectFile,
} from '../core/project/file-set.js';
import { reasonFor } from './disk-error.js';
import { whenFree } from './file-lock.js';
import { readGitConfig } from './git-config.js';
import { isSparse, textOf } from './git-folder.js';
import { trackedFiles } from './git-index.js';
import { ignoreRules } from './ignore-rules.js';
import type { Location } from './locate.js';

// Far past the limit for reading PHP. Up to here a file is still searched for markers.
const MOST_BYTES = 256 * 1024 * 1024;

export interface WorkingTree extends FileSet {
  /** It is a repository, and there is no git to read it with. */
  lacksGit: boolean;
}

/** The project's files on disk. */
export async function workingTree(location: Location): Promise<WorkingTree> {
  const { root, repository, prefix } = location;
  const config = await readGitConfig(repository);
  const isIgnored = ignoreRules(location, config);
  const modules = textOf(join(repository ?? root, '.gitmodules'));
  const submodules = Array.from(modules.matchAll(/^\s*path\s*=\s*(.*\S)/gm), ([, path = '']) => path);
  // Git does not look into a submodule, a worktree or a clone that lies in the project's folder.
  const isOtherCheckout = (folder: string) =>
    folder !== '' && (submodules.includes(prefix + folder) || existsSync(join(root, folder, '.git')));
  const { paths, hasSkipped } = walk(
    root,
    (path) => isIgnored(path) || (path.endsWith('/') && isOtherCheckout(path.slice(0, -1))),
  );

  // Git ignores nothing that it tracks, and a sparse checkout lacks some of what it tracks.
  const absent = new Set<string>();
  const mayDiffer = repository && (hasSkipped || isSparse(repository));
  const tracked = mayDiffer ? await trackedFiles(root, repository) : [];
  const others = tracked.filter(({ path }) => !paths.has(path) && isProjectFile(path));
  // Git may spell a name otherwise than a disk that opens both spellings.
  const keyOf = (path: string) => inNfc(config.ignoresCase ? path.toLowerCase() : path);
  const listed = new Set(others.length > 0 ? Array.from(paths, keyOf) : []);
  for (const { path, isAbsent } of others) {
    if (listed.has(keyOf(path))) continue;
    if (isAbsent) absent.add(path);
    else if (!isBehindSymlink(root, path) && kindOf(root, path)?.isFile()) paths.add(path);
  }

  // A class that is not found is looked for in the same few folders as the last.
  const closedFolders = new Map<string, boolean>();
  const isClosed = (folder: string) =>
    cached(closedFolders, folder, () => isOtherCheckout(folder) || isSymlink(root, folder));
  const above = new Set(configurationAbove(prefix));
  return {
    paths: [...paths].sort(),
    prefix,
    lacksGit: config.lacksGit,
    read: reader(root),
    hides: (path) =>
      above.has(path)
        ? isIgnored(path)
        : !paths.has(path) &&
          (!isProjectFile(path) ||
            path.startsWith('../') ||
            absent.has(path) ||
            isIgnored(path) ||
            foldersAbove(path).some(isClosed) ||
            isSymlink(root, path)),
  };
}

function walk(
  root: string,
  isIgnored: (path: string) => boolean,
): { paths: Set<string>; hasSkipped: boolean } {
  let hasSkipped = false;
  const skips = (path: string) => {
    const ignored = isIgnored(path);
    hasSkipped ||= ignored;
    return ignored;
  };
  // glob passes over a folder that it cannot list, and its classes would look deleted.
  let failure: InputError | undefined;
  const list = (folder: string, options: { withFileTypes: true }) => {
    try {
      return readdirSync(folder, options);
    } catch (error) {
      failure ??= new InputError(
        `The folder ${folder} cannot be read: ${reasonFor(error)}. Make it readable, or have git ignore it.`,
      );
      throw error;
    }
  };
  const found = globSync('**', {
    cwd: root,
    dot: true,
    nocase: false,
    withFileTypes: true,
    ignore: {
      childrenIgnored: (folder) => {
        const path = folder.relativePosix();
        return path !== '' && (isInDependency(`${path}/`) || skips(`${path}/`));
      },
    },
    fs: { readdirSync: list },
  });
  if (failure) throw failure;
  const paths = new Set<string>();
  for (const entry of found) {
    const path = entry.relativePosix();
    if (entry.isFile() && isProjectFile(path) && !skips(path)) paths.add(composed(root, path));
  }
  return { paths, hasSkipped };
}

/** The name in NFC, as git and composer.json have it, where the disk opens that too. */
function composed(root: string, path: string): string {
  const name = inNfc(path);
  return name !== path && kindOf(root, name)?.ino === kindOf(root, path)?.ino ? name : path;
}

function kindOf(root: string, path: string): Stats | undefined {
  try {
    return lstatSync(join(root, path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

const isSymlink = (root: string, path: string): boolean =>
  path !== '' && !!kindOf(root, path)?.isSymbolicLink();

const isBehindSymlink = (root: string, path: string): boolean =>
  [path, ...foldersAbove(path)].some((part) => isSymlink(root, part));

/** One buffer for all files takes two system calls fewer for each than `readFileSync`. */
function reader(root: string): (path: string) => string | undefined {
  let buffer = Buffer.allocUnsafe(256 * 1024);
  return (path) => {
    let file: number;
    try {
      file = whenFree(() => openSync(`${root}/${path}`, 'r'));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Node cannot spell a name that is not UTF-8, so such a file is there but cannot be opened.
      if (path.includes('\uFFFD')) throw new Error('its name is not UTF-8', { cause: error });
      if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG' || path.includes('\0'))
        return undefined;
      throw new Error(reasonFor(error), { cause: error });
    }
    try {
      for (let size = 0; size < MOST_BYTES;) {
        if (size === buffer.length) buffer = Buffer.concat([buffer], size * 4);
        const count = readSync(file, buffer, size, buffer.length - size, null);
        if (count === 0) return buffer.toString('latin1', 0, size);
        size += count;
      }
      throw new Error('it is larger than 8 MiB');
    } finally {
      closeSync(file);
    }
  };
}
