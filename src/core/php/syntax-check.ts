import type { Outline } from './outline.js';
import { parse } from './parser.js';

/** Whether php-parser accepts a file with its bodies cut out. No edit of ours reaches into one. */
export function parserAccepts(text: string, outline: Outline): boolean {
  const bodies = [...outline.classes.flatMap((declared) => declared.methods), ...outline.tests]
    .flatMap(({ type, body }) => (body ? [{ ...body, standIn: type === 'method' ? '{}' : 'null' }] : []))
    .sort((a, b) => a.start - b.start);
  let skeleton = '';
  let at = 0;
  for (const body of bodies) {
    skeleton += text.slice(at, body.start) + body.standIn;
    at = body.end;
  }
  return parse(skeleton + text.slice(at)) !== undefined;
}
