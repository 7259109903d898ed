import { fold, utf8Bytes } from '../php/bytes.js';
import { joinPath, type Mapping, type Package, packageOf, pathsFor, readPackage } from './composer.js';
import { type FileSet, foldersAbove, isUnder } from './file-set.js';
import { InputError } from './input-error.js';

export type Side = 'production' | 'test';

const TEST_FOLDER = /(?:^|\/)tests?\//i;

/** What the project's `composer.json` files say about paths and names. */
export class Layout {
  readonly packages: Package[];
  private readonly root: Package;
  private readonly byFolder = new Map<string, Package>();
  private readonly broken = new Map<string, InputError>();
  private readonly sideOfPath = new Map<string, Side>();
  private readonly devMappings: Mapping[];
  private readonly defaultMappings: Mapping[];
  private readonly mainMappings: Mapping[];
  private readonly ownPrefixes: string[];

  constructor(files: FileSet, nestedManifests: string[]) {
    this.root = readPackage(files, '');
    this.byFolder.set('', this.root);
    for (const path of nestedManifests) {
      const folder = foldersAbove(path)[0] ?? '';
      try {
        this.byFolder.set(folder, readPackage(files, folder));
      } catch (error) {
        // Fixtures and templates hold broken manifests, so one matters only if links lie below it.
        if (!(error instanceof InputError)) throw error;
        this.broken.set(folder, error);
        this.byFolder.set(folder, packageOf(folder, {}));
      }
    }
    const packages = (this.packages = [...this.byFolder.values()]);
    const deepestFirst = (mappings: Mapping[]) => mappings.sort((a, b) => b.folder.length - a.folder.length);
    this.devMappings = deepestFirst(packages.flatMap(({ autoloadDev }) => autoloadDev.mappings));
    this.mainMappings = deepestFirst(packages.flatMap(({ autoload }) => autoload.mappings));
    this.defaultMappings = packages.map(({ folder }) => ({
      prefix: 'Tests\\',
      folder: joinPath(folder, 'tests'),
      isPsr0: false,
    }));
    for (const { autoloadDev } of packages)
      for (const path of autoloadDev.paths) this.sideOfPath.set(path, 'test');
    for (const { autoload } of packages)
      for (const path of autoload.paths) this.sideOfPath.set(path, 'production');
    this.ownPrefixes = packages
      .filter(({ folder }) => !TEST_FOLDER.test(folder.replace(/[^/]*$/, '')))
      .flatMap(({ autoload, autoloadDev }) => [...autoload.mappings, ...autoloadDev.mappings])
      .map(({ prefix }) => fold(prefix))
      .concat('tests\\')
      .filter(Boolean);
  }

  sideOf(path: string): Side {
    if (TEST_FOLDER.test(path)) return 'test';
    for (let part = path; ; part = part.slice(0, Math.max(part.lastIndexOf('/'), 0))) {
      const side = this.sideOfPath.get(part);
      if (side !== undefined || !part) return side ?? 'production';
    }
  }

  packageOf(path: string): Package {
    return (
      this.byFolder.get(foldersAbove(path).find((folder) => this.byFolder.has(folder)) ?? '') ?? this.root
    );
  }

  /** Throws if the names of the file's tests depend on a broken manifest. */
  assertReadable(path: string): void {
    if (this.broken.size === 0) return;
    for (const [folder, error] of this.broken) if (isUnder(path, folder)) throw error;
  }

  /** The class of a Pest file: first the name that we write, then others that we read. */
  pestClassNames(path: string): string[] {
    const nameBy = (prefix: string, rest: string) => prefix + classNameOfPath(rest);
    const below = (folder: string) => (folder ? path.slice(folder.length + 1) : path);
    const names = [this.devMappings, this.defaultMappings, this.mainMappings]
      .flatMap((mappings) => mappings.filter(({ folder, isPsr0 }) => !isPsr0 && isUnder(path, folder)))
      .map(({ prefix, folder }) => nameBy(prefix, below(folder)));
    return [...names, nameBy('Tests\\', below(this.packageOf(path).folder).replace(/^tests?\//i, ''))];
  }

  expectedPaths(className: string): string[] {
    return pathsFor(className, [...this.devMappings, ...this.mainMappings, ...this.defaultMappings]);
  }

  /** The length of the longest namespace prefix of the project's that the class begins with, or 0. */
  ownPrefixLength(className: string): number {
    return longestPrefix(className, this.ownPrefixes);
  }
}

/** A colon or a backslash in a file's name would read as part of a link's own syntax. */
export const classNameOfPath = (path: string): string =>
  utf8Bytes(path.slice(0, -'.php'.length)).replace(/[:\\]/g, '_').replaceAll('/', '\\');

export function longestPrefix(className: string, foldedPrefixes: string[]): number {
  const folded = fold(className);
  return foldedPrefixes.reduce(
    (most, prefix) => (folded.startsWith(prefix) ? Math.max(most, prefix.length) : most),
    0,
  );
}
