import { decodeForDisplay } from '../bytes.js';
import type { Analysis } from '../links/analysis.js';
import { containerOf, writtenLabel } from '../links/links.js';
import { isDeadDocumentation, type Reference } from '../links/references.js';
import { listOf, say } from '../message.js';
import { endpointLabel } from '../project/container.js';
import { classHint, memberHint } from './hints.js';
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
        return {
          message: say`${decodeForDisplay(target.unimported ?? '')} is not imported. It may mean ${candidates}.`,
          next: say`Import the class that you mean. The link is kept until then.`,
        };
      }
      if (resolution.status !== 'gone') return undefined;
      const advice = adviceFor(analysis, reference);
      return isDeadDocumentation(analysis.graph, reference) ? { ...advice, level: 'notice' } : advice;
    }),
};

function adviceFor(analysis: Analysis, reference: Reference): Advice {
  const name = writtenLabel(reference);
  const rename = analysis.renames.get(reference);
  if (rename) {
    return {
      message: say`${name} does not exist, and ${endpointLabel(rename.to)} links here instead.`,
      next: say`Run ${'testlink sync'} to follow the rename.`,
      fixedBy: 'sync',
    };
  }
  const container = containerOf(reference);
  return {
    message: container
      ? say`${name} does not exist.${memberHint(analysis, reference, container)}`
      : say`${name} does not exist: there is no such class.${classHint(analysis, reference)}`,
    next: say`Correct the name, or remove the link with ${'testlink sync --prune --force'}.`,
  };
}
