// The user's text goes into Markdown only as code, where nothing is HTML, a mention or a link.
import type { Message } from '../../core/message.js';
import { clip, printable } from '../printable.js';

const longestBackticks = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);

export function code(text: string): string {
  // GitHub does not take a run of 80 backticks or more for a delimiter.
  const line = clip(printable(text), 1000).replace(/`{50}/g, '$&\u200b');
  const ticks = '`'.repeat(longestBackticks(line) + 1);
  const pad = /^[` ]|[` ]$|^$/.test(line) ? ' ' : '';
  return ticks + pad + line + pad + ticks;
}

export function markdownOf(parts: Message): string {
  return parts.map((part) => (typeof part === 'string' ? part : code(part.code))).join('');
}

/** `text` is empty or ends with a line end. */
export function fenced(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestBackticks(text) + 1));
  return `${fence}${language}\n${text}${fence}`;
}

export function link(markdown: string, url: string | undefined): string {
  return url ? `[${markdown}](${url})` : markdown;
}

/** A path or a branch as part of a URL that can stand in a Markdown link. */
export function urlPath(path: string): string {
  const encode = (part: string) =>
    encodeURIComponent(part).replace(/[()*~!']/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  return path.split('/').map(encode).join('/');
}

/** A pipe ends a cell even inside code. Renderers differ on one after a backslash, so those are kept apart. */
export function row(cells: string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|')).join(' | ')} |`;
}
