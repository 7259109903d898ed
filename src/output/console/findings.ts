import { plainText } from '../../core/message.js';
import { atLevel, type Finding, LEVELS } from '../../core/rules/finding.js';
import type { ConsolePage } from './page.js';

const SECTIONS = {
  error: { title: 'Errors', mark: '✗' },
  warning: { title: 'Warnings', mark: '⚠' },
  notice: { title: 'Notices', mark: 'ℹ' },
} as const;

export function printFindings(page: ConsolePage, findings: Finding[]): void {
  for (const level of LEVELS) {
    const { title, mark } = SECTIONS[level];
    const ofLevel = atLevel(findings, level);
    if (ofLevel.length > 0) page.heading(title);
    for (const { file, line, column, rule, message, next } of ofLevel) {
      page.marked(2, mark, plainText(message));
      page.line(3, `${file}:${line}:${column}`, rule);
      page.line(3, plainText(next));
      page.gap();
    }
  }
}
