import type { Outline } from './outline.js';
import { parseFile } from './parser.js';

// A tree takes a hundred times the memory of its text.
const MOST_BYTES = 1024 * 1024;

/**
 * Whether php-parser accepts a file with its bodies cut out. No edit of ours reaches into one.
 * Undefined if what remains is too large to hand over.
 */
export function parserAccepts(text: string, outline: Outline): boolean | undefined {
  const bodies = [...outline.classes.flatMap((declared) => declared.methods), ...outline.tests]
    .flatMap(({ type, body }) => (body ? [{ ...body, replacement: type === 'method' ? '{}' : 'null' }] : []))
    .sort((a, b) => a.start - b.start);
  let skeleton = '';
  let at = 0;
  for (const body of bodies) {
    skeleton += text.slice(at, body.start) + body.replacement;
    at = body.end;
  }
  skeleton += text.slice(at);
  return skeleton.length > MOST_BYTES ? undefined : parseFile(skeleton) !== undefined;
}
