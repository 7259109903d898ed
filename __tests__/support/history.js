// The core on a project and its commits, all held in memory.
import { runWithHistory } from '../../src/core/run.js';
import { fileSetOf, outcomeOf, requestOf } from './core.js';

/** A file's text serves as its id. */
export function historyOf(states) {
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
 * `states` has all the files of each commit, oldest first, and the command runs on the last, or else on the
 * uncommitted `today`. A single state is a project without git. `hidden` are paths out of sight.
 */
export async function runOnCommits(states, args, options = {}) {
  const { today = states.at(-1), hidden = [], base } = options;
  const { history = states.length > 1 || options.today ? historyOf(states) : undefined } = options;
  const files = fileSetOf(today);
  const result = await runWithHistory(
    { ...files, hides: (path) => hidden.includes(path) || files.hides(path) },
    requestOf([...args.split(' '), ...(base ? ['--base=main'] : [])]),
    { base: base && { files: fileSetOf(base) } },
    history,
  );
  return Object.assign(outcomeOf(result, today, args), { missingHistory: result.missingHistory });
}
