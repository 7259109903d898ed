import { say } from '../../core/message.js';
export const UPDATE_BRANCH = 'update the branch from its base';
export const NOTHING_TO_DELIVER = { notes: [], needsPatch: false };
export const undelivered = (tone, text, waitingFor) => ({
    notes: [{ tone, text }],
    needsPatch: true,
    waitingFor,
});
export const branchMoved = (branch) => undelivered('info', say `${branch} has moved or was deleted, so nothing was pushed. A newer run takes over, unless a workflow's own token moved it: then run the workflow on the new commit.`, 'the branch has moved on from this commit');
