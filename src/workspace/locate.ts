import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../core/input-error.js';
import { foldersUpFrom, isTopOfRepository } from './git-folder.js';

export interface Location {
  /** The project's folder on disk. */
  root: string;
  /** The top of the repository that holds it, if any. */
  repository: string | undefined;
  /** From the repository to the root, with a closing slash; empty if they are the same. */
  prefix: string;
  /** `--path`, relative to the root. */
  path: string;
}

const posixRelative = (from: string, to: string): string => relative(from, to).split(sep).join('/');
const isOutside = (path: string): boolean => path === '..' || path.startsWith('../') || isAbsolute(path);

/** `ceiling` stands in for the repository where there is no `.git`. */
export function locate(directory: string, path: string | undefined, ceiling?: string): Location {
  const cwd = realpathSync.native(directory);
  const top = ceiling === undefined ? undefined : realpathSync.native(ceiling);
  const repository =
    nearest(cwd, isTopOfRepository, top) ?? (top && !isOutside(posixRelative(top, cwd)) ? top : undefined);
  const above = nearest(cwd, hasManifest, repository);

  const target = path === undefined ? undefined : existing(path, [cwd, above ?? cwd]);
  const container = target && (statSync(target).isDirectory() ? target : dirname(target));
  const root =
    above ??
    (container && nearest(container, hasManifest, nearest(container, isTopOfRepository) ?? repository)) ??
    cwd;
  const selected = posixRelative(root, target ?? root);
  if (isOutside(selected)) {
    throw new InputError(
      `The path ${path ?? ''} is outside the project at ${root}. Run testlink from the project that holds it.`,
    );
  }
  const nested = container && nearest(container, isTopOfRepository, root);
  if (nested && nested !== root) {
    throw new InputError(
      `The path ${path ?? ''} is in a checkout of its own, at ${nested}. Run testlink from there.`,
    );
  }
  const owner =
    root === above || root === cwd ? repository : (nearest(root, isTopOfRepository, top) ?? repository);
  const within = owner === undefined ? '..' : posixRelative(owner, root);
  if (isOutside(within)) return { root, repository: undefined, prefix: '', path: selected };
  return { root, repository: owner, prefix: within && `${within}/`, path: selected };
}

/** A file or folder of the project as the disk spells it, if `given` names one in another case or in full. */
export function pathOnDisk(root: string, given: string): string | undefined {
  const target = resolve(root, given);
  if (!existsSync(target)) return undefined;
  const path = posixRelative(root, realpathSync.native(target));
  // Not the target of a symlink.
  return path && path.toLowerCase() === posixRelative(root, target).toLowerCase() ? path : undefined;
}

function existing(path: string, bases: string[]): string {
  const found = bases.map((base) => resolve(base, path)).find((candidate) => existsSync(candidate));
  if (found) return realpathSync.native(found);
  throw new InputError(
    `The path ${path} does not exist. Give a file or folder, relative to ${bases[0] ?? ''}.`,
  );
}

const hasManifest = (folder: string): boolean => existsSync(join(folder, 'composer.json'));

function nearest(from: string, isWanted: (folder: string) => boolean, ceiling?: string): string | undefined {
  const found = foldersUpFrom(from).find((folder) => folder === ceiling || isWanted(folder));
  return found !== undefined && isWanted(found) ? found : undefined;
}
