// Which project a file belongs to.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inNfc, isInDependency } from '../core/project/file-set.js';

export interface Place {
  /** The project's folder as the disk spells it, and as the editor does. */
  root: string;
  editorRoot: string;
  /** From the root. */
  path: string;
}

/** Undefined for what is no file, such as a new buffer or one side of a diff. */
export function pathOfUri(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

/** Without symlinks, and in the disk's own case, as of a drive letter. The file need not exist. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

export const isWithin = (path: string, folder: string): boolean =>
  join(path, sep).startsWith(join(folder, sep));

/**
 * The project that the CLI would read if it ran in the workspace folder, so a monorepo is one project.
 * Where the folder is no project, it is the topmost one below it. With no folder, it is the nearest.
 */
export function placeOf(file: string, workspaceFolders: string[]): Place | undefined {
  const real = realPath(file);
  const candidates: string[] = [];
  for (let folder = real; ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'composer.json'))) candidates.push(folder);
    if (existsSync(join(folder, '.git')) || folder === dirname(folder)) break;
  }
  const tops = workspaceFolders.map(realPath).filter((folder) => isWithin(real, folder));
  const [top = real] = tops.sort((a, b) => a.length - b.length);
  const root = candidates.find((folder) => isWithin(top, folder)) ?? candidates.at(-1);
  if (root === undefined) return undefined;
  // A dependency has a composer.json too.
  const outermost = tops.length > 0 ? top : (candidates.at(-1) ?? root);
  if (isInDependency(`${relative(outermost, real).split(sep).join('/')}/`)) return undefined;

  const parts = relative(root, real).split(sep).filter(Boolean);
  const spelled = resolve(file, ...parts.map(() => '..'));
  const path = parts.join('/');
  return {
    root,
    editorRoot: realPath(spelled) === root ? spelled : root,
    // As the working tree lists it.
    path: existsSync(join(root, inNfc(path))) ? inNfc(path) : path,
  };
}
