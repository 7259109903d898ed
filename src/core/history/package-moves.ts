import { cached, groupBy } from '../multimap.js';
import { fileNameOf, isUnder } from '../project/file-set.js';
import type { Project } from '../project/project.js';
import { Source } from '../project/source.js';
import { type FileStep, Step, type Version } from './step.js';

/**
 * The steps, newest first, as if each package had always been in today's folder. Which package a file is in, and
 * so the name of a Pest file's class, go by its path.
 */
export function withPackagesInPlace(steps: Step[], project: Project): Step[] {
  const moves: { from: string; to: string }[] = [];
  const pathToday = (path: string) =>
    moves.reduceRight((now, { from, to }) => (isUnder(now, from) ? to + now.slice(from.length) : now), path);
  const moved = new Map<Version, Version>();
  const inPlace = (version: Version | undefined, path: string) =>
    version &&
    (version.source.path === path
      ? version
      : cached(moved, version, ({ id, source }) => ({
          id,
          source: new Source(path, project.layout.sideOf(path), true, () => source.peek()),
        })));

  return steps.map((step) => {
    moves.push(...movesIn(step.files, pathToday, project));
    if (moves.length === 0) return step;
    const files = Array.from(
      groupBy(step.files, ({ path }) => pathToday(path)),
      ([path, same]): FileStep => ({
        path,
        before: inPlace(same.find(({ before }) => before)?.before, path),
        after: inPlace(same.find(({ after }) => after)?.after, path),
      }),
    );
    return new Step(files, project);
  });
}

/** A package moved if most files that the step adds to it are deleted from one folder, which is no package today. */
function movesIn(files: FileStep[], pathToday: (path: string) => string, { layout }: Project) {
  if (layout.packages.length === 1) return [];
  const deleted = groupBy(
    files.filter(({ after }) => !after),
    ({ path }) => fileNameOf(path),
  );
  const added = files.filter(({ before }) => !before).map(({ path }) => pathToday(path));
  return [...groupBy(added, (path) => layout.packageOf(path).folder)].flatMap(([to, paths]) => {
    const origins = paths.flatMap((path) => {
      const rest = path.slice(to.length);
      return (deleted.get(fileNameOf(path)) ?? []).flatMap((old) =>
        to && old.path.endsWith(rest) ? old.path.slice(0, -rest.length) : [],
      );
    });
    const [from] =
      [...groupBy(origins, (folder) => folder)].find(([, same]) => same.length * 2 > paths.length) ?? [];
    return from && layout.packageOf(`${pathToday(from)}/composer.json`).folder !== pathToday(from)
      ? { from, to }
      : [];
  });
}
