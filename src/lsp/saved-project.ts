import type { History } from '../core/history/history.js';
import { cached } from '../core/multimap.js';
import type { FileSet } from '../core/project/file-set.js';
import { Project } from '../core/project/project.js';
import type { Source } from '../core/project/source.js';
import { localHistory } from '../workspace/git-history.js';
import type { Location } from '../workspace/locate.js';
import { workingTree } from '../workspace/working-tree.js';
import type { DiskState } from './disk-state.js';

/** A project as it was on disk at one moment. */
export interface SavedProject {
  project: Project;
  history: History | undefined;
  disk: DiskState;
}

/** `disk` is taken before the files are read, so that a change in between is seen by the next look. */
export async function readSavedProject(
  location: Location,
  disk: DiskState,
  earlier: SavedProject | undefined,
): Promise<SavedProject> {
  const files = await workingTree(location);
  disk.include(files.paths);
  const listed = Project.open(files, { exclude: [] });
  const sources = listed.sources.map((source) => {
    const known = earlier?.project.sourceAt(source.path);
    const isSame = earlier && known?.side === source.side && disk.hasSame(source.path, earlier.disk);
    return isSame ? known : inMemory(source, files);
  });
  const history = localHistory(location, files);
  return { project: listed.with(sources), history: history && withCachedLog(history), disk };
}

/** A source that went back to the disk for its text would throw once the file has changed. */
function inMemory(source: Source, files: FileSet): Source {
  try {
    return source.withText(files.read(source.path) ?? '');
  } catch {
    // The source finds the same fault, and reports it.
    return source;
  }
}

/** Every edit with a broken link asks for the same commits. */
function withCachedLog(history: History): History {
  const logs = new Map<number, ReturnType<History['commits']>>();
  return { ...history, commits: (limit) => cached(logs, limit, () => history.commits(limit)) };
}
