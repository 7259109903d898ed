import { isShortSee, isStale, targetLabel } from '../links/links.js';
import { say } from '../message.js';
import type { Rule } from './rule.js';
import { atReferences } from './sites.js';

export const shortSee: Rule = {
  name: 'short-see',
  level: 'notice',
  summary: 'A @see link does not give its class in full.',
  check: ({ references }) =>
    atReferences(references, (reference) =>
      isShortSee(reference) && !isStale(reference)
        ? {
            message: say`This link is not fully qualified.`,
            next: say`Write ${`\\${targetLabel(reference)}`}, or run ${'testlink validate --fix'}.`,
          }
        : undefined,
    ),
};
