import {
  type CodeAction,
  CodeActionKind,
  type Range,
  type OptionalVersionedTextDocumentIdentifier,
  type TextEdit,
} from 'vscode-languageserver';
import { InputError } from '../core/input-error.js';
import type { Source } from '../core/project/source.js';
import type { Analysis } from '../core/repair/analysis.js';
import { applyChanges, selectChanges } from '../core/rewrite/apply-changes.js';
import { printable } from '../output/printable.js';
import { type Offer, offersAt } from './offers.js';
import { isHalfTyped } from './open-file.js';
import type { View } from './view.js';

// Each is written and read back, so a selection of a whole file must not ask for hundreds.
const MOST_FIXES = 20;

/** `takesVersions`: the editor refuses an edit to a text that has changed since. */
export async function quickFixesAt(
  view: View,
  source: Source,
  range: Range,
  takesVersions: boolean,
): Promise<CodeAction[]> {
  // The core holds back what an unreadable file may concern. It cannot know what an unclosed comment hides.
  if ([...view.openFiles.values()].some((open) => isHalfTyped(open) && !open.typed.problem)) return [];
  const file = view.fileOf(source);
  const lines = {
    start: file.offsetInText({ line: range.start.line, character: 0 }),
    end: file.offsetInText({ line: range.end.line, character: Infinity }),
  };
  const analysis = await view.typed.withHistory();
  return offersAt(analysis, source, lines)
    .slice(0, MOST_FIXES)
    .flatMap((offer) => {
      const files = editsOf(view, analysis, offer);
      if (files.length === 0) return [];
      const edit = takesVersions
        ? { documentChanges: files }
        : { changes: Object.fromEntries(files.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
      return {
        title: printable(offer.title),
        kind: CodeActionKind.QuickFix,
        isPreferred: offer.isPreferred,
        edit,
      };
    });
}

interface FileEdit {
  textDocument: OptionalVersionedTextDocumentIdentifier;
  edits: TextEdit[];
}

/** Empty unless every file can be edited safely. */
function editsOf(view: View, { graph }: Analysis, { groups }: Offer): FileEdit[] {
  const changes = selectChanges(graph, groups, undefined);
  // An editor that guessed the encoding wrong would spoil the file when it saves the edit.
  if (changes.some(({ endpoint }) => endpoint.container.source.encoding === 'other')) return [];
  try {
    return applyChanges(graph, changes, true, () => undefined).map(({ source: after }) => {
      const file = view.fileOf(graph.project.sourceAt(after.path) ?? after);
      return { textDocument: { uri: file.uri, version: file.version }, edits: file.editsFor(after.text) };
    });
  } catch (error) {
    // The new text did not read back as planned.
    if (error instanceof InputError) return [];
    throw error;
  }
}
