import { writtenLabel } from '../links/reference.js';
import { say } from '../message.js';
import { classHint, repairAdvice } from './hints.js';
import type { Rule } from './rule.js';
import { atReferences } from './sites.js';

const REASONS = {
  'unseen-class': {
    why: 'its class is not among the files read',
    next: 'If it is a dependency, run "composer install" first. If it is in an excluded file, check the name by hand.',
  },
  'unseen-ancestor': {
    why: 'a parent or trait of its class is not among the files read',
    next: 'To have it checked, run "composer install" first, and in a shallow clone "git fetch --unshallow". If the method is gone, remove the link by hand.',
  },
  'computed-names': {
    why: 'its file may define more tests, by a computed name, a closure, a helper or a require',
    next: 'If the test is gone, remove the link by hand.',
  },
  ambiguous: {
    why: 'more than one declaration fits',
    next: 'Spell the name in full, or rename one of them.',
  },
  magic: {
    why: 'its class accepts calls to methods that it does not declare',
    next: 'If the method is gone, correct or remove the link by hand.',
  },
  unlinkable: {
    why: 'it seems to name a todo() or an arch() test, which takes no links',
    next: 'Make that a test() or an it().',
  },
};

export const unverifiedLink: Rule = {
  name: 'unverified-link',
  level: 'notice',
  summary: "A link's target can be neither found nor ruled out.",
  check: ({ analysis, references }) =>
    atReferences(references, (reference) => {
      const { resolution } = reference;
      if (resolution.status !== 'unverified' || reference.role === 'see') return undefined;
      const repair = analysis.repairs.get(reference);
      if (repair) return repairAdvice(reference, repair);
      const { why, next } = REASONS[resolution.doubt];
      const hint = resolution.container ? [] : classHint(analysis, reference);
      return {
        message: say`The link to ${writtenLabel(reference)} is kept but not checked: ${[why]}.${hint}`,
        next: [next],
      };
    }),
};
