// How a link is spelled as arguments, and how those of an existing marker are changed.
import { isClassName } from '../php/names.js';
import type { Argument, Span } from '../php/outline.js';
import type { NewLink } from '../plans/change.js';
import { keepsClass, type Replacement } from './endpoint-plan.js';
import type { FileEditor } from './file-editor.js';
import type { Imports } from './imports.js';

export interface Writer {
  editor: FileEditor;
  imports: Imports;
}

export const valueSpan = ({ valueStart, end }: Argument): Span => ({ start: valueStart, end });

/** Production code names a test by a string, so that it need not import one. A Pest file has no class to import. */
export function classExpression(
  { editor, imports }: Writer,
  { role, className, to }: NewLink,
  at: number,
): string {
  if (!isClassName(className) || (role === 'tested-by' && !to?.container.declared))
    return editor.quote(className);
  const name = role === 'tested-by' ? imports.existing(className, at) : imports.spell(className, at);
  return name ? `${name}::class` : editor.quote(className);
}

export function attributeArguments(writer: Writer, link: NewLink, at: number): string {
  const member = link.member === undefined ? '' : `, ${writer.editor.quote(link.member)}`;
  return classExpression(writer, link, at) + member;
}

export function callArgument(writer: Writer, link: NewLink, at: number): string {
  const member =
    link.member === undefined ? '' : writer.editor.style.dot + writer.editor.quote(`::${link.member}`);
  return classExpression(writer, link, at) + member;
}

/** For a rename in `X::class.'::old'` or `'X::old'`, the span of `old`, if swapping it is all it takes. */
export function renamedTail(text: string, arg: Argument, replacement: Replacement): Span | undefined {
  const [old = '', next = ''] = [replacement.was?.member, replacement.links[0]?.member];
  const span = { start: arg.end - 1 - old.length, end: arg.end - 1 };
  const isSimple =
    keepsClass(replacement) && /^[\w ]+$/.test(old + next) && text.startsWith(`::${old}`, span.start - 2);
  return isSimple ? span : undefined;
}
