import { say } from '../message.js';
import { Source } from '../project/source.js';
import type { Rule } from './rule.js';

export const unreadableConfig: Rule = {
  name: 'unreadable-config',
  level: 'notice',
  summary: 'The configuration of Pint or PHP-CS-Fixer cannot be parsed.',
  check({ analysis }) {
    const { files, formatter } = analysis.graph.project;
    if (!formatter.fault) return [];
    const { path, at, why } = formatter.fault;
    const sourceAt = (file: string) => new Source(file, 'production', false, (name) => files.read(name));
    const config = sourceAt(path);
    // A finding has to be in a file of the project.
    const place = path.startsWith('../')
      ? { source: sourceAt('composer.json'), at: 0 }
      : { source: config, at };
    return [
      {
        ...place,
        subject: path,
        message: say`${path} cannot be parsed at line ${config.lines.lineAt(at)} (${why}), so edits may not follow its rules.`,
        next: say`Fix it: the formatter cannot run with it either.`,
      },
    ];
  },
};
