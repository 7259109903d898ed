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
  const added = groupBy(
    files.filter(({ before }) => !before),
    ({ path }) => layout.packageOf(pathToday(path)).folder,
  );
  return [...added].flatMap(([to, inPackage]) => {
    const origins = inPackage.flatMap(({ path, after }) => {
      const rest = pathToday(path).slice(to.length);
      return (deleted.get(fileNameOf(path)) ?? [])
        .filter((old) => to && old.path.endsWith(rest))
        .map((old) => ({
          from: old.path.slice(0, -rest.length),
          isUnchanged: contentOf(old.before) === contentOf(after),
        }));
    });
    // Modules from one template have the same file names, so contents and the folder's name decide.
    const [best, next] = [...groupBy(origins, ({ from }) => from)]
      .filter(([, same]) => same.length * 2 > inPackage.length)
      .map(([from, same]) => ({
        from,
        score:
          same.filter(({ isUnchanged }) => isUnchanged).length + Number(fileNameOf(from) === fileNameOf(to)),
      }))
      .sort((a, b) => b.score - a.score);
    if (!best?.from || best.score === next?.score) return [];
    const today = pathToday(best.from);
    return layout.packageOf(`${today}/composer.json`).folder === today ? [] : { from: best.from, to };
  });
}

const contentOf = (version: Version | undefined) => version?.id ?? version?.source.text;
