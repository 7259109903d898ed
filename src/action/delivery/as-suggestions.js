import { count, say } from '../../core/message.js';
import { postReview } from '../../github/review.js';
import { branchMoved, NOTHING_TO_DELIVER, undelivered } from './outcome.js';
import { refusedDelivery } from './refusals.js';
const LIMITS = 'A suggestion has to be on a line of the diff, and a review holds 30.';
/** `whole` is the full fix, of which the review may hold only a part. */
export async function deliverAsSuggestions({ reader, event, review, url }, number, whole) {
    const refused = (error) => refusedDelivery(error, 'token', 'pull-requests: write');
    if (!review)
        return NOTHING_TO_DELIVER;
    if ('error' in review)
        return refused(review.error);
    if ('isOutdated' in review)
        return branchMoved('branch' in event ? event.branch : '');
    const { suggestions } = review;
    if (suggestions.length === 0) {
        const text = [`None of the fix could be suggested. ${LIMITS} The job summary has it as a patch.`];
        return undelivered('warning', text, 'apply the patch in the job summary');
    }
    const isWhole = review.changes >= whole.changes.length;
    const rest = isWhole
        ? ''
        : ` That is not the whole fix. ${LIMITS} The job summary has all of it as a patch.`;
    const body = `testlink suggests these links. Add all of them to one batch and commit it, so that both sides of each link land together.${rest}`;
    try {
        const posted = await postReview(reader, number, event.commit, suggestions, body);
        const amount = count(suggestions.length, 'suggestion');
        const text = say `The review has ${[amount]} (${posted} new). Apply them as one batch.${[rest]}`;
        const link = { text: 'Files changed', url: `${url}/pull/${number}/files` };
        return {
            notes: [{ tone: isWhole ? 'done' : 'warning', text, link }],
            needsPatch: !isWhole,
            waitingFor: `${amount} to apply`,
        };
    }
    catch (error) {
        return refused(error);
    }
}
