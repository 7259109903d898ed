// Everything that the action prints goes through here.
import * as core from '@actions/core';
import { plainText } from '../../core/message.js';
import { atLevel, fullMessage, LEVELS } from '../../core/rules/finding.js';
import { clip, printable, withoutWorkflowCommands } from '../../output/printable.js';
import { withRuleUrl } from '../../output/rule-url.js';
// The runner shows no more of each level for one step.
const ANNOTATIONS_A_LEVEL = 10;
const tokens = () => [core.getInput('token'), core.getInput('push-token')].filter(Boolean);
/** The runner hides secrets by itself, but not a token that an earlier step made or decoded. */
export function maskTokens() {
    for (const token of tokens())
        core.setSecret(token);
}
/** An error from the network or the server could quote a token, and the runner's masks do not reach a check run. */
export function withoutTokens(text) {
    return tokens().reduce((rest, token) => (token.length >= 8 ? rest.replaceAll(token, '***') : rest), text);
}
const safeLine = (text) => withoutWorkflowCommands(printable(withoutTokens(text)));
const noteLine = ({ text, link }) => plainText(text) + (link ? ` ${link.text}: ${link.url}` : '');
/** For the console's own text, which is safe already. */
export function logPage(text) {
    core.info(text);
}
export function logLine(text) {
    core.info(safeLine(text));
}
export function logNotes(notes) {
    for (const note of notes)
        if (note.tone !== 'failure')
            logLine(noteLine(note));
}
/** The failing notes and the verdict, as the step's one error. */
export function fail(verdict, notes = []) {
    core.setFailed(safeLine([verdict, ...notes.filter(({ tone }) => tone === 'failure').map(noteLine)].join(' ')));
}
/** As many as the runner shows, worst first. A failing step keeps one error for its verdict. */
export function shownInLog(findings, failed) {
    return LEVELS.flatMap((level) => atLevel(findings, level).slice(0, ANNOTATIONS_A_LEVEL - Number(failed && level === 'error')));
}
export function annotateInLog(findings, rulesPage) {
    for (const finding of findings) {
        const { level, rule, file, line, column } = finding;
        core[level](withRuleUrl(safeLine(clip(plainText(fullMessage(finding)), 4000)), rulesPage, rule), {
            title: rule,
            file: withoutWorkflowCommands(file),
            startLine: line,
            startColumn: column,
        });
    }
}
