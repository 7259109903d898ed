import { say } from '../message.js';
import type { Rule } from './rule.js';
import { atUnreadableMarkers } from './sites.js';

export const invalidPlaceholder: Rule = {
  name: 'invalid-placeholder',
  level: 'error',
  summary: 'An argument starts with @, but is not a valid placeholder.',
  check: (context) =>
    atUnreadableMarkers(context, ({ problem }, text) =>
      problem === 'invalid-placeholder'
        ? {
            message: say`Invalid placeholder format: ${text}.`,
            next: say`Write ${'@'} or ${'@@'}, a letter, then letters, digits, ${'_'} or ${'-'}.`,
          }
        : undefined,
    ),
};
