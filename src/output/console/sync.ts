import { count, plainText } from '../../core/message.js';
import type { Result, ShownChange } from '../../core/result/result.js';
import type { Finding } from '../../core/rules/finding.js';
import { possibleRenameWarnings, TAGS_LEFT_OUT } from '../wording.js';
import { printChanges } from './changes.js';
import { printFindings } from './findings.js';
import { aligned, printClosing, printOpening, showsAttributes } from './frame.js';
import type { ConsolePage } from './page.js';

export function printSync(page: ConsolePage, result: Result): void {
  const { changes, findings } = result;
  const { dryRun } = result.request;
  const because = (reason: ShownChange['reason']) => changes.filter((change) => change.reason === reason);
  const [added, repaired, pruned] = [because('added'), because('repaired'), because('pruned')];
  const inRole = (list: ShownChange[], role: string) => list.filter((change) => change.role === role);
  const onSide = (side: string) => added.filter((change) => change.side === side);
  const filesOf = (list: ShownChange[]) => new Set(list.map(({ on }) => on.file)).size;

  printOpening(page, result, 'Syncing Links');
  if (dryRun) {
    printChanges(page, 'Would modify test files', onSide('test'));
    printChanges(page, 'Would add @see tags to production', inRole(onSide('production'), 'see'));
    printChanges(page, 'Would add #[TestedBy] to production', inRole(added, 'tested-by'));
  } else printChanges(page, 'Modified Files', added);
  printChanges(page, dryRun ? 'Would repair' : 'Repaired', repaired);
  const warnings = possibleRenameWarnings(result);
  if (warnings.length > 0) page.heading('Possible Renames');
  for (const warning of warnings) page.marked(2, '⚠', plainText(warning));
  printChanges(page, dryRun ? 'Would prune' : 'Pruned from Files', pruned);
  if (changes.length === 0) page.line(1, 'No changes needed.');

  if (result.leavesOutTags) {
    page.gap();
    page.marked(1, 'ℹ', plainText(TAGS_LEFT_OUT));
  }

  // Placeholders that only wait for `pair` are not this command's business.
  const isWaiting = ({ rule }: Finding) => rule === 'unresolved-placeholder';
  const waiting = new Set(findings.filter(isWaiting).map(({ subject }) => subject));
  printFindings(page, page.options.verbose ? findings : findings.filter((finding) => !isWaiting(finding)));
  if (waiting.size > 0) {
    page.gap();
    page.marked(1, '⚠', `${count(waiting.size, 'placeholder')} left for "testlink pair".`);
  }

  const figures: [string, number][] = [
    ['Files modified', filesOf(changes)],
    ['Files pruned', filesOf(pruned)],
    ['@see tags added', added.filter(({ now }) => now?.startsWith('@see')).length],
    ['@see tags removed', pruned.filter(({ was }) => was?.startsWith('@see')).length],
  ];
  const attributes = inRole(added, 'tested-by').length;
  if (showsAttributes(result, attributes)) figures.push(['#[TestedBy] added', attributes]);
  figures.push(['Markers repaired', repaired.length]);
  const paired = result.placeholders.filter(({ wasPaired }) => wasPaired).length;
  if (result.request.command === 'fix') figures.unshift(['Placeholders resolved', paired]);
  printClosing(page, result, aligned(figures), 'Sync complete.');
}
