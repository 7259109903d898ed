import type { Bytes } from '../core/bytes.js';
import type { Source } from '../core/project/source.js';

/** What the editor holds under one URI. */
export interface EditorText {
  uri: string;
  version: number;
  text: Bytes;
}

/** A file of the project that the editor has open. */
export interface OpenFile {
  /** Several if it is also open through a symlink. The first was edited last, and is the one that counts. */
  texts: EditorText[];
  typed: Source;
  /** The last text that could be read. It is `typed`, unless the file is half typed. */
  readable: Source;
}

export const isHalfTyped = ({ typed, readable }: OpenFile): boolean => typed !== readable;

export function openFileOf(texts: EditorText[], saved: Source, earlier: OpenFile | undefined): OpenFile {
  // The editor sends characters. In another encoding than UTF-8 there is no telling which bytes they are.
  if (saved.encoding === 'other')
    return { texts: texts.map((each) => ({ ...each, text: saved.text })), typed: saved, readable: saved };
  const { text } = texts[0] ?? saved;
  const known = earlier?.typed.side === saved.side ? earlier : undefined;
  const typed = [known?.typed, saved].find((source) => source?.text === text) ?? saved.withText(text);
  const isReadable = (source: Source | undefined) =>
    source && !source.problem && unclosedComments(source) <= unclosedComments(saved);
  return { texts, typed, readable: [typed, known?.readable, saved].find(isReadable) ?? typed };
}

/** One that is still being typed runs on to the end of the next docblock. That is valid PHP, less the methods between. */
function unclosedComments({ text }: Source): number {
  const signs = Array.from(text.matchAll(/^[ \t]*\/\*|\*\//gm), ([sign]) => sign);
  return signs.filter((sign, index) => sign !== '*/' && signs[index + 1]?.endsWith('/*')).length;
}
