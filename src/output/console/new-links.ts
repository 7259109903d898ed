import { plainText } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import { discoveryTotals, INSTALL_FIRST, shortLabel } from '../wording.js';
import type { ConsolePage } from './page.js';

/** What `fix --discover` links, and why. */
export function printNewLinks(page: ConsolePage, { discovery, installCommands }: Result): void {
  if (!discovery) return;
  page.heading('New Tests');
  for (const { test, method, reason } of discovery.links)
    page.marked(2, '+', `${shortLabel(test)} → ${shortLabel(method)}`, `(${plainText(reason)})`);
  page.line(2, discoveryTotals(discovery)[0] ?? '');
  if (installCommands.length > 0) page.marked(2, '⚠', INSTALL_FIRST);
  for (const command of installCommands) page.line(3, command);
}
