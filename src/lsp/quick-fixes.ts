import type { OptionalVersionedTextDocumentIdentifier, Range, TextEdit } from 'vscode-languageserver';
import { InputError } from '../core/input-error.js';
import type { Analysis } from '../core/repair/analysis.js';
import { applyChanges, selectChanges } from '../core/rewrite/apply-changes.js';
import { printable } from '../output/printable.js';
import type { EditorFile } from './editor-file.js';
import { type Offer, offersAt } from './offers.js';
import { isHalfTyped } from './open-file.js';
import type { View } from './view.js';

// Each is written and read back, so a selection of a whole file must not ask for hundreds.
const MOST_FIXES = 20;

export interface QuickFix {
  title: string;
  isPreferred: boolean;
  files: FileEdit[];
}

export async function quickFixesAt(view: View, file: EditorFile, range: Range): Promise<QuickFix[]> {
  const { source } = file;
  // The file was since edited under another URI.
  if (file.text !== source.text) return [];
  // The core holds back what an unreadable file may concern. It cannot know what an unclosed comment hides.
  if ([...view.openFiles.values()].some((open) => isHalfTyped(open) && !open.typed.problem)) return [];
  const lines = {
    start: file.offsetInText({ line: range.start.line, character: 0 }),
    end: file.offsetInText({ line: range.end.line, character: Infinity }),
  };
  const analysis = await view.typed.withHistory();
  return offersAt(analysis, source, lines)
    .slice(0, MOST_FIXES)
    .flatMap((offer) => {
      const files = editsOf(view, analysis, offer, file.uri);
      return files.length > 0 ? { title: printable(offer.title), isPreferred: offer.isPreferred, files } : [];
    });
}

interface FileEdit {
  textDocument: OptionalVersionedTextDocumentIdentifier;
  edits: TextEdit[];
}

/** Empty unless every file can be edited safely. */
function editsOf(view: View, { graph }: Analysis, { groups }: Offer, askedAt: string): FileEdit[] {
  const changes = selectChanges(graph, groups, undefined);
  // An editor that guessed the encoding wrong would spoil the file when it saves the edit.
  if (changes.some(({ endpoint }) => endpoint.container.source.encoding === 'other')) return [];
  try {
    return applyChanges(graph, changes, true, () => undefined).map(({ source: after }) => {
      const file = view.fileOf(graph.project.sourceAt(after.path) ?? after, askedAt);
      return { textDocument: { uri: file.uri, version: file.version }, edits: file.editsFor(after.text) };
    });
  } catch (error) {
    // The new text did not read back as planned.
    if (error instanceof InputError) return [];
    throw error;
  }
}
