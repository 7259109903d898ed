import { fold, readable } from '../php/bytes.js';
import { firstSegment } from '../php/names.js';
import {
  autoloadOf,
  joinPath,
  type Mapping,
  objectIn,
  type Package,
  pathsFor,
  readJson,
} from './composer.js';
import type { FileSet } from './file-set.js';
import { longestPrefix } from './layout.js';

const CLASSMAP_ENTRY = /^\s*'([^']+)' => \$vendorDir \. '\/([^']+)'/gm;

/** What Composer's records say about the project's dependencies. None of them has to be there. */
export class Vendor {
  private readonly mappings: Mapping[] = [];
  private readonly classmap = new Map<string, string>();
  private readonly prefixes: string[];
  private readonly requiredNames: Set<string>;

  constructor(files: FileSet, packages: Package[]) {
    const locked: Mapping[] = [];
    for (const { folder, vendorFolder } of packages) {
      const records = joinPath(vendorFolder, 'composer');
      for (const entry of entriesIn(files, joinPath(records, 'installed.json'))) {
        const { name, autoload, 'install-path': path } = entry;
        const installed = joinPath(records, typeof path === 'string' ? path : `../${String(name)}`);
        this.mappings.push(...autoloadOf(installed, autoload).mappings);
      }
      for (const entry of entriesIn(files, joinPath(folder, 'composer.lock'))) {
        // A path repository is a folder of the project itself.
        if (objectIn(entry.dist).type !== 'path') locked.push(...autoloadOf('', entry.autoload).mappings);
      }
      const classmap = orNothing(() => files.read(joinPath(records, 'autoload_classmap.php'))) ?? '';
      for (const [, name = '', path = ''] of classmap.matchAll(CLASSMAP_ENTRY)) {
        this.classmap.set(fold(name.replaceAll('\\\\', '\\')), joinPath(vendorFolder, readable(path)));
      }
    }
    // An installed package can be asked for the class. Only a locked one has to be taken on trust.
    const installedPrefixes = new Set(this.mappings.map(({ prefix }) => fold(prefix)));
    this.prefixes = locked
      .map(({ prefix }) => fold(prefix))
      .filter((prefix) => !installedPrefixes.has(prefix));
    this.requiredNames = new Set(
      packages.flatMap(({ requires }) => requires.join('/').replaceAll('-', '').split('/')),
    );
  }

  pathsFor(className: string): string[] {
    const mapped = this.classmap.get(fold(className));
    return [...(mapped ? [mapped] : []), ...pathsFor(className, this.mappings)];
  }

  /** The length of the longest prefix of the class that a locked but absent package has, or 0. */
  absentPrefixLength(className: string): number {
    return longestPrefix(className, this.prefixes);
  }

  /** Whether the class's top namespace is the name of a required package or of its vendor. */
  looksRequired(className: string): boolean {
    return this.requiredNames.has(fold(firstSegment(className)));
  }
}

function entriesIn(files: FileSet, path: string): Record<string, unknown>[] {
  const json = orNothing(() => readJson(files, path));
  const lists = Array.isArray(json) ? [json] : [objectIn(json).packages, objectIn(json)['packages-dev']];
  return lists.flat().filter(Boolean).map(objectIn);
}

/** A broken record is as good as none: what it would have shown stays unverified. */
function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
