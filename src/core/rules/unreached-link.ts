import { say } from '../message.js';
import { endpointLabel } from '../project/container.js';
import { plainlyMisses } from '../repair/copies.js';
import type { Rule } from './rule.js';
import { siteOf } from './sites.js';

export const unreachedLink: Rule = {
  name: 'unreached-link',
  level: 'notice',
  summary: 'A new or edited test is linked to a method that it does not seem to reach.',
  check: ({ analysis, request, links, impact }) =>
    links.flatMap(({ test, method, onTest }) => {
      const isJudged = onTest && request.command !== 'report' && impact?.isEdited(onTest);
      if (!isJudged || !plainlyMisses(analysis.callGraph, test, method)) return [];
      return {
        ...siteOf(onTest),
        message: say`This test is linked to ${endpointLabel(method)}, but nothing that it calls seems to lead there.`,
        next: say`If the link was copied from another test, correct or remove it.`,
      };
    }),
};
