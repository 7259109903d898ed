import { isAwaitingRepair, type Analysis } from '../repair/analysis.js';
import { oneSidedReference, otherEndpoint, type Link } from '../links/links.js';
import { targetLabel, writtenLabel, type Reference } from '../links/reference.js';
import { say } from '../message.js';
import { undecidedKinds } from '../plans/preferences.js';
import { endpointLabel } from '../project/container.js';
import type { Advice, Rule } from './rule.js';
import { siteOf } from './sites.js';

export const oneSidedLink: Rule = {
  name: 'one-sided-link',
  level: 'warning',
  summary: 'A method names a test, or a test a method, that does not name it back.',
  check: ({ analysis, request, links }) => {
    const undecided = undecidedKinds(analysis, request);
    return links.flatMap((link) => {
      const reference = oneSidedReference(link);
      return reference
        ? { ...siteOf(reference), ...adviceFor(analysis, link, reference, undecided.has(link.test)) }
        : [];
    });
  },
};

function adviceFor(analysis: Analysis, link: Link, reference: Reference, isUndecided: boolean): Advice {
  const { graph, held } = analysis;
  const target = targetLabel(reference);
  const hold = held.get(link);
  if (hold?.because === 'copied') {
    return {
      message: say`This marker looks copied from ${endpointLabel(hold.original)}: ${target} tests that method, and nothing leads from there to this one.`,
      next: say`If the test is for this method too, write the link on the test as well, or put a placeholder on both. If not, remove this marker.`,
    };
  }
  if (hold) {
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
  if (isUndecided && !link.onTest)
    return {
      message,
      next: say`It has a broken link that may mean this method. Correct or remove that one, and run ${'testlink sync'}.`,
    };
  if (!link.needsBothSides)
    return {
      message,
      next: say`Run ${'testlink sync'} to move the link to a comment on the test, or remove it.`,
      fixedBy: 'sync',
    };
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
