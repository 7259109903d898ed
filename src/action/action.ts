import { setOutput } from '@actions/core';
import { say } from '../core/commands/phrase.js';
import { writesFiles } from '../core/commands/request.js';
import { explain } from '../core/project/input-error.js';
import { phrase } from '../output/markdown/text.js';
import { deliver } from './deliver.js';
import { NOTHING } from './delivery.js';
import { readInputs } from './inputs.js';
import { fail } from './log.js';
import { prepare } from './prepare.js';
import { publish, writeJobSummary } from './publish.js';
import { routeFor } from './route.js';

export async function action(): Promise<void> {
  try {
    const job = await prepare(readInputs());
    const { inputs, event, local } = job;
    const delivery = writesFiles(local.request)
      ? await deliver(job, routeFor(event, inputs.deliver, inputs.dryRun))
      : NOTHING;
    await publish(job, delivery);
  } catch (error) {
    const message = explain(error);
    writeJobSummary(`## ❌ testlink could not run\n\n${phrase(say`${message}`)}\n`);
    setOutput('valid', 'false');
    fail(message);
  }
}
