// Git merges lines, so two edits to a file's imports can merge cleanly and still break it.
import { foldCase } from '../../core/bytes.js';
import { groupBy } from '../../core/multimap.js';
import { mentionsIn } from '../../core/php/mentions.js';
import { shortName } from '../../core/php/names.js';
import type { FileSet } from '../../core/project/file-set.js';
import { Source } from '../../core/project/source.js';
import type { FileChange } from '../../core/result/result.js';

/** The files of `fixed`, the merge with the fix, that break in a way that those of `unfixed` do not. */
export function importClashesOf(unfixed: FileSet, fixed: FileSet, fix: FileChange[]): string[] {
  const moved = fix.filter(({ path }) => fixed.read(path) === undefined);
  return fixed.paths.filter((path) => {
    if (fixed.read(path) === unfixed.read(path)) return false;
    const own = fix.find((change) => change.path === path);
    if (!own && moved.length === 0) return false;
    const [before, after] = [namesIn(unfixed.read(path)), namesIn(fixed.read(path))];
    // If the base has moved the file, it is one of those that are gone from their place.
    return (own ? [own] : moved).every((change) => clashes(before, after, namesIn(change.after)));
  });
}

type Names = ReturnType<typeof namesIn>;

/** `branch` is the file as the fix leaves it on the branch, where all of its names are right. */
function clashes(unfixed: Names, fixed: Names, branch: Names): boolean {
  if (fixed.repeats > unfixed.repeats) return true;
  return [...fixed.uses].some(([alias, { length }]) => {
    const isUsedMoreThanIn = ({ uses }: Names) => length > (uses.get(alias)?.length ?? 0);
    const imported = fixed.imports.get(alias);
    const changesBasesCode = isUsedMoreThanIn(branch) && imported !== unfixed.imports.get(alias);
    const lacksImport = isUsedMoreThanIn(unfixed) && imported === undefined && branch.imports.has(alias);
    return changesBasesCode || lacksImport;
  });
}

function namesIn(text = '') {
  const { scopes, classes } = new Source('', 'production', true, () => text).outline;
  const taken = scopes.map((scope) => [
    ...scope.statements.flatMap(({ items }) => items.flatMap(({ isClass, alias }) => (isClass ? alias : []))),
    ...classes.filter((declared) => declared.scope === scope).map(({ name }) => shortName(name)),
  ]);
  const mentions = scopes.flatMap((scope) =>
    mentionsIn(text, scope).filter(
      ({ at }) => !scope.statements.some((use) => use.start <= at && at < use.end),
    ),
  );
  return {
    /** PHP compiles no file that gives one name to two imports, or to an import and a class. */
    repeats: taken.reduce((sum, names) => sum + names.length - new Set(names.map(foldCase)).size, 0),
    imports: new Map(scopes.flatMap(({ imports }) => [...imports].map(([alias, { name }]) => [alias, name]))),
    uses: groupBy(mentions, ({ alias }) => alias),
  };
}
