import { say } from '../message.js';
import type { Rule } from './rule.js';
import { atPlaceholders } from './sites.js';

export const seePlaceholderInPest: Rule = {
  name: 'see-placeholder-in-pest',
  level: 'warning',
  summary: 'A Pest test has a placeholder with two @ signs, which is for PHPUnit only.',
  check: ({ placeholders }) =>
    atPlaceholders(placeholders, ({ id }, use) =>
      use.problem === 'see-in-pest'
        ? {
            message: say`Placeholder ${id} asks for ${'@see'} tags, which Pest tests do not support.`,
            next: say`Use ${id.slice(1)} instead.`,
          }
        : undefined,
    ),
};
