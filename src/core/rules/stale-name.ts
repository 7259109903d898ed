import { decodeForDisplay } from '../bytes.js';
import { say } from '../message.js';
import type { Rule } from './rule.js';
import { atReferences } from './sites.js';

export const staleName: Rule = {
  name: 'stale-name',
  level: 'warning',
  summary: 'A link names a class that moved or was never imported, and only one class fits.',
  check: ({ references }) =>
    atReferences(references, ({ resolution, target }) =>
      resolution.status === 'found' && resolution.isStale
        ? {
            message: say`There is no class ${decodeForDisplay(target.className)}; this must mean ${decodeForDisplay(resolution.container.name)}.`,
            next: say`Run ${'testlink sync'} or ${'testlink validate --fix'} to repair it.`,
            fixedBy: 'sync',
          }
        : undefined,
    ),
};
