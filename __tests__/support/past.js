// What src/core/history makes of a few sketched commits, before any repair is chosen.
import { readHistories } from '../../src/core/history/read-histories.js';
import { Step } from '../../src/core/history/step.js';
import { historyKeyOf } from '../../src/core/history/target-history.js';
import { endpointLabel, labelOf } from '../../src/core/project/container.js';
import { Project } from '../../src/core/project/project.js';
import { analyse } from '../../src/core/repair/analysis.js';
import { fileSetOf } from './core.js';
import { historyOf } from './history.js';
import { times } from './php-source.js';
import { filesOf, shorten } from './sketch.js';

const projectOf = (sketch) => Project.open(fileSetOf(filesOf(sketch)), { exclude: [] });
const doubted = (label, isCertain) => shorten(isCertain ? label : `maybe ${label}`);

/** `{ 'Cart::add': 'Cart::put' }` for each method, test and class that one commit may have renamed. */
export function successorsBetween(before, after) {
  const { endpoints, containers } = Step.since(projectOf(before), projectOf(after)).matches;
  return Object.fromEntries([
    ...Array.from(endpoints, ([old, now]) => [
      shorten(endpointLabel(old)),
      now ? doubted(endpointLabel(now.endpoint), now.isCertain) : 'deleted',
    ]),
    ...Array.from(containers, ([old, now]) => [shorten(old.name), now ? shorten(now.name) : 'deleted']),
  ]);
}

function wordsFor(fate) {
  if (fate.type === 'deletion') return fate.wasLinked ? 'deleted with its link' : 'deleted';
  const label = doubted(labelOf(fate.className, fate.member), fate.isCertain);
  return fate.isGuess ? `${label}, as a guess` : label;
}

/**
 * `fates` has, for the target of each broken link, what became of it and then what else it may mean.
 * `limits` has the number of commits that were asked for each time, and `read` the old texts.
 */
export async function pastOf(commits, { today = commits.at(-1), base, ...overrides } = {}) {
  const project = projectOf(today);
  const { graph, broken } = analyse(project);
  const git = { ...historyOf(commits.map(filesOf)), ...overrides };
  const [limits, read] = [[], []];
  const { histories, missing } = await readHistories(graph, broken, base && projectOf(base), {
    ...git,
    commits: (limit) => limits.push(limit) && git.commits(limit),
    read: (ids) => read.push(ids) && git.read(ids),
  });
  const fates = broken.flatMap((reference) => {
    const history = histories.get(historyKeyOf(project, reference));
    if (!history) return [];
    const last = history.last
      ? wordsFor(history.last)
      : history.isNeverDeclared
        ? 'never declared'
        : 'unknown';
    const { className, member } = reference.target;
    return [[shorten(labelOf(className, member)), [last, ...history.others.map(wordsFor)]]];
  });
  return { fates: Object.fromEntries(fates), limits, read, missing };
}

/** What became of the target of the first broken link. */
export const fateAfter = async (...commits) => Object.values((await pastOf(commits)).fates)[0];

/** The same commit so many times, as if others had changed files that do not matter. */
export const repeated = (amount, commit) => times(amount, () => commit);
