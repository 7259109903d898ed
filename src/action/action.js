import { explain } from '../core/input-error.js';
import { deliver } from './delivery/deliver.js';
import { maskTokens } from './reporting/log.js';
import { reportCrash, reportRun } from './reporting/report-run.js';
import { readInputs } from './setup/inputs.js';
import { startJob } from './setup/start-job.js';
import { verdictOf } from './verdict.js';
/** Set-up, delivery, verdict, reporting. */
export async function action(runner) {
    maskTokens();
    try {
        const job = await startJob(readInputs(), runner);
        const delivery = await deliver(job);
        await reportRun(job, delivery, await verdictOf(job, delivery));
    }
    catch (error) {
        await reportCrash(explain(error));
    }
}
