import type { context } from '@actions/github';

/** What the action gets from its surroundings. */
export interface Runner {
  context: typeof context;
  sleep: (milliseconds: number) => Promise<unknown>;
}
