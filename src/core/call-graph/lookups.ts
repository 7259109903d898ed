import type { Code } from '../calls/code.js';
import type { Framework } from '../frameworks/framework.js';
import type { Heirs } from './heirs.js';
import type { TestRunners } from './test-runners.js';
import type { WordIndex } from './word-index.js';

/** What the graph knows of a project before it reads any body. */
export interface Lookups {
  readonly code: Code;
  readonly frameworks: Framework[];
  readonly words: WordIndex;
  readonly heirs: Heirs;
  readonly runners: TestRunners;
}
