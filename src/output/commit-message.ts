import { plainText, withSeparators } from '../core/message.js';
import type { Command } from '../core/request.js';
import { onlyLinksNewTests, type Result } from '../core/result/result.js';
import { clip, printable } from './printable.js';
import { shortLabel } from './wording.js';

const SUBJECTS: Partial<Record<Command, string>> = {
  pair: 'Pair test link placeholders',
  sync: 'Sync test links',
  fix: 'Pair and sync test links',
  discover: 'Link tests to the methods that they test',
};
const MOST_LINKS = 50;

/** GitHub acts on `fixes #12`, `@name` and `[skip ci]` in a message, and a test's name may hold any of them. */
const inert = (text: string): string => clip(printable(text), 300).replace(/[#@[]|GH-|:\/\//gi, '$& ');

/** A discovered link is the one change that nobody wrote a marker for, so each is listed with its evidence. */
export function commitMessage(result: Result): string {
  const { request, discovery } = result;
  const usual = SUBJECTS[request.command] ?? '';
  if (!request.discover || !discovery?.links.length) return usual;
  const { links } = discovery;
  return [
    onlyLinksNewTests(result) ? 'Link new tests to their methods' : `${usual}, and link new tests`,
    '',
    ...links
      .slice(0, MOST_LINKS)
      .map(({ test, method, reason }) =>
        inert(`- ${shortLabel(test)} -> ${shortLabel(method)} (${plainText(reason)})`),
      ),
    ...(links.length > MOST_LINKS ? [`- and ${withSeparators(links.length - MOST_LINKS)} more`] : []),
    '',
    'If a link is wrong, correct or remove it in a new commit.',
  ].join('\n');
}
