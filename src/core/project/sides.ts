// Which files are test code, by what the project itself says.
import { cached } from '../multimap.js';
import type { Mapping, Package } from './composer.js';
import { type FileSet, folderOf, isPhpFile, isUnder, pathMatcher } from './file-set.js';

export type Side = 'production' | 'test';

const TEST_FOLDER = /(?<=^|\/)tests?(?=\/)/gi;
const PEST_TEST = /^[ \t]*(?:<\?php\s+)?(?:it|test|describe|arch)\(/m;
// A shipped trait's docblock may show a test as an example.
const LEADING_COMMENT = /^[ \t]*(?:\/\/.*|\/\*[^]*?(?:\*\/|$(?![^])))/gm;
const TEST_METHOD = /\bfunction\s+test|#\[(?:[\w\\]*\\)?Test\]|@test\b/;
// Not an abstract one: libraries ship those, for their users to extend.
const TEST_CLASS = /(?<!\babstract\s+)\bclass\s+(?:\w+\s+extends\s+[\w\\]*Test\w*|\w+Cest\b)/;
const CLASS_NAMED_TEST = /(?<!\babstract\s+)\bclass\s+\w+Test\b/;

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

  constructor(
    private readonly files: FileSet,
    packages: Package[],
    private readonly suites: ((path: string) => boolean)[],
  ) {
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
    const isInSuite = this.suites.some((matches) => matches(path));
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
    const text = this.textOf(path);
    const code = text.replace(LEADING_COMMENT, '');
    return (
      PEST_TEST.test(code) || TEST_CLASS.test(code) || (CLASS_NAMED_TEST.test(code) && TEST_METHOD.test(text))
    );
  }

  private textOf(path: string): string {
    try {
      return this.files.read(path) ?? '';
    } catch {
      // Whoever needs this file reports it.
      return '';
    }
  }
}
