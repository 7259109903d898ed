import { cached, groupBy } from '../multimap.js';
import { fileNameOf, isUnder } from '../project/file-set.js';
import { Source } from '../project/source.js';
import { Step } from './step.js';
/**
 * The steps, newest first, as if each package had always been in today's folder. Which package a file is in, and
 * so the name of a Pest file's class, go by its path.
 */
export function withPackagesInPlace(steps, project) {
    const moves = [];
    const pathToday = (path) => moves.reduceRight((now, { from, to }) => (isUnder(now, from) ? to + now.slice(from.length) : now), path);
    const moved = new Map();
    const inPlace = (version, path) => version &&
        (version.source.path === path
            ? version
            : cached(moved, version, ({ id, source }) => ({
                id,
                source: new Source(path, project.layout.sideOf(path), true, () => source.peek()),
            })));
    return steps.map((step) => {
        moves.push(...movesIn(step.files, pathToday, project));
        if (moves.length === 0)
            return step;
        const files = Array.from(groupBy(step.files, ({ path }) => pathToday(path)), ([path, same]) => ({
            path,
            before: inPlace(same.find(({ before }) => before)?.before, path),
            after: inPlace(same.find(({ after }) => after)?.after, path),
        }));
        return new Step(files, project);
    });
}
/** A package moved if most files that the step adds to it are deleted from one folder, which is no package today. */
function movesIn(files, pathToday, { layout }) {
    if (layout.packages.length === 1)
        return [];
    const deleted = groupBy(files.filter(({ after }) => !after), ({ path }) => fileNameOf(path));
    const added = groupBy(files.filter(({ before }) => !before), ({ path }) => layout.packageOf(pathToday(path)).folder);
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
        // Modules that were made from one template have the same file names.
        const [best, next] = [...groupBy(origins, ({ from }) => from)]
            .filter(([, same]) => same.length * 2 > inPackage.length)
            .map(([from, same]) => ({
            from,
            score: same.filter(({ isUnchanged }) => isUnchanged).length + Number(fileNameOf(from) === fileNameOf(to)),
        }))
            .sort((a, b) => b.score - a.score);
        if (!best?.from || best.score === next?.score)
            return [];
        const today = pathToday(best.from);
        return layout.packageOf(`${today}/composer.json`).folder === today ? [] : { from: best.from, to };
    });
}
const contentOf = (version) => version?.id ?? version?.source.text;
