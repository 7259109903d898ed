import { count } from '../../core/message.js';
import { groupBy } from '../../core/multimap.js';
import type { ShownChange } from '../../core/result/result.js';
import { placeLabel, shortLabel } from '../wording.js';
import type { ConsolePage } from './page.js';

export const byFile = (changes: ShownChange[]): [string, ShownChange[]][] =>
  [...groupBy(changes, ({ on }) => on.file)].sort(([a], [b]) => (a < b ? -1 : 1));

export function printChanges(page: ConsolePage, title: string, changes: ShownChange[]): void {
  if (changes.length > 0) page.heading(title);
  for (const [file, inFile] of byFile(changes)) {
    const mark = inFile.some(({ reason }) => reason !== 'pruned') ? '✓' : '−';
    page.marked(2, mark, `${file} (${count(inFile.length, 'change')})`);
    for (const [label, onMember] of groupBy(inFile, ({ on }) => shortLabel(on))) {
      if (onMember[0]) page.line(3, label, placeLabel(onMember[0].on));
      for (const { was, now } of onMember) {
        if (was && now) page.marked(4, '~', `${was} → ${now}`);
        else page.marked(4, now ? '+' : '-', now ?? was ?? '');
      }
    }
  }
}
