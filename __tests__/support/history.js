// The core on a project and its commits, all held in memory.
import { runWithHistory } from '../../src/core/run.js';
import { fileSetOf, outcomeOf, requestOf } from './core.js';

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
 * A single state is a project without git.
 */
export async function runOnCommits(states, args) {
  const today = states.at(-1);
  const history = states.length > 1 ? historyOf(states) : undefined;
  const result = await runWithHistory(fileSetOf(today), requestOf(args.split(' ')), {}, history);
  return outcomeOf(result, today, args);
}
