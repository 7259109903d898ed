import { listOf, say } from '../../core/message.js';
import { onlyLinksNewTests } from '../../core/result/result.js';
import type { Fix } from '../../github/commit.js';
import { commitMessage } from '../../output/commit-message.js';
import type { Note } from '../../output/markdown/summary.js';
import type { Job } from '../setup/job.js';
import { CONFLICTING, RESOLVE } from '../setup/merge-commit.js';
import { UNKNOWN_COMMIT } from '../setup/read-commit.js';
import { deliverAsCommit } from './as-commit.js';
import { deliverAsPullRequest } from './as-pull-request.js';
import { deliverAsSuggestions } from './as-suggestions.js';
import { NOTHING_TO_DELIVER, undelivered, UPDATE_BRANCH, type Delivery } from './outcome.js';

const UNDELIVERABLE = {
  fork: say`Nothing is pushed to a fork's pull request. Make the fix locally, as shown in the job summary, and push it.`,
  'no-branch': say`The checkout is a tag or a bare commit, so no branch can take the fix. Run on a branch, or use ${'deliver: auto'}.`,
  'no-pull-request': say`${'deliver: suggest'} needs a pull request, and this event has none. Use ${'deliver: auto'}.`,
};

const ONLY_IN_CHECKOUT = say`The checked-out files are fixed. Nothing was pushed.`;
const SKIPPED = {
  'not-asked': undelivered('info', ONLY_IN_CHECKOUT),
  closed: undelivered('info', ONLY_IN_CHECKOUT),
  'no-branch': undelivered(
    'info',
    say`${ONLY_IN_CHECKOUT} The checkout is a tag or a bare commit.`,
    'no branch to take the fix',
  ),
  'merge-queue': undelivered(
    'info',
    say`Nothing is pushed in a merge queue. Update the pull request from its base, and its own run makes the fix.`,
    'make the fix on the pull request, not in the merge queue',
  ),
  dependabot: undelivered(
    'info',
    say`Nothing is pushed to Dependabot's branch, as it would stop rebasing it. Make the fix on the base branch.`,
    'fix the base branch',
  ),
  'no-php-change': undelivered(
    'info',
    say`This change has no PHP file, so it gets no fix for what was there before. Fix that on the base branch.`,
    'fix the base branch',
  ),
};

const OBSTACLES = {
  'branch-conflicts': 'The pull request conflicts with its base',
  'fix-conflicts': 'The branch must be updated from its base first, or the fix will conflict',
  'fix-may-conflict':
    'Git could not try the merge (the log says why), and the base has changes that the fix may conflict with',
  'fix-breaks':
    'The branch must be updated from its base first, or the merged fix will break a link or an import',
};

/** Sends the fix where the route says. It reports a failure, and never throws one. */
export async function deliver(job: Job): Promise<Delivery> {
  const { event, local, remote } = job;
  const delivery = await send(job);
  const isFork = event.type === 'pull-request' && event.isFork;
  if (!isFork || !onlyLinksNewTests('error' in remote ? local : remote.result)) return delivery;
  // A contributor who adds a test has done nothing wrong, so its link is only offered.
  const notes = delivery.notes.map((note): Note =>
    note.tone === 'failure' ? { ...note, tone: 'info' } : note,
  );
  return { ...delivery, notes, waitingFor: delivery.waitingFor ?? 'apply the patch in the job summary' };
}

async function send(job: Job): Promise<Delivery> {
  const { local, remote, route, fixedMerge } = job;
  const hasFix = ('error' in remote ? local : remote.result).files.length > 0;
  if (route.to === 'skip') {
    if (local.files.length === 0) return NOTHING_TO_DELIVER;
    if (local.request.dryRun)
      return undelivered('info', say`This was a dry run: no file was written and nothing was pushed.`);
    const skipped = SKIPPED[route.because];
    if (route.because !== 'no-php-change' || local.request.onlyNew) return skipped;
    const text = say`${'only-new: true'} leaves the base's findings out of the verdict.`;
    return { ...skipped, notes: [...skipped.notes, { tone: 'info', text }] };
  }
  if (fixedMerge && 'obstacle' in fixedMerge) {
    const paths = [...new Set(fixedMerge.paths)];
    const where = paths.length > 0 ? say` in ${listOf(paths, (path) => path)}` : [];
    const text = say`${[OBSTACLES[fixedMerge.obstacle]]}${where}. Nothing was pushed. Merge or rebase, and the next run has the fix.`;
    const tone = route.to === 'undeliverable' ? 'failure' : 'warning';
    return { ...undelivered(tone, text, UPDATE_BRANCH), needsPatch: false };
  }
  if (route.to === 'undeliverable')
    return hasFix ? undelivered('failure', UNDELIVERABLE[route.because]) : NOTHING_TO_DELIVER;
  if ('error' in remote) {
    if (hasFix && remote.error === CONFLICTING) {
      const text = say`Nothing was pushed, as ${[CONFLICTING]}. ${[RESOLVE]}`;
      return { ...undelivered('failure', text, UPDATE_BRANCH), needsPatch: false };
    }
    const cure =
      remote.error === UNKNOWN_COMMIT
        ? say`Install git before ${'actions/checkout'}.`
        : remote.isOtherCheckout
          ? say`Run the action on a checkout of this repository.`
          : say`Run the job again.`;
    const text = say`The commit that the fix belongs on could not be read: ${remote.error}. ${cure}`;
    return hasFix ? undelivered('failure', text) : NOTHING_TO_DELIVER;
  }
  if (fixedMerge && 'error' in fixedMerge)
    return undelivered(
      'failure',
      say`The fix was held back, as it could not be checked for conflicts with the base: ${fixedMerge.error}. Run the job again.`,
    );

  const { files, result } = remote;
  const fix: Fix = {
    parent: job.event.commit,
    message: job.inputs.commitMessage ?? commitMessage(result),
    files: result.files.map((file) => ({
      ...file,
      path: job.prefix + file.path,
      isExecutable: files.isExecutable(file.path),
    })),
  };
  let delivery = NOTHING_TO_DELIVER;
  if (route.to === 'suggest') delivery = await deliverAsSuggestions(job, route.number, result);
  else if (route.to === 'commit' && hasFix) delivery = await deliverAsCommit(job, route, fix, result);
  // With no fix this closes a pull request that an earlier run opened.
  else if (route.to === 'pull-request' || route.orPullRequest)
    delivery = await deliverAsPullRequest(job, route.branch, fix, result);

  if (hasFix || local.files.length === 0) return delivery;
  const text = say`Only the checked-out files needed the fix. The branch itself does not, so nothing was pushed to it.`;
  return { ...delivery, notes: [...delivery.notes, { tone: 'info', text }] };
}
