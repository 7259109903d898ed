import { type Bytes, foldCase, type Text, utf8Bytes } from '../bytes.js';
import { InputError } from '../input-error.js';
import { groupBy } from '../multimap.js';
import { joinPath, type Mapping, type Package, packageOf, pathsFor, readPackage } from './composer.js';
import { fileNameOf, type FileSet, folderOf, foldersAbove, inNfc, isUnder } from './file-set.js';
import { PHPUNIT_FILES, readSuites, type Suite } from './phpunit-suites.js';
import { isInTestFolder, mapsTests, Sides } from './sides.js';
import type { Side } from './source.js';

/** The class of a Pest file. PHP declares none, so it comes from the file's path. */
export interface PestClass {
  /** The name that we write. */
  name: Bytes;
  /** The name that we wrote before a module's own map of its tests counted. Links with it must stay valid. */
  formerName: Bytes;
  aliases: Bytes[];
}

/** What the project's `composer.json` and `phpunit.xml` files say about paths and names. */
export class Layout {
  readonly packages: Package[];
  readonly root: Package;
  private readonly byFolder = new Map<string, Package>();
  private readonly broken = new Map<string, InputError>();
  private readonly sides: Sides;
  private readonly suites: Suite[] = [];
  private readonly devMappings: Mapping[];
  private readonly defaultMappings: Mapping[];
  private readonly mainMappings: Mapping[];
  private readonly ownPrefixes: Bytes[];

  /** `configuration` has the paths of the `composer.json` and `phpunit.xml` files that count. */
  constructor(files: FileSet, configuration: string[]) {
    this.root = readPackage(files, '');
    this.byFolder.set('', this.root);
    const { suites } = this;
    for (const [folder, paths] of groupBy(configuration, folderOf)) {
      const names = paths.map(fileNameOf);
      if (folder && names.includes('composer.json')) {
        const found = this.unlessBroken(folder, () => readPackage(files, folder));
        this.byFolder.set(folder, found ?? packageOf(folder, {}));
      }
      const phpunit = PHPUNIT_FILES.find((name) => names.includes(name));
      // One among the tests is a fixture.
      if (!phpunit || isInTestFolder(folder)) continue;
      const suite = this.unlessBroken(folder, () => readSuites(files, joinPath(folder, phpunit)));
      suites.push(...(suite ?? []));
    }

    const packages = (this.packages = [...this.byFolder.values()]);
    const deepestFirst = (mappings: Mapping[]) => mappings.sort((a, b) => b.folder.length - a.folder.length);
    this.sides = new Sides(files, packages, suites);
    this.devMappings = deepestFirst(packages.flatMap(({ autoloadDev }) => autoloadDev.mappings));
    this.mainMappings = deepestFirst(packages.flatMap(({ autoload }) => autoload.mappings));
    this.defaultMappings = packages.map(({ folder }) => ({
      prefix: 'Tests\\',
      folder: joinPath(folder, 'tests'),
      isPsr0: false,
    }));
    this.ownPrefixes = packages
      .filter(({ folder }) => !isInTestFolder(folder))
      .flatMap(({ autoload, autoloadDev }) => [...autoload.mappings, ...autoloadDev.mappings])
      .map(({ prefix }) => foldCase(prefix))
      .concat('tests\\')
      .filter(Boolean);
  }

  /** A suite passes over it, by its name or an `<exclude>`, and no other has it. */
  isLeftOutOfSuites(path: string): boolean {
    return this.suites.some(({ looksAt }) => looksAt(path)) && !this.suites.some(({ has }) => has(path));
  }

  sideOf(path: string): Side {
    return this.sides.of(path);
  }

  packageOf(path: string): Package {
    if (this.packages.length === 1) return this.root;
    return (
      this.byFolder.get(foldersAbove(path).find((folder) => this.byFolder.has(folder)) ?? '') ?? this.root
    );
  }

  /** Throws if the file's side, or the names of its tests, depend on a broken configuration file. */
  assertReadable(path: string): void {
    if (this.broken.size === 0) return;
    for (const [folder, error] of this.broken) if (isUnder(path, folder)) throw error;
  }

  pestClassOf(path: string): PestClass {
    const below = (folder: string) => (folder ? path.slice(folder.length + 1) : path);
    const namesBy = (mappings: Mapping[]) =>
      mappings
        .filter(({ folder, isPsr0 }) => !isPsr0 && isUnder(path, folder))
        .map(({ prefix, folder }) => prefix + classNameOfPath(below(folder)));
    const lastResort = `Tests\\${classNameOfPath(below(this.packageOf(path).folder).replace(/^tests?\//i, ''))}`;
    const dev = namesBy(this.devMappings);
    const aliases = [...dev, ...namesBy(this.defaultMappings), ...namesBy(this.mainMappings), lastResort];
    const formerName = aliases[0] ?? lastResort;
    return {
      name: dev[0] ?? namesBy(this.mainMappings.filter(mapsTests))[0] ?? formerName,
      formerName,
      aliases,
    };
  }

  expectedPaths(className: Bytes): string[] {
    return pathsFor(className, [...this.devMappings, ...this.mainMappings, ...this.defaultMappings]);
  }

  /** What `classmap` and `files` name: folders, and files of any extension. */
  get classmapPaths(): string[] {
    return this.packages.flatMap(({ autoload, autoloadDev }) => [
      ...autoload.classmap,
      ...autoloadDev.classmap,
    ]);
  }

  /** The length of the longest namespace prefix that the project maps and the class begins with, or 0. */
  ownPrefixLength(className: Bytes): number {
    return longestPrefix(className, this.ownPrefixes);
  }

  /** Fixtures and templates hold broken files, so one matters only if links lie below it. */
  private unlessBroken<Value>(folder: string, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.broken.set(folder, error);
      return undefined;
    }
  }
}

/** A colon or a backslash in a file's name would read as part of a link's own syntax. */
export const classNameOfPath = (path: Text): Bytes =>
  utf8Bytes(inNfc(path).slice(0, -'.php'.length)).replace(/[:\\]/g, '_').replaceAll('/', '\\');

export function longestPrefix(className: Bytes, foldedPrefixes: Bytes[]): number {
  const folded = foldCase(className);
  return foldedPrefixes.reduce(
    (most, prefix) => (folded.startsWith(prefix) ? Math.max(most, prefix.length) : most),
    0,
  );
}
