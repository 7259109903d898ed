import type { Change } from '../../core/commands/change.js';
import type { Finding } from '../../core/commands/finding.js';
import { count } from '../../core/commands/phrase.js';
import type { Result } from '../../core/run.js';
import { fileOf, printChanges } from './changes.js';
import { printFindings } from './findings.js';
import { printClosing, printOpening } from './frame.js';
import type { Page } from './page.js';

export function printSync(page: Page, result: Result, findings: Finding[]): void {
  const because = (reason: Change['reason']) => result.changes.filter((change) => change.reason === reason);
  const [added, repaired, pruned] = [because('added'), because('repaired'), because('pruned')];
  const inRole = (changes: Change[], role: string) =>
    changes.filter(({ next, old }) => (next ?? old?.marker)?.role === role);
  const onSide = (side: string) => added.filter(({ end }) => end.holder.source.side === side);

  printOpening(page, 'Syncing Coverage Links');
  if (page.options.dryRun) {
    printChanges(page, 'Would modify test files', onSide('test'));
    printChanges(page, 'Would add @see tags to production', inRole(onSide('production'), 'see'));
    printChanges(page, 'Would add #[TestedBy] to production', inRole(added, 'tested-by'));
  } else printChanges(page, 'Modified Files', added);
  printChanges(page, page.options.dryRun ? 'Would repair' : 'Repaired', repaired);
  printChanges(page, page.options.dryRun ? 'Would prune' : 'Pruned from Files', pruned);
  if (result.changes.length === 0) page.line(1, 'No changes needed.');

  // Placeholders that only wait for `pair` are not this command's business.
  const waiting = findings.filter(({ rule }) => rule === 'unresolved-placeholder');
  printFindings(
    page,
    page.options.verbose ? findings : findings.filter(({ rule }) => rule !== 'unresolved-placeholder'),
  );
  if (waiting.length > 0) {
    page.gap();
    page.marked(
      1,
      '⚠',
      `${count(new Set(waiting.map(({ subject }) => subject)).size, 'placeholder')} left for "testlink pair".`,
    );
  }

  const figures: [string, number][] = [
    ['Files modified', new Set(result.changes.filter(({ reason }) => reason !== 'pruned').map(fileOf)).size],
    ['Files pruned', new Set(pruned.map(fileOf)).size],
    ['@see tags added', inRole(added, 'see').length],
    ['@see tags removed', inRole(pruned, 'see').length],
    ['#[TestedBy] added', inRole(added, 'tested-by').length],
    ['Markers repaired', repaired.length],
  ];
  printClosing(page, result, figures, 'Sync complete.');
}
