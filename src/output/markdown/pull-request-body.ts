import { count } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import { fullMessage } from '../../core/rules/finding.js';
import { countChanges, localCommand } from '../wording.js';
import { paragraph, render } from './document.js';
import { changeTables, installSections, placeholdersTable, type LineUrl } from './tables.js';
import { code, markdownOf } from './text.js';

// GitHub takes 65,536. The rest is for the mark that names the fix.
const BODY_BYTES = 65_400;

export function pullRequestBody(result: Result, lineUrl: LineUrl): string {
  const isPruning = result.changes.some(({ reason }) => reason === 'pruned');
  const sections = [
    ...installSections(result),
    paragraph(
      `**${countChanges(result)}** in ${count(result.files.length, 'file')}. Only links and their imports change.` +
        (isPruning
          ? ' Each pruned link is a duplicate, or names a method or test that no longer exists.'
          : ''),
    ),
    // The pull request's own tests would fail without it.
    ...result.findings
      .filter(({ rule }) => rule === 'missing-package' && result.installCommands.length === 0)
      .map((finding) => paragraph(`⚠️ ${markdownOf(fullMessage(finding))}`)),
    ...placeholdersTable(result, lineUrl),
    ...changeTables(result, lineUrl),
    paragraph(
      `---\n\nMade by ${code(localCommand(result.request))}. Later runs update this pull request, and close it when nothing is left. ` +
        'Once you push to its branch, they leave it alone.',
    ),
  ];
  return render(sections, BODY_BYTES, 'The diff has it all.');
}
