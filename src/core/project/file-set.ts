/** The core's only way to files: a working tree, a commit or a planned result. Paths are root-relative. */
export interface FileSet {
  /** Every file that `isProjectFile` accepts and git does not ignore, sorted. */
  readonly paths: readonly string[];
  /** From the top of the repository to the root, with a closing slash. Empty or undefined if they are the same. */
  readonly prefix?: string | undefined;
  /** A file's bytes as a latin1 string, listed or not. Undefined if there is none; throws if it cannot be read. */
  read(path: string): string | undefined;
  /** Whether a file could be here without being listed: ignored, in a submodule, behind a symlink. */
  hides(path: string): boolean;
}

// Laravel publishes a package's views and translations to these, and they are the project's own from then on.
const DEPENDENCY_FOLDER = /(?:^|\/)(?:(?<!(?:^|\/)(?:views|lang)\/)vendor|node_modules|\.git)\//;

/** A folder's path ends with a slash. */
export const isInDependency = (path: string): boolean => DEPENDENCY_FOLDER.test(path);

export const isTemplate = (path: string): boolean => path.endsWith('.blade.php') || path.endsWith('.twig');

// Composer's class map loads `.inc` files too.
export const isPhpFile = (path: string): boolean =>
  path.endsWith('.php') ? !path.endsWith('.blade.php') : path.endsWith('.inc');

const CONFIGURATION =
  /(?:^|\/)(?:composer\.json|pint\.json|phpunit\.(?:xml|xml\.dist|dist\.xml)|config\/.+\.ya?ml)$/;

export const isProjectFile = (path: string): boolean =>
  !isInDependency(path) && (isPhpFile(path) || isTemplate(path) || CONFIGURATION.test(path));

/** In the order in which PHP-CS-Fixer looks for them. */
export const FIXER_FILES = ['.php-cs-fixer.php', '.php-cs-fixer.dist.php'];

/** The root and each folder above it in the repository, nearest first: nothing, `../`, `../../`. */
export const configurationFolders = (prefix = ''): string[] =>
  prefix.split('/').map((_, depth) => '../'.repeat(depth));

/** The files above the root that a monorepo's package may follow. They are never listed, and hidden only if ignored. */
export const configurationAbove = (prefix = ''): string[] =>
  configurationFolders(prefix)
    .slice(1)
    .flatMap((folder) => ['composer.json', 'pint.json', ...FIXER_FILES].map((name) => folder + name));

/** "é" is one character in NFC and two in NFD, which macOS may list. Most paths are ASCII, and are spared the slow call. */
export const inNfc = (path: string): string => (/[\x80-\uffff]/.test(path) ? path.normalize() : path);

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0));

/** Matches the paths at or below a pattern, in which `*` stands for any part of one name. */
export function pathMatcher(pattern: string): (path: string) => boolean {
  if (!pattern.includes('*')) return (path) => isUnder(path, pattern);
  const source = pattern
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\*\*\/|\*+/g, (stars) => (stars === '**/' ? '(?:[^/]+/)*' : '[^/]*'));
  const expression = new RegExp(`^${source}(?:/|$)`);
  return (path) => expression.test(path);
}

/** Whether `path` is `folder` or lies below it. The empty folder is the root. */
export function isUnder(path: string, folder: string): boolean {
  return (
    !folder || (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/'))
  );
}

/** The folders above a path, nearest first, ending with the root. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let cut = path.lastIndexOf('/'); cut > 0; cut = path.lastIndexOf('/', cut - 1)) {
    folders.push(path.slice(0, cut));
  }
  return [...folders, ''];
}

/** Whether the files that `counts` accepts have the same paths and bytes in both. No fix depends on a template or on YAML. */
export function haveSameFiles(
  one: FileSet,
  other: FileSet,
  counts = (path: string) => !isTemplate(path) && !/\.ya?ml$/.test(path),
): boolean {
  const above = configurationAbove(one.prefix ?? other.prefix);
  const pathsOf = ({ paths }: FileSet) => [...paths, ...above].filter(counts);
  const [ours, theirs] = [pathsOf(one), pathsOf(other)];
  const isSame = (path: string) => {
    try {
      return one.read(path) === other.read(path);
    } catch {
      // Whoever needs this file reports it.
      return false;
    }
  };
  return ours.length === theirs.length && ours.every((path, index) => path === theirs[index] && isSame(path));
}
