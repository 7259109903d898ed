import { isAwaitingRepair, type Analysis } from '../links/analysis.js';
import { oneSidedReference, otherEndpoint, type Link } from '../links/links.js';
import { targetLabel, writtenLabel, type Reference } from '../links/reference.js';
import { say } from '../message.js';
import { endpointLabel } from '../project/container.js';
import type { Advice, Rule } from './rule.js';
import { siteOf } from './sites.js';

export const oneSidedLink: Rule = {
  name: 'one-sided-link',
  level: 'warning',
  summary: 'A method names a test, or a test a method, that does not name it back.',
  check: ({ analysis, links }) =>
    links.flatMap((link) => {
      const reference = oneSidedReference(link);
      return reference ? { ...siteOf(reference), ...adviceFor(analysis, link, reference) } : [];
    }),
};

function adviceFor(analysis: Analysis, link: Link, reference: Reference): Advice {
  const { graph, looseMatches } = analysis;
  const target = targetLabel(reference);
  if (looseMatches.has(link)) {
    return {
      message: say`${writtenLabel(reference)} only loosely fits ${target}, which does not link back here.`,
      next: say`If that test is meant, write its full name and run ${'testlink sync'}. If not, remove this link.`,
    };
  }
  if (isAwaitingRepair(analysis, link))
    return {
      message: say`${target} links back here by an old name.`,
      next: say`Run ${'testlink sync'} to update it.`,
      fixedBy: 'sync',
    };
  const message = say`${target} does not link back here.`;
  if (!graph.resolver.canName(reference.from, otherEndpoint(link, reference.from).container.source)) {
    const next = say`${endpointLabel(reference.from)} is declared more than once, so give each its own name first.`;
    return { message, next };
  }
  return {
    message,
    next: say`Run ${'testlink sync'} to add that side, or remove this one.`,
    fixedBy: 'sync',
  };
}
