// Finds where strings, comments and bracketed code end, without looking at what they hold.
// Most of a file's bytes pass through here alone, so it works on character codes.

/** The text is not PHP that we can read. */
export class UnreadablePhp extends Error {
  constructor(
    message: string,
    readonly at: number,
    readonly next = 'Fix the syntax ("php -l" shows more).',
  ) {
    super(message);
  }
}

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const DOUBLE_QUOTE = 34;
const HASH = 35;
const DOLLAR = 36;
const QUOTE = 39;
const PAREN = 40;
const CLOSE_PAREN = 41;
const STAR = 42;
const SLASH = 47;
const LESS = 60;
const GREATER = 62;
const QUESTION = 63;
const BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;
const BACKTICK = 96;
const BRACE = 123;
const CLOSE_BRACE = 125;

const tableOf = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
/** By byte, 1 if it can be part of a name. A loop over many bytes looks here, to spare the calls. */
export const WORD_BYTES = tableOf(/[\w\x80-\xff]/);
const MATTERS_IN_CODE = tableOf(/["'`#/<?()[\]{}]/);

const OPEN_TAG = /<\?(?:php(?=\s|$)|=|(?=\s))/gi;
const HEREDOC = /<<<[ \t]*(["']?)([a-z_\x80-\xff][\w\x80-\xff]*)\1(?=[\r\n])/iy;

// Shared between calls, which never nest, to spare every bracket a list of its own.
const openers: number[] = [];

export const isWordByte = (code: number): boolean => WORD_BYTES[code] === 1;

export function endOfWord(text: string, from: number): number {
  let at = from;
  while (at < text.length && WORD_BYTES[text.charCodeAt(at)] === 1) at++;
  return at;
}

/** Skips inline HTML and the opening tag after it. */
export function skipHtml(text: string, from: number): number {
  OPEN_TAG.lastIndex = from;
  return OPEN_TAG.test(text) ? OPEN_TAG.lastIndex : text.length;
}

/** Returns `at` itself if no comment starts there. */
export function skipComment(text: string, at: number): number {
  const first = text.charCodeAt(at);
  const second = text.charCodeAt(at + 1);
  if (first === SLASH && second === STAR) {
    const close = text.indexOf('*/', at + 2);
    if (close < 0) throw new UnreadablePhp('this comment is never closed', at);
    return close + 2;
  }
  if (first === SLASH ? second !== SLASH : first !== HASH || (second === BRACKET && !followsArrow(text, at)))
    return at;
  let end = at + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === LF || code === CR || (code === QUESTION && text.charCodeAt(end + 1) === GREATER)) break;
  }
  return end;
}

/** Where PHP expects a property's name, `#[` starts a comment. */
function followsArrow(text: string, at: number): boolean {
  let end = at;
  while (text.charCodeAt(end - 1) <= SPACE) end--;
  return text.startsWith('->', end - 2);
}

export function skipSingleQuoted(text: string, start: number): number {
  for (let at = text.indexOf("'", start + 1); at >= 0; at = text.indexOf("'", at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  throw new UnreadablePhp('this string is never closed', start);
}

/**
 * Skips the bracket, double-quoted string or heredoc that opens at `start`. Code and strings nest
 * in each other without bound, so what is open is kept on a list and not on the call stack.
 */
export function skipNested(text: string, start: number): number {
  const open = openers;
  if (open.length > 0) open.length = 0;
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (MATTERS_IN_CODE[code] === 0) {
      at++;
      continue;
    }
    switch (code) {
      case PAREN:
      case BRACKET:
      case BRACE:
        open.push(at++);
        break;
      case CLOSE_PAREN:
      case CLOSE_BRACKET:
      case CLOSE_BRACE:
        at = close(text, at, open);
        break;
      case QUOTE:
        at = skipSingleQuoted(text, at);
        break;
      case DOUBLE_QUOTE:
      case BACKTICK:
        at = skipStringText(text, at, at + 1, open);
        break;
      case LESS:
        at = text.startsWith('<<<', at) ? skipStringText(text, at, at, open) : at + 1;
        break;
      case QUESTION:
        at = text.charCodeAt(at + 1) === GREATER ? skipHtml(text, at) : at + 1;
        break;
      default:
        at = Math.max(skipComment(text, at), at + 1);
    }
    if (open.length === 0) return at;
  }
  throw neverClosed(text, open.at(-1) ?? start);
}

export function neverClosed(text: string, at: number): UnreadablePhp {
  return new UnreadablePhp(`this "${text.charAt(at)}" is never closed`, at);
}

function close(text: string, at: number, open: number[]): number {
  const opener = open.pop() ?? at;
  const code = text.charCodeAt(opener);
  if (text.charCodeAt(at) !== (code === PAREN ? CLOSE_PAREN : code + 2)) {
    throw new UnreadablePhp(`"${text.charAt(at)}" does not close the "${text.charAt(opener)}" before it`, at);
  }
  const outer = open.length > 0 ? (open[open.length - 1] ?? 0) : 0;
  if (outer >= 0) return at + 1;
  open.pop();
  return skipStringText(text, ~outer, at + 1, open);
}

/**
 * Skips to the end of the string that opened at `start`, or into its next `{$...}`. In that case the
 * string waits on `open`, as the complement of its offset, below the brace.
 */
function skipStringText(text: string, start: number, from: number, open: number[]): number {
  const quote = text.charCodeAt(start);
  const heredoc = quote === LESS ? heredocAt(text, start) : undefined;
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (heredoc) {
      const end = code === LF || code === CR ? endOfLabel(text, at + 1, heredoc.label) : 0;
      if (end) return end;
      if (heredoc.isNowdoc) continue;
    } else if (code === quote) return at + 1;

    const next = text.charCodeAt(at + 1);
    if (code === BACKSLASH && next !== LF && next !== CR) at++;
    else if ((code === BRACE && next === DOLLAR) || (code === DOLLAR && next === BRACE)) {
      const brace = code === BRACE ? at : at + 1;
      open.push(~start, brace);
      return brace + 1;
    }
  }
  throw new UnreadablePhp(`this ${heredoc ? 'heredoc' : 'string'} is never closed`, start);
}

function heredocAt(text: string, start: number): { label: string; isNowdoc: boolean } {
  HEREDOC.lastIndex = start;
  const [, quote, label] = HEREDOC.exec(text) ?? [];
  if (label) return { label, isNowdoc: quote === "'" };
  if (text.startsWith('<<<<<<<', start)) throw mergeConflict(start);
  throw new UnreadablePhp('"<<<" starts no heredoc', start);
}

/** Where git's conflict markers begin, or -1. */
export function conflictIn(text: string): number {
  const start = text.search(/^<{7} /m);
  return start >= 0 && /^={7}\r?$/m.test(text.slice(start)) ? start : -1;
}

export const mergeConflict = (at: number): UnreadablePhp =>
  new UnreadablePhp(
    'it has the markers of a merge conflict',
    at,
    'Resolve the conflict. If it is only between links, take either side and run "testlink sync", which restores the rest.',
  );

function endOfLabel(text: string, lineStart: number, label: string): number {
  let at = lineStart;
  while (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB) at++;
  const end = at + label.length;
  return text.startsWith(label, at) && !isWordByte(text.charCodeAt(end)) ? end : 0;
}
