import type { Finding } from '../../core/commands/finding.js';
import { plain } from '../../core/commands/phrase.js';
import { atLevel, LEVELS } from '../wording.js';
import type { Page } from './page.js';

const SECTIONS = {
  error: { title: 'Errors', mark: '✗' },
  warning: { title: 'Warnings', mark: '⚠' },
  notice: { title: 'Notices', mark: 'ℹ' },
} as const;

export function printFindings(page: Page, findings: Finding[]): void {
  for (const level of LEVELS) {
    const { title, mark } = SECTIONS[level];
    const ofLevel = atLevel(findings, level);
    if (ofLevel.length > 0) page.heading(title);
    for (const { file, line, column, rule, message, next } of ofLevel) {
      page.marked(2, mark, plain(message));
      page.line(3, `${file}:${line}:${column}`, rule);
      page.line(3, plain(next));
      page.gap();
    }
  }
}
