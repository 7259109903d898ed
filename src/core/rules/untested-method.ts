import { listOf, say } from '../message.js';
import { endpointLabel } from '../project/container.js';
import { needsTest } from '../queries/method-tests.js';
import type { Rule } from './rule.js';
import { hasOpenMarker } from './unlinked-method.js';

export const untestedMethod: Rule = {
  name: 'untested-method',
  level: 'error',
  summary: 'With require-tests, no test was found for an added or changed public method.',
  check({ analysis, request, impact, testsOf, coverage }) {
    const { requireTests, requireLinks, command } = request;
    // Under require-links, the method has an error already.
    if (!impact || !testsOf || (!requireTests && (requireLinks || command === 'report'))) return [];
    const unread = impact.changes.unreadable.filter(({ side }) => side === 'test');
    const caveat =
      unread.length > 0 ? say` The tests in ${listOf(unread, ({ path }) => path)} could not be read.` : [];
    return impact.methods
      .filter(
        ({ method, status }) => requireTests || (status === 'added' && !hasOpenMarker(analysis, method)),
      )
      .filter(({ method }) => needsTest(analysis, method) && testsOf(method).status === 'none')
      .map(({ method, status }) => {
        const isReported = coverage?.(method) === false;
        const what = isReported ? 'the coverage report says that no test ran it' : 'no test was found for it';
        return {
          source: method.container.source,
          at: method.node.at,
          endpoint: method,
          subject: '',
          level: requireTests ? 'error' : 'notice',
          message: say`${endpointLabel(method)} was ${[status]}, and ${[what]}.${caveat}`,
          next: isReported
            ? say`Add a test. If one does run it, link the two, or name the class in that test's ${'#[CoversClass]'}.`
            : say`Add a test. If one does run it, link the two.`,
        };
      });
  },
};
