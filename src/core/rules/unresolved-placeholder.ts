import { listOf, say } from '../message.js';
import { endpointLabel } from '../project/container.js';
import type { Rule } from './rule.js';
import { atPlaceholders } from './sites.js';

export const unresolvedPlaceholder: Rule = {
  name: 'unresolved-placeholder',
  level: 'warning',
  summary: 'A placeholder is on a method and on a test, and has not been turned into links.',
  check: ({ placeholders }) =>
    atPlaceholders(placeholders, ({ id, obstacle, methods, tests }, use) => {
      if (use.problem) return undefined;
      if (obstacle?.type === 'blocked') {
        const { source, at } = obstacle;
        return {
          message: say`Placeholder ${id} cannot be paired until all of its uses can.`,
          next: say`Fix ${`${source.path}:${source.lines.position(at).line}`}, then run ${'testlink pair'}.`,
        };
      }
      if (obstacle) return undefined;
      return {
        message: say`Placeholder ${id} would link this to ${listOf(use.source.side === 'test' ? methods : tests, endpointLabel)}.`,
        next: say`Run ${'testlink pair'} to resolve it.`,
        fixedBy: 'pair',
      };
    }),
};
