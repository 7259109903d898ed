import { say } from '../message.js';
import type { Source } from '../project/source.js';
import { judgesChangedMethods } from '../request.js';
import type { Problem, Rule } from './rule.js';
import { isSelected, UNKNOWN_PLACEHOLDER } from './sites.js';

export const unreadableFile: Rule = {
  name: 'unreadable-file',
  level: 'error',
  summary: 'A file that holds a link, or the target of one, cannot be read.',
  check(context) {
    const { analysis, request, references, placeholders, impact } = context;
    const { unreadableFiles } = analysis.graph;
    // A list of tests is only complete if every file with a link, and every changed file, was read.
    const listsTests = request.command === 'impact';
    const changed =
      (listsTests || judgesChangedMethods(request)
        ? impact?.changes.unreadable.filter(({ side }) => side === 'production')
        : undefined) ?? [];
    if (unreadableFiles.size + changed.length === 0) return [];

    const targets = new Set(
      references.map(({ resolution }) => resolution.status === 'broken' && resolution.source),
    );
    const withLinks = [...unreadableFiles.values()].flatMap(({ source, placeholders: held }) => {
      const ids = source.isUnopened ? [UNKNOWN_PLACEHOLDER, ...placeholders.map(({ id }) => id)] : held;
      return listsTests || isSelected(context, source, ids) || targets.has(source)
        ? problemIn(source, ids)
        : [];
    });
    return [
      ...withLinks,
      ...changed.filter((source) => !unreadableFiles.has(source)).map((source) => problemIn(source, [])),
    ];
  },
};

function problemIn(source: Source, placeholders: string[]): Problem {
  const { why = '', next = '', at = 0 } = source.problem ?? {};
  // The reason quotes the file, so its quoted parts are the user's text.
  const reason = why.split(/(".+?")(?= |$)/s).map((part, index) => (index % 2 ? { code: part } : part));
  return {
    source,
    at,
    subject: '',
    placeholders,
    message: say`This file cannot be read: ${reason}.`,
    next: [next],
  };
}
