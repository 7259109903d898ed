import { targetLabel } from '../links/reference.js';
import { say } from '../message.js';
import type { Rule } from './rule.js';
import { atReferences } from './sites.js';

export const duplicateLink: Rule = {
  name: 'duplicate-link',
  level: 'warning',
  summary: 'A method or a test has the same link twice.',
  check: ({ analysis: { duplicates }, references }) =>
    atReferences(duplicates.size > 0 ? references : [], (reference) =>
      duplicates.has(reference)
        ? {
            message: say`${targetLabel(reference)} is linked here twice.`,
            next: say`Remove one, or run ${'testlink sync --prune --force'}.`,
          }
        : undefined,
    ),
};
