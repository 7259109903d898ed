import type { Result } from '../core/run.js';
import type { Client } from '../github/client.js';
import type { CommitFiles } from '../workspace/commit-files.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';

/** One run of the action, after the core has had its say. */
export interface Job {
  inputs: Inputs;
  event: Event;
  /** The repository's page on GitHub. */
  url: string;
  /** From the repository to the project. */
  prefix: string;
  hasGit: boolean;
  reader: Client;
  pusher: Client;
  /** The run on the checked-out files, which gives the verdict. */
  local: Result;
  /** The run on the event's commit, which gives all that goes to GitHub. */
  remote: { files: CommitFiles; result: Result } | { error: string };
}
