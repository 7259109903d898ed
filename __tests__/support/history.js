// The core on a project and its commits, all held in memory.
import { readCommandLine } from '../../src/cli/arguments.js';
import { isProjectFile } from '../../src/core/project/file-set.js';
import { runWithHistory } from '../../src/core/run.js';
import { jsonOf } from '../../src/output/json.js';
import { COMPOSER } from './project.js';

function fileSetOf(given) {
  const files = { 'composer.json': COMPOSER, ...given };
  return {
    paths: Object.keys(files).filter(isProjectFile).sort(),
    read: (name) => files[name],
    hides: (name) => !isProjectFile(name),
  };
}

/** A file's text serves as its id. */
function historyOf(states) {
  const commits = states
    .map((after, index) => {
      const before = states[index - 1] ?? {};
      return Object.keys({ ...before, ...after })
        .filter((path) => path.endsWith('.php') && before[path] !== after[path])
        .map((path) => ({ path, before: before[path], after: after[path] }));
    })
    .reverse();
  return {
    committedFiles: async () => fileSetOf(states.at(-1)),
    commits: async (limit) => ({ commits: commits.slice(0, limit), isComplete: commits.length <= limit }),
    read: async (ids) => ids,
  };
}

/**
 * `states` has all the files of each commit, oldest first, and the command runs on the last.
 * A single state is a project without git. In the result, `files` is what a write would leave.
 */
export async function runOnCommits(states, args) {
  const { request } = readCommandLine(args.split(' '));
  const today = states.at(-1);
  const history = states.length > 1 ? historyOf(states) : undefined;
  const result = await runWithHistory(fileSetOf(today), { ...request, path: '' }, {}, history);
  return {
    findings: JSON.parse(jsonOf(result)).findings,
    files: { ...today, ...Object.fromEntries(result.files.map(({ path, after }) => [path, after])) },
  };
}
