import { isStale, needsFullName, targetLabel } from '../links/reference.js';
import { say } from '../message.js';
import type { Rule } from './rule.js';
import { atReferences } from './sites.js';

export const shortSee: Rule = {
  name: 'short-see',
  level: 'notice',
  summary: 'A @see link does not give its class in full.',
  check: ({ analysis, references }) =>
    atReferences(references, (reference) =>
      needsFullName(analysis.graph, reference) && !isStale(reference)
        ? {
            message: say`This link is not fully qualified.`,
            next: say`Write ${`\\${targetLabel(reference)}`}, or run ${'testlink validate --fix'}.`,
          }
        : undefined,
    ),
};
