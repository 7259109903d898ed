import { say } from '../message.js';
import type { Rule } from './rule.js';
import { siteOf } from './sites.js';

export const demotedDocblock: Rule = {
  name: 'demoted-docblock',
  level: 'notice',
  summary:
    "The project's formatter turns a docblock above a Pest test into a plain comment, which is no link.",
  check({ analysis: { graph }, references }) {
    const { settings, formatter } = graph.project;
    const first =
      settings.style === 'comments' &&
      formatter.demotesDocblocks &&
      references.find(({ from, marker }) => from.node.type === 'pest' && marker.form === 'see');
    if (!first) return [];
    // One finding is enough, as one setting cures them all.
    return [
      {
        ...siteOf(first),
        message: say`The formatter's rule ${'phpdoc_to_comment'} would turn this link into a plain comment.`,
        next: say`Set that rule to ${`{"ignored_tags": ["see"]}`}, after any rule set.`,
      },
    ];
  },
};
