// Which files are test code, by what the project itself says.
import { foldCase } from '../bytes.js';
import { append, cached } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { ClassLike } from '../php/outline.js';
import { declaredNamesIn } from '../php/text-search.js';
import { type Mapping, type Package, pathsFor } from './composer.js';
import { type FileSet, folderOf, isPhpFile, isUnder, pathMatcher } from './file-set.js';
import { type Side, Source } from './source.js';
import { isTestMethod } from './test-methods.js';
import type { Suite } from './phpunit-suites.js';

const TEST_FOLDER = /(?<=^|\/)tests?(?=\/)/gi;
// Deeper than any test case's parents, and an end to a class that extends itself.
const MOST_PARENTS = 20;

export const isInTestFolder = (path: string): boolean => /(?:^|\/)tests?\//i.test(path);

/** A module's own map of its tests, such as `"Modules\\Blog\\Tests\\": "tests/"` under `autoload`. */
export const mapsTests = ({ prefix, folder }: Mapping): boolean =>
  /(?:^|\\)Tests\\$/.test(prefix) || /(?:^|\/)tests$/.test(folder);

export class Sides {
  private readonly byPath = new Map<string, Side>();
  private readonly testPatterns: ((path: string) => boolean)[] = [];
  private readonly testFolders = new Map<string, boolean>();
  private readonly shippedFolders = new Map<string, boolean>();
  private readonly packageFolders: Set<string>;
  private readonly mappings: Mapping[];
  private readonly classmap: ((path: string) => boolean)[];
  private cachedByShortName: Map<string, string[]> | undefined;

  constructor(
    private readonly files: FileSet,
    packages: Package[],
    private readonly suites: Suite[],
  ) {
    this.mappings = packages.flatMap(({ autoload, autoloadDev }) => [
      ...autoload.mappings,
      ...autoloadDev.mappings,
    ]);
    this.classmap = packages.flatMap(({ autoload }) => autoload.classmap).map((path) => pathMatcher(path));
    this.packageFolders = new Set(packages.map(({ folder }) => folder));
    for (const path of packages.flatMap(({ autoloadDev }) => autoloadDev.paths)) {
      if (path.includes('*')) this.testPatterns.push(pathMatcher(path));
      else this.byPath.set(path, 'test');
    }
    for (const { autoload } of packages)
      for (const path of autoload.paths) this.byPath.set(path, 'production');
    for (const { folder, prefix } of packages.flatMap(({ autoload }) =>
      autoload.mappings.filter(mapsTests),
    )) {
      // One folder may be mapped twice, to keep tests beside the code.
      const isShared = packages.some(({ autoload }) =>
        autoload.mappings.some((other) => other.folder === folder && other.prefix !== prefix),
      );
      if (!isShared) this.byPath.set(folder, 'test');
    }
  }

  of(path: string): Side {
    if (this.testPatterns.some((matches) => matches(path))) return 'test';
    if (this.isTestFolder(folderOf(path))) return 'test';
    const mapped = this.mappedSide(path);
    if (mapped === 'test') return mapped;
    // A suite over `src` also takes classes that are no tests, such as the model `BloodTest`.
    const isInSuite = this.suites.some(({ has }) => has(path));
    return isInSuite && this.holdsTests(path) ? 'test' : 'production';
  }

  /** Whether it is, or lies in, a folder named `test` or `tests` that is not shipped. */
  private isTestFolder(folder: string): boolean {
    return cached(this.testFolders, folder, () =>
      [...`${folder}/`.matchAll(TEST_FOLDER)].some(
        ({ index, 0: name }) => !this.isShipped(folder.slice(0, index + name.length)),
      ),
    );
  }

  private mappedSide(path: string): Side | undefined {
    for (let part = path; ; part = folderOf(part)) {
      const side = this.byPath.get(part);
      if (side !== undefined || !part) return side;
    }
  }

  /** A folder named `Test` under `autoload` that holds no tests, such as one of fakes for a library's users. */
  private isShipped(folder: string): boolean {
    return cached(this.shippedFolders, folder, () => {
      const isPackagesOwn = /(?:^|\/)[Tt]ests$/.test(folder) && this.packageFolders.has(folderOf(folder));
      if (isPackagesOwn || this.mappedSide(folder) !== 'production') return false;
      const inside = this.files.paths.filter((path) => isUnder(path, folder) && isPhpFile(path));
      return inside.length > 0 && !inside.some((path) => this.holdsTests(path));
    });
  }

  private holdsTests(path: string): boolean {
    const source = this.sourceAt(path);
    const { tests, unlinkableTests, calls, classes } = source.outline;
    if (
      tests.length + unlinkableTests.length > 0 ||
      calls.some(({ name }) => name === 'describe' || name === 'arch')
    )
      return true;
    // Not an abstract class: libraries ship those, for their users to extend.
    return classes.some((declared) => {
      const { name, isAbstract, methods } = declared;
      const base = isAbstract ? undefined : this.outsideParentOf(declared, source);
      if (base === undefined) return !isAbstract && name.endsWith('Cest');
      return (
        base.includes('Test') ||
        (name.endsWith('Test') && methods.some((method) => isTestMethod(source, method)))
      );
    });
  }

  /** The first of its parents that the project does not declare. Every PHPUnit test has one. */
  private outsideParentOf(start: ClassLike, source: Source): string | undefined {
    let { parent } = start;
    for (let depth = 0; parent !== undefined && depth < MOST_PARENTS; depth++) {
      const name = parent;
      const paths = [...pathsFor(name, this.mappings), ...this.inClassmap(name)];
      const sources = [source, ...paths.map((path) => this.sourceAt(path))];
      const declared = sources.flatMap(({ outline }) => outline.classes).find((each) => each.name === name);
      if (!declared) return name;
      ({ parent } = declared);
    }
    return undefined;
  }

  /** The files of the class map that may declare it. Not for a `TestCase`: a class map may hold the test framework itself. */
  private inClassmap(className: string): string[] {
    if (className.endsWith('TestCase')) return [];
    if (!this.cachedByShortName) {
      this.cachedByShortName = new Map();
      for (const path of this.files.paths) {
        if (!isPhpFile(path) || !this.classmap.some((matches) => matches(path))) continue;
        for (const name of declaredNamesIn(this.sourceAt(path).peek()).classes)
          append(this.cachedByShortName, name, path);
      }
    }
    return this.cachedByShortName.get(foldCase(shortName(className))) ?? [];
  }

  private sourceAt(path: string): Source {
    return new Source(path, 'production', true, () => this.files.read(path));
  }
}
