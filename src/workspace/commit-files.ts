import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import load from '../core/libraries.cjs';
import {
  configurationAbove,
  type FileSet,
  foldersAbove,
  isPhpFile,
  isProjectFile,
} from '../core/project/file-set.js';
import { folderBefore, holdsProject } from '../core/project/project-folder.js';
import { fetchMissingBlobs } from './git-fetch.js';
import { isSparse } from './git-folder.js';
import { trackedFiles } from './git-index.js';
import { git } from './git.js';
import type { Location } from './locate.js';

export interface TreeEntry {
  /** Relative to the repository. */
  path: string;
  mode: string;
  sha: string;
}

/** Where a commit's objects come from: the local repository, or GitHub's API. */
export interface ObjectStore {
  tree(commit: string): Promise<TreeEntry[]>;
  /** Each blob's bytes as a latin1 string, in the order asked. */
  blobs(shas: string[]): Promise<string[]>;
}

export interface CommitFiles extends FileSet {
  isExecutable(path: string): boolean;
  /** The whole repository, with files of every kind. */
  readonly tree: TreeEntry[];
}

/** What a commit has in the folder `prefix`. Only these are files that a fix on top of it may edit. */
export async function commitFiles(
  store: ObjectStore,
  commit: string,
  prefix: string,
  checkout: FileSet,
): Promise<CommitFiles> {
  return filesIn(await store.tree(commit), prefix, store, checkout);
}

/** The project as an earlier commit has it, in whichever folder it was then. */
export async function earlierFiles(
  store: ObjectStore,
  commit: string,
  location: Location,
  checkout: FileSet,
): Promise<CommitFiles> {
  const tree = await store.tree(commit);
  const paths = tree.map(({ path }) => path);
  const prefix = holdsProject(paths, location.prefix)
    ? location.prefix
    : folderBefore(location.prefix, paths, await presentPaths(paths, location, checkout));
  return filesIn(tree, prefix, store, checkout);
}

/** The project's files, and those of `others` that the rest of the repository still has. */
async function presentPaths(
  others: string[],
  { root, repository = root, prefix }: Location,
  checkout: FileSet,
): Promise<string[]> {
  const tracked = isSparse(repository) ? await trackedFiles(repository, repository) : [];
  return [
    ...checkout.paths.map((path) => prefix + path),
    ...others.filter(
      (path) => !path.startsWith(prefix) && isPhpFile(path) && existsSync(join(repository, path)),
    ),
    ...tracked.filter(({ isAbsent }) => isAbsent).map(({ path }) => path),
  ];
}

/** What git does not track, such as `vendor/`, comes from the checkout. */
async function filesIn(
  tree: TreeEntry[],
  prefix: string,
  store: ObjectStore,
  checkout: FileSet,
): Promise<CommitFiles> {
  const above = new Map(configurationAbove(prefix).map((path) => [posix.join(prefix, path), path]));
  const entries = tree.flatMap((entry) => {
    const path = entry.path.startsWith(prefix) ? entry.path.slice(prefix.length) : above.get(entry.path);
    return path === undefined ? [] : { ...entry, path };
  });
  const isPlain = ({ mode }: TreeEntry) => mode.startsWith('100');
  const linksAndSubmodules = new Set(entries.filter((entry) => !isPlain(entry)).map(({ path }) => path));
  const files = entries.filter((entry) => isPlain(entry) && isProjectFile(entry.path));

  const texts = new Map<string, string | undefined>(
    files.map((entry) => [entry.path, fromCheckout(checkout, entry)]),
  );
  const missing = files.filter(({ path }) => texts.get(path) === undefined);
  const blobs = await store.blobs(missing.map(({ sha }) => sha));
  missing.forEach(({ path }, index) => texts.set(path, blobs[index]));

  const executables = new Set(files.filter(({ mode }) => mode === '100755').map(({ path }) => path));
  const hides = (path: string) =>
    !texts.has(path) &&
    (checkout.hides(path) || [path, ...foldersAbove(path)].some((part) => linksAndSubmodules.has(part)));
  return {
    paths: [...texts.keys()].filter((path) => !path.startsWith('../')).sort(),
    prefix,
    read: (path) => texts.get(path) ?? (hides(path) ? checkout.read(path) : undefined),
    hides,
    isExecutable: (path) => executables.has(path),
    tree,
  };
}

/** Git's id for these bytes, in a repository whose ids are as long as `like`. */
export const blobId = (bytes: string, like = ''): string =>
  load
    .crypto()
    .createHash(like.length === 64 ? 'sha256' : 'sha1')
    .update(`blob ${bytes.length}\0`)
    .update(bytes, 'latin1')
    .digest('hex');

/** Most of a commit is on disk already, at worst with the line ends of a Windows checkout. */
export function fromCheckout(checkout: FileSet, { path, sha }: TreeEntry): string | undefined {
  const isBlob = (bytes: string) => blobId(bytes, sha) === sha;
  try {
    const text = checkout.read(path);
    return text === undefined ? undefined : [text, text.replaceAll('\r\n', '\n')].find(isBlob);
  } catch {
    return undefined;
  }
}

// The request has to fit a pipe's buffer, in case git stops reading it.
export const IDS_A_CALL = 800;

export function gitObjects(repository: string): ObjectStore {
  return {
    async tree(commit) {
      const listing = (await git(repository, ['ls-tree', '-r', '-z', '--full-tree', commit])).toString();
      return Array.from(
        listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g),
        ([, mode = '', sha = '', path = '']) => ({ mode, sha, path }),
      );
    },
    async blobs(shas) {
      const blobs: string[] = [];
      if (shas.length > 0) await fetchMissingBlobs(repository, shas);
      while (blobs.length < shas.length) {
        const asked = shas.slice(blobs.length, blobs.length + IDS_A_CALL);
        const output = await git(repository, ['cat-file', '--batch'], `${asked.join('\n')}\n`);
        let at = 0;
        for (const sha of asked) {
          const start = output.indexOf('\n', at) + 1;
          const size = /^\w+ blob (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
          if (size === undefined) throw new Error(`git does not have the object ${sha}`);
          blobs.push(output.toString('latin1', start, start + Number(size)));
          at = start + Number(size) + 1;
        }
      }
      return blobs;
    },
  };
}
