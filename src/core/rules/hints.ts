// What a link that leads nowhere may mean.
import { decodeForDisplay } from '../bytes.js';
import type { Analysis } from '../repair/analysis.js';
import { endpointOf, writtenLabel, type Reference } from '../links/reference.js';
import type { Repair } from '../repair/proposal.js';
import { say, type Message } from '../message.js';
import { shortName } from '../php/names.js';
import { labelOf, type Container } from '../project/container.js';
import { didYouMean, MOST_NAMES_TO_COMPARE } from '../spelling.js';
import type { Advice } from './rule.js';

export const repairAdvice = (reference: Reference, { className, member }: Repair): Advice => ({
  message: say`${writtenLabel(reference)} is now ${labelOf(className, member)}.`,
  next: say`Run ${'testlink sync'} to update the link.`,
  fixedBy: 'sync',
});

export function classHint({ graph }: Analysis, { target }: Reference): Message {
  const [other] = graph.resolver.classes.withShortName(shortName(target.className));
  return other && other.name !== target.className ? say` Did you mean ${decodeForDisplay(other.name)}?` : [];
}

export function memberHint(
  { graph }: Analysis,
  { from, target }: Reference,
  { endpoints }: Container,
): Message {
  if (endpoints.length > MOST_NAMES_TO_COMPARE) return [];
  const linked = new Set(graph.references.get(from)?.slice(0, MOST_NAMES_TO_COMPARE).map(endpointOf));
  return didYouMean(
    decodeForDisplay(target.member ?? ''),
    endpoints.flatMap((endpoint) =>
      linked.has(endpoint) || !endpoint.name ? [] : decodeForDisplay(endpoint.name),
    ),
  );
}
