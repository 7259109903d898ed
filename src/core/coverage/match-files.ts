// A report's paths are those of another machine, so its folder has to be found among ours.
import { decodeForDisplay, foldCase } from '../bytes.js';
import { append, groupBy } from '../multimap.js';
import { fileNameOf, inNfc } from '../project/file-set.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import type { ReportedFile } from './parse-report.js';

export interface MatchedFile {
  reported: ReportedFile;
  source: Source;
}

/** One folder there stands for one folder here: the two under which most of the paths agree. */
export function matchFiles(files: ReportedFile[], project: Project): MatchedFile[] {
  const byName = groupBy(project.sources, ({ path }) => fileNameOf(inNfc(path)));
  const byFolders = new Map<string, (MatchedFile & { shared: number })[]>();
  for (const reported of files) {
    const path = inNfc(reported.path);
    for (const source of byName.get(fileNameOf(path)) ?? []) {
      if (!mayBe(reported, source)) continue;
      // With the project's own folder, which tells two applications of a monorepo apart.
      const [theirs, ours] = [path.split('/'), inNfc((project.files.prefix ?? '') + source.path).split('/')];
      let shared = 0;
      while (shared < ours.length && theirs.at(-1 - shared) === ours.at(-1 - shared)) shared++;
      const folders = [...theirs.slice(0, -shared), '\0', ...ours.slice(0, -shared)].join('/');
      append(byFolders, folders, { reported, source, shared });
    }
  }
  const weightOf = (matches: { shared: number }[]) => matches.reduce((sum, { shared }) => sum + shared, 0);
  return [...byFolders.values()].sort((a, b) => weightOf(b) - weightOf(a))[0] ?? [];
}

/** OpenClover gives a class without its namespace. */
function mayBe({ classes }: ReportedFile, { outline, problem }: Source): boolean {
  const declared = outline.classes.map(({ name }) => `\\${decodeForDisplay(foldCase(name))}`);
  const isDeclared = (name: string) => declared.some((each) => each.endsWith(`\\${foldCase(name)}`));
  return classes.length === 0 || !!problem || classes.some(isDeclared);
}
