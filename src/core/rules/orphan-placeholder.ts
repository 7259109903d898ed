import { say } from '../message.js';
import { didYouMean } from '../spelling.js';
import type { Rule } from './rule.js';
import { atPlaceholders } from './sites.js';

export const orphanPlaceholder: Rule = {
  name: 'orphan-placeholder',
  level: 'warning',
  summary: 'A placeholder is only on methods, or only on tests.',
  check({ analysis, placeholders }) {
    const onMethods = analysis.placeholders
      .filter(({ productionCount }) => productionCount)
      .map(({ id }) => id);
    const onTests = analysis.placeholders.filter(({ testCount }) => testCount).map(({ id }) => id);
    return atPlaceholders(placeholders, ({ id, obstacle }, use) => {
      if (use.problem || obstacle?.type !== 'orphan') return undefined;
      return use.source.side === 'test'
        ? {
            message: say`Placeholder ${id} has no matching production entries.${didYouMean(id, onMethods)}`,
            next: say`Add ${analysis.graph.project.settings.style === 'comments' ? `/** @see ${id} */` : `#[TestedBy('${id}')]`} to a method, or remove it here.`,
          }
        : {
            message: say`Placeholder ${id} has no matching test entries.${didYouMean(id, onTests)}`,
            next: say`Mark a test with ${id}, or remove it here.`,
          };
    });
  },
};
