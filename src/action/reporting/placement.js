import { matchFindings, relocated } from '../../core/rules/match-findings.js';
import { worstFirst } from '../../output/wording.js';
import { lineUrlAt, mappedLineUrl } from './line-urls.js';
export function placeFindings(job, delivery, { unfixed }) {
    const { local, remote, event, prefix } = job;
    const fixCommit = delivery.isOnBranch ? delivery.commit : undefined;
    const commit = fixCommit ?? event.commit;
    // If the commit could not be read, the checkout's lines are the best there are.
    const { before, after } = 'error' in remote ? local : remote.result;
    const onGitHub = fixCommit ? after : before;
    const remaining = relocated(local.after, onGitHub);
    let annotations = [...remaining.values()];
    if (!fixCommit && local.before !== local.after) {
        // The commit still has what the fix would remove. Unless that is what fails the step, it is shown as a warning.
        const stays = matchFindings(local.before, local.after);
        annotations = Array.from(relocated(local.before, onGitHub), ([original, moved]) => stays.has(original) || unfixed.length > 0 || moved.level !== 'error'
            ? moved
            : { ...moved, level: 'warning' });
    }
    const lineUrl = lineUrlAt(job, commit);
    return {
        commit,
        annotations: worstFirst(annotations).map((finding) => ({ ...finding, file: prefix + finding.file })),
        findings: local.after.findings.flatMap((finding) => remaining.get(finding) ?? []),
        checkoutOnly: local.after.findings.filter((finding) => !remaining.has(finding)),
        lineUrls: {
            commit: lineUrl,
            before: mappedLineUrl(lineUrlAt(job, event.commit), local.before.project, before.project),
            after: mappedLineUrl(lineUrl, local.after.project, onGitHub.project),
        },
    };
}
