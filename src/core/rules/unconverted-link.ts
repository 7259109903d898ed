import { isOwnNote } from '../links/link-tags.js';
import { endpointOf, hasDescription, type Reference, writtenLabel } from '../links/reference.js';
import { takesLinkTag } from '../links/see-text.js';
import { type Message, say } from '../message.js';
import { labelOf } from '../project/container.js';
import type { Rule } from './rule.js';
import { atPlaceholders, atReferences, atUnreadableMarkers } from './sites.js';

export const unconvertedLink: Rule = {
  name: 'unconverted-link',
  level: 'error',
  summary: 'After convert, a marker is still in the old style.',
  check(context) {
    const { request, references, placeholders } = context;
    if (request.command !== 'convert') return [];
    const isOld = (form: string) => request.to === 'none' || (form === 'see') !== (request.to === 'comments');
    const again = say`and run ${'testlink convert'} again`;
    return [
      ...atReferences(references, (reference) =>
        reference.role !== 'see' &&
        isOld(reference.marker.form) &&
        !hasDescription(reference) &&
        !(request.to === 'none' && isOwnNote(context.analysis.graph, reference))
          ? {
              message: say`The link to ${writtenLabel(reference)} stays as it is: ${obstacleOf(reference)}.`,
              next: say`Correct or remove it, ${again}.`,
            }
          : undefined,
      ),
      ...atPlaceholders(placeholders, ({ id }, { marker }) =>
        isOld(marker.form)
          ? {
              message: say`Placeholder ${id} stays as it is.`,
              next: say`Run ${'testlink pair'} or remove it, ${again}.`,
            }
          : undefined,
      ),
      ...atUnreadableMarkers(context, ({ marker }, text) =>
        isOld(marker.form)
          ? {
              message: say`The marker with ${marker.value.type === 'target' ? labelOf(marker.value.className, marker.value.member) : text} cannot be followed, and stays as it is.`,
              next: say`Correct or remove it, ${again}.`,
            }
          : undefined,
      ),
    ];
  },
};

function obstacleOf(reference: Reference): Message {
  const { resolution, target, from } = reference;
  const test = from.container.source.side === 'test' ? from : endpointOf(reference);
  if (target.member === undefined) return say`a comment cannot link a whole class`;
  if (resolution.status !== 'found') return say`its target was not found in the project`;
  if (test && !takesLinkTag(test)) return say`it is on a method that is no test`;
  return say`its other side cannot be written, and ${'testlink validate'} says why`;
}
