import { count } from '../../core/commands/phrase.js';
import type { Result } from '../../core/run.js';
import { changeTally, localCommand } from '../wording.js';
import { paragraph, render } from './document.js';
import { changeTables, type Linker, placeholdersTable } from './tables.js';
import { code } from './text.js';

// GitHub takes 65,536. The rest is for the mark that names the fix.
const BODY_BYTES = 65_400;

export function pullRequestBody(result: Result, linker: Linker): string {
  const isPruning = result.changes.some(({ reason }) => reason === 'pruned');
  const sections = [
    paragraph(
      `**${changeTally(result)}** in ${count(result.files.length, 'file')}. Only links and their imports change.` +
        (isPruning ? ' What is pruned pointed at something that no longer exists, or stood twice.' : ''),
    ),
    ...placeholdersTable(result, linker),
    ...changeTables(result.changes, linker),
    paragraph(
      `---\n\nMade by ${code(localCommand(result.request))}. Later runs update this pull request, and close it when nothing is left. ` +
        'Once you push to its branch, they leave it alone.',
    ),
  ];
  return render(sections, BODY_BYTES, 'The diff has it all.');
}
