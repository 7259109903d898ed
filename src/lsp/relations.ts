// A method's tests, or a test's methods, by their links. These are known at once.
import type { Message } from '../core/message.js';
import { cached, groupBy } from '../core/multimap.js';
import type { Endpoint } from '../core/project/container.js';
import { type LinkRow, linkRows, type LinkSide } from '../core/queries/link-rows.js';
import { doubtAbout, linkedTests } from '../core/queries/linked-tests.js';
import type { TestOfMethod } from '../core/queries/method-tests.js';
import type { Analysis } from '../core/repair/analysis.js';

export interface Relation {
  /** A method's test, or a test's method. */
  to: LinkSide;
  /** Undefined for a link that gives its method no test. It can still be followed. */
  how: TestOfMethod['how'] | undefined;
  reason: Message;
}

type LinksOf = (endpoint: Endpoint) => Relation[];
const indexes = new WeakMap<Analysis, LinksOf>();

export const linksOf = (analysis: Analysis, endpoint: Endpoint): Relation[] =>
  cached(indexes, analysis, indexOf)(endpoint);

function indexOf(analysis: Analysis): LinksOf {
  let testsOf: ReturnType<typeof linkedTests> | undefined;
  let byTest: Map<Endpoint | undefined, LinkRow[]> | undefined;
  const toTest = (row: LinkRow): Relation => {
    const doubt = doubtAbout(analysis, row);
    return {
      to: row.test,
      how: doubt ? undefined : 'linked',
      reason: doubt ? ['linked', `, but ${doubt}`] : ['linked'],
    };
  };
  return (endpoint) => {
    if (endpoint.container.source.side === 'production')
      return (testsOf ??= linkedTests(analysis))(endpoint).map(toTest);
    byTest ??= groupBy(linkRows(analysis, ''), ({ test }) => test.endpoint);
    return (byTest.get(endpoint) ?? []).map(({ method }) => ({
      to: method,
      how: 'linked',
      reason: ['linked'],
    }));
  };
}
