import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersAbove } from '../core/project/file-set.js';
import { cached } from '../core/project/multimap.js';
import type { Location } from './locate.js';

/**
 * Git's ignore rules, without git. Paths are relative to the project's root, and a folder's ends with a
 * slash. The root itself is never ignored: whoever runs us there means it to be read.
 */
export function ignoreRules({ root, repository, prefix }: Location): (path: string) => boolean {
  const top = repository ?? root;
  const inForce = new Map<string, { folder: string; rules: Ignore }[]>();
  const rulesAt = (folder: string): { folder: string; rules: Ignore }[] =>
    cached(inForce, folder, () => {
      const text =
        (folder ? '' : `${textOf(join(top, '.git/info/exclude'))}\n`) +
        textOf(join(top, folder, '.gitignore'));
      const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
      const ignoresRoot = prefix.length > folder.length + 1 && rules.ignores(below(folder, prefix));
      const own = text.trim() && !ignoresRoot ? [{ folder, rules }] : [];
      return folder ? [...own, ...rulesAt(foldersAbove(folder)[0] ?? '')] : own;
    });

  return (path) => {
    const full = prefix + path;
    // The nearest file that has something to say decides.
    for (const { folder, rules } of rulesAt(
      full.slice(0, Math.max(full.lastIndexOf('/', full.length - 2), 0)),
    )) {
      const { ignored, unignored } = rules.test(below(folder, full));
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}

const below = (folder: string, path: string): string => (folder ? path.slice(folder.length + 1) : path);

export function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return '';
  }
}
