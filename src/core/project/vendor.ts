import { type Bytes, decodeForDisplay, foldCase } from '../bytes.js';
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
  private readonly prefixes: Bytes[];
  private readonly guessedPrefixes: Bytes[];
  private readonly requiredNames: Set<string>;

  constructor(files: FileSet, packages: Package[]) {
    const claimed: Mapping[] = [];
    const recorded = new Set<unknown>(packages.map(({ name }) => name));
    const record = (entry: Record<string, unknown>) => {
      recorded.add(entry.name);
      // A path repository is a folder of the project itself.
      if (isLibrary(entry) && objectIn(entry.dist).type !== 'path')
        claimed.push(...autoloadOf('', entry.autoload).mappings);
    };
    for (const { folder, vendorFolder } of packages) {
      const records = joinPath(vendorFolder, 'composer');
      const tools: string[] = [];
      for (const entry of entriesIn(files, joinPath(records, 'installed.json'))) {
        const { name, autoload, 'install-path': path } = entry;
        const installed = joinPath(records, typeof path === 'string' ? path : `../${String(name)}`);
        if (isLibrary(entry)) this.mappings.push(...autoloadOf(installed, autoload).mappings);
        else tools.push(`/${String(name)}/`);
        record(entry);
      }
      for (const entry of entriesIn(files, joinPath(folder, 'composer.lock'))) record(entry);
      const classmap = orNothing(() => files.read(joinPath(records, 'autoload_classmap.php'))) ?? '';
      for (const [, name = '', path = ''] of classmap.matchAll(CLASSMAP_ENTRY)) {
        if (tools.some((tool) => `/${path}`.startsWith(tool))) continue;
        this.classmap.set(
          foldCase(name.replaceAll('\\\\', '\\')),
          joinPath(vendorFolder, decodeForDisplay(path)),
        );
      }
    }
    // Without a lock, a package's name is all there is to go by: acme/pay-kit most likely has Acme\PayKit.
    const unrecorded = packages
      .flatMap(({ requires }) => requires)
      .filter((name) => name.includes('/') && !recorded.has(name));
    this.guessedPrefixes = unrecorded.map((name) => `${name.replaceAll('-', '').replace('/', '\\')}\\`);
    this.prefixes = claimed.map(({ prefix }) => foldCase(prefix));
    this.requiredNames = new Set(
      packages.flatMap(({ requires }) => requires.join('/').replaceAll('-', '').split('/')),
    );
  }

  pathsFor(className: string): string[] {
    const mapped = this.classmap.get(foldCase(className));
    return [...(mapped ? [mapped] : []), ...pathsFor(className, this.mappings)];
  }

  /** The length of the longest prefix of the class that a dependency has, installed or not, or 0. */
  prefixLength(className: Bytes): number {
    return Math.max(longestPrefix(className, this.prefixes), longestPrefix(className, this.guessedPrefixes));
  }

  /** Whether the class's top namespace is the name of a required package or of its vendor. */
  looksRequired(className: string): boolean {
    return this.requiredNames.has(foldCase(firstSegment(className)));
  }
}

/** A tool such as Pint is an application of its own. It maps `App\` too, but no project's code uses its classes. */
const isLibrary = (entry: Record<string, unknown>): boolean => entry.type !== 'project';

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
