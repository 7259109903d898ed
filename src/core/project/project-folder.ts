// A project may move to another folder of its repository. Paths here start at the top, and a folder ends with a slash.
import { foldersAbove, isPhpFile, isProjectFile } from './file-set.js';

/** The id of each file's content, by path. */
export type FileIds = Map<string, string>;

const isSourceIn = (folder: string, path: string): boolean =>
  path.startsWith(folder) && isPhpFile(path) && isProjectFile(path.slice(folder.length));

const sourcesIn = (folder: string, paths: string[]): string[] =>
  paths.filter((path) => isSourceIn(folder, path)).map((path) => path.slice(folder.length));

/** Whether the folder has a project of its own, which then came from nowhere else. */
export const holdsProject = (paths: string[], folder: string): boolean =>
  paths.includes(`${folder}composer.json`) && paths.some((path) => isSourceIn(folder, path));

/**
 * Where the project that is now in `folder` was before: in the folder that lost most of its files to it.
 * A folder that still has them was copied, and a new package must not inherit its neighbour's past.
 */
export function folderBefore(folder: string, before: string[], after: string[]): string {
  if (holdsProject(before, folder)) return folder;
  const [present, sources] = [new Set(after), new Set(sourcesIn(folder, after))];
  const gone = before.filter((path) => !present.has(path));
  const [best, second] = [...origins(gone, sources)].sort(([, a], [, b]) => b - a);
  if (!best) return folder;
  const [origin, moved] = best;
  const stayed = sourcesIn(folder, before).filter((path) => sources.has(path)).length;
  const isMost = moved * 2 > Math.min(sources.size, sourcesIn(origin, before).length);
  return isMost && moved > stayed && moved !== second?.[1] ? origin : folder;
}

/** From a commit's changes alone, which spares reading the whole trees of nearly all commits. */
export function mayMoveProject(before: FileIds, after: FileIds, folder: string): boolean {
  const only = (one: FileIds, other: FileIds) => [...one.keys()].filter((path) => !other.has(path));
  return origins(only(before, after), new Set(sourcesIn(folder, only(after, before)))).size > 0;
}

/** For each folder, how many of the project's `sources` are gone from it. */
function origins(gone: string[], sources: Set<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const path of gone) {
    for (const folder of foldersAbove(path).map((name) => name && `${name}/`))
      if (sources.has(path.slice(folder.length))) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  return counts;
}

/** The PHP files that differ, by their paths in the project. One that only moved with it is the same. */
export function changesBetween(before: FileIds, oldFolder: string, after: FileIds, newFolder: string) {
  const paths = [...sourcesIn(oldFolder, [...before.keys()]), ...sourcesIn(newFolder, [...after.keys()])];
  return [...new Set(paths)]
    .sort()
    .map((path) => ({ path, before: before.get(oldFolder + path), after: after.get(newFolder + path) }))
    .filter((file) => file.before !== file.after);
}
