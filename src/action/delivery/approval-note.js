import { say } from '../../core/message.js';
import { authorOf } from '../../github/objects.js';
/** What a push with the workflow's own token leaves undone. Nothing for an App's token or a PAT. */
export async function approvalNotes({ inputs, pusher }, commit) {
    const token = inputs.pushToken ?? inputs.token;
    if (/^(?:gh[opu]_|github_pat_)/.test(token))
        return [];
    // An App's token looks like the workflow's. The commit's author tells them apart.
    const author = await authorOf(pusher, commit).catch(() => undefined);
    if (author === undefined ? token !== inputs.token : author !== 'github-actions[bot]')
        return [];
    const text = say `With ${'GITHUB_TOKEN'}, the new commit's ${'pull_request'} runs wait for approval (on Enterprise Server they do not start), and ${'push'} runs do not start. Approve them, or set ${'push-token'} to an App's token.`;
    return [{ tone: 'info', text }];
}
