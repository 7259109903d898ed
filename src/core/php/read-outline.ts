import { rightSized } from '../small-lists.js';
import type { Outline } from './outline.js';
import { openScope, StatementReader } from './read-statements.js';
import { Scanner } from './scanner.js';

export function emptyOutline(): Outline {
  return {
    scopes: [],
    classes: [],
    functions: [],
    tests: [],
    calls: [],
    groups: [],
    misplaced: [],
    bindings: [],
    unlinkableTests: [],
    hasUnknownTests: false,
  };
}

/** Throws `UnreadablePhp` if brackets, strings or declarations are broken. Bodies are only skimmed. */
export function readOutline(text: string): Outline {
  const outline = emptyOutline();
  const scanner = Scanner.ofFile(text);
  const isPhpTag = /<\?php$/i.test(text.slice(Math.max(scanner.previousEnd - 5, 0), scanner.previousEnd));
  const scope = openScope(outline, '', { start: scanner.previousEnd, end: text.length });
  if (!isPhpTag) scope.headerEnd = undefined;
  new StatementReader(outline, scanner, scope, []).read();

  for (const each of outline.scopes) each.statements = rightSized(each.statements);
  outline.scopes = rightSized(outline.scopes);
  outline.classes = rightSized(outline.classes);
  outline.tests = rightSized(outline.tests);
  return outline;
}
