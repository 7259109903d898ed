import { decodeForDisplay, foldCase } from '../bytes.js';
import type { Analysis } from '../repair/analysis.js';
import { isDeadDocumentation } from '../links/read-references.js';
import { containerOf, withRepeats, writtenLabel, type Reference } from '../links/reference.js';
import { listOf, say } from '../message.js';
import { shortName } from '../php/names.js';
import { endpointLabel } from '../project/container.js';
import { classHint, memberHint, repairAdvice } from './hints.js';
import type { Advice, Rule } from './rule.js';
import { atReferences } from './sites.js';

export const orphanLink: Rule = {
  name: 'orphan-link',
  level: 'error',
  summary: 'A link names a class, method or test that does not exist.',
  check: ({ analysis, references }) =>
    atReferences(references, (reference) => {
      const { resolution, target } = reference;
      if (resolution.status === 'unimported') {
        const candidates = listOf(resolution.candidates, ({ name }) => decodeForDisplay(name), 10);
        if (
          resolution.candidates.every(
            ({ name }) => foldCase(shortName(name)) !== foldCase(shortName(target.className)),
          )
        )
          return {
            message: say`There is no class ${decodeForDisplay(target.unimported ?? '')}. Did you mean ${candidates}?`,
            next: say`Correct the name, or import the class if it is a dependency's.`,
          };
        return {
          message: say`${decodeForDisplay(target.unimported ?? '')} is not imported. It may mean ${candidates}.`,
          next: say`Import the class that you mean. The link is kept until then.`,
        };
      }
      if (resolution.status !== 'gone' || repeatsLink(analysis, reference)) return undefined;
      const advice = adviceFor(analysis, reference);
      return isDeadDocumentation(analysis.graph, reference) ? { ...advice, level: 'notice' } : advice;
    }),
};

/** A `@see` tag shares the fate of the attribute or call beside it, which has the finding. */
function repeatsLink({ graph }: Analysis, reference: Reference): boolean {
  return reference.role === 'see' && withRepeats(graph, reference).some(({ role }) => role !== 'see');
}

function adviceFor(analysis: Analysis, reference: Reference): Advice {
  const name = writtenLabel(reference);
  const repair = analysis.repairs.get(reference);
  if (repair) return repairAdvice(reference, repair);

  const { resolution } = reference;
  const prune = say`remove the link with ${'testlink sync --prune --force'}`;
  const container = containerOf(reference);
  const other = analysis.possibleRenames.get(reference);
  const methods = analysis.undecided.get(reference);
  if (methods) {
    return {
      message: say`${name} does not exist. It may now be ${listOf(methods, endpointLabel)}, which ${[methods.length > 1 ? 'name' : 'names']} this test.`,
      next: say`If so, correct the name. If not, remove this link, and run ${'testlink sync'}.`,
    };
  }
  if (other) {
    return {
      message: say`${name} does not exist. ${endpointLabel(other.from)} has a broken link too, so the two may be one link whose method and test were both renamed.`,
      next: say`If so, correct one of the two names and run ${'testlink sync'}. If not, ${prune}.`,
    };
  }
  if (resolution.status === 'gone' && resolution.isShownByHistory)
    return {
      message: say`${name} does not exist: it was deleted.`,
      next: say`Point the link at what replaces it, or ${prune}.`,
    };
  return {
    message: container
      ? say`${name} does not exist.${memberHint(analysis, reference, container)}`
      : say`${name} does not exist: there is no such class.${classHint(analysis, reference)}`,
    next: say`Correct the name, or ${prune}.`,
  };
}
