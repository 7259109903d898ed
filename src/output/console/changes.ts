import type { Change } from '../../core/commands/change.js';
import { count } from '../../core/commands/phrase.js';
import { groupBy } from '../../core/project/multimap.js';
import { changeLine, changeTexts, shortEnd } from '../wording.js';
import type { Page } from './page.js';

export const fileOf = ({ end }: Change): string => end.holder.source.path;

export const byFile = (changes: Change[]): [string, Change[]][] =>
  [...groupBy(changes, fileOf)].sort(([a], [b]) => (a < b ? -1 : 1));

export function printChanges(page: Page, title: string, changes: Change[]): void {
  if (changes.length > 0) page.heading(title);
  for (const [file, inFile] of byFile(changes)) {
    page.marked(
      2,
      inFile.some(({ reason }) => reason !== 'pruned') ? '✓' : '−',
      `${file} (${count(inFile.length, 'change')})`,
    );
    for (const [end, onEnd] of groupBy(inFile, (change) => change.end)) {
      if (onEnd[0]) page.line(3, shortEnd(end), `${file}:${changeLine(onEnd[0])}`);
      for (const change of onEnd) {
        const { was, now } = changeTexts(change);
        if (was && now) page.marked(4, '~', `${was} → ${now}`);
        else page.marked(4, now ? '+' : '-', now ?? was ?? '');
      }
    }
  }
}
