// The places that rules report at, each with the subject that identifies the finding.
import { decodeForDisplay, type Text } from '../bytes.js';
import type { UnreadableUse } from '../links/graph.js';
import type { Placeholder, PlaceholderUse } from '../links/placeholders.js';
import type { Reference } from '../links/reference.js';
import { selects } from '../links/selection.js';
import { shortName } from '../php/names.js';
import { labelOf } from '../project/container.js';
import type { Source } from '../project/source.js';
import type { Advice, Problem, RuleContext, Site } from './rule.js';

/** Stands for a placeholder that is there, but whose name cannot be read. */
export const UNKNOWN_PLACEHOLDER = '@';

/** Reports each selected reference that `adviceFor` has something to say about. */
export function atReferences(
  references: Reference[],
  adviceFor: (reference: Reference) => Advice | undefined,
): Problem[] {
  const problems: Problem[] = [];
  for (const reference of references) {
    const advice = adviceFor(reference);
    if (advice) problems.push({ ...siteOf(reference), ...advice });
  }
  return problems;
}

export function siteOf({ from, marker, target }: Reference): Site {
  // By short name, so that it is the same finding after its target's class moves.
  const subject = `${marker.form === 'see' ? '@see ' : ''}${labelOf(shortName(target.className), target.member)}`;
  return { source: from.container.source, at: marker.at, endpoint: from, subject };
}

/** Reports each use of a selected placeholder that `adviceFor` has something to say about. */
export function atPlaceholders(
  placeholders: Placeholder[],
  adviceFor: (placeholder: Placeholder, use: PlaceholderUse) => Advice | undefined,
): Problem[] {
  return placeholders.flatMap((placeholder) =>
    placeholder.uses.flatMap((use) => {
      const { source, endpoint, marker } = use;
      const advice = adviceFor(placeholder, use);
      const subject = placeholder.id;
      return advice ? { source, endpoint, at: marker.at, subject, placeholders: [subject], ...advice } : [];
    }),
  );
}

/** Reports each selected marker that cannot be followed, given its text. */
export function atUnreadableMarkers(
  context: RuleContext,
  adviceFor: (use: UnreadableUse, text: Text) => Advice | undefined,
): Problem[] {
  return context.analysis.graph.unreadableUses.flatMap((use) => {
    const { source, endpoint, marker } = use;
    const { value } = marker;
    const text = decodeForDisplay(
      value.type === 'placeholder' ? value.id : value.type === 'target' ? value.className : value.source,
    );
    const advice = adviceFor(use, text.length > 120 ? `${text.slice(0, 120)}...` : text);
    if (!advice || !isSelected(context, source, use.placeholders)) return [];
    const placeholders =
      use.placeholders.length === 0 && /^["']@/.test(text) ? [UNKNOWN_PLACEHOLDER] : use.placeholders;
    return { source, endpoint, at: marker.at, subject: text.replace(/\s+/g, ' '), placeholders, ...advice };
  });
}

/** Whether `--path` selects the file, or a placeholder that it holds. */
export function isSelected({ request, placeholders }: RuleContext, source: Source, held: string[]): boolean {
  return selects(request.path, source) || placeholders.some(({ id }) => held.includes(id));
}
