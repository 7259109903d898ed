import { summary } from '@actions/core';
import { messageOf } from '../../core/input-error.js';
import { logLine, withoutTokens } from './log.js';
// GitHub drops a summary of over 1 MiB whole.
export const JOB_SUMMARY_BYTES = 1_000_000;
/** The toolkit's tables and lists escape nothing, so the Markdown is our own. */
export async function writeJobSummary(markdown) {
    try {
        await summary.emptyBuffer().addRaw(withoutTokens(markdown)).write();
    }
    catch (error) {
        logLine(`The job summary could not be written: ${messageOf(error)}`);
    }
}
