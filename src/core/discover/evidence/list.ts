import { commandRun, onlyActionCalled, requestSent, routeReached } from './entries.js';
import type { Evidence } from './evidence.js';
import {
  lastMethodCalled,
  mentionedAndChecked,
  namedAndCalled,
  namedByFile,
  nameMentioned,
  onlyMethodCalled,
  onlyMethodChecked,
} from './names-and-calls.js';
import { oneWayIn } from './one-way-in.js';

/** What the author wrote down comes before all of these, and needs no look at the body. */
export const DECLARED: Omit<Evidence, 'find'> = {
  name: 'declared',
  label: 'declared by a covers tag or attribute',
  isStrong: true,
};

/** The surest first. The first that finds anything decides. */
export const EVIDENCE: Evidence[] = [
  routeReached,
  namedAndCalled,
  oneWayIn,
  commandRun,
  onlyActionCalled,
  onlyMethodChecked,
  mentionedAndChecked,
  namedByFile,
  requestSent,
  nameMentioned,
  onlyMethodCalled,
  lastMethodCalled,
];
