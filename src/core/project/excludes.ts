import { Minimatch } from 'minimatch';
import { cached } from '../multimap.js';
import { foldersAbove, inNfc } from './file-set.js';

/**
 * A glob that matches a folder excludes all below it, and one like `*.stub.php` matches at any depth.
 * `prefix` leads from the folder in which the globs start to the project's root.
 */
export function excluder(globs: string[], prefix = ''): (path: string) => boolean {
  const matchers = globs
    // A backslash may escape a character, or part folders as on Windows. Settings travel between systems.
    .flatMap((glob) => [...new Set([glob, glob.replaceAll('\\', '/')])])
    .map(matcherOf)
    // A monorepo may leave a whole package to a run of its own. This is that run.
    .filter((matcher) => !prefix || !matcher.match(inNfc(`${prefix}composer.json`)));
  if (matchers.length === 0) return () => false;
  const results = new Map<string, boolean>();
  const matches = (path: string) =>
    cached(results, path, () => matchers.some((matcher) => matcher.match(inNfc(prefix + path))));
  return (path) => matches(path) || foldersAbove(path).some((folder) => folder !== '' && matches(folder));
}

function matcherOf(glob: string): Minimatch {
  const pattern = glob.replace(/^\.?\//, '').replace(/\/+$/, '');
  return new Minimatch(inNfc(pattern), {
    dot: true,
    nonegate: true,
    nocomment: true,
    matchBase: glob.startsWith('*'),
  });
}
