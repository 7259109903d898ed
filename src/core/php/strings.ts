import { type Encoding, encodingOf, utf8Bytes } from '../bytes.js';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };
const DOUBLE_QUOTED_ESCAPE = /\\(?:([nrtvef\\$"])|([0-7]{1,3})|x([\dA-Fa-f]{1,2})|u\{([\dA-Fa-f]+)\})/g;

/** The bytes of a literal. php-parser's own value mixes code points with bytes, so it is not used. */
export function unquote(literal: string): string {
  const quoted = literal.startsWith("'") ? literal : literal.replace(/^b/i, '');
  const inner = quoted.slice(1, -1);
  if (quoted.startsWith("'"))
    return !inner.includes('\\\\') && !inner.includes("'") ? inner : inner.replace(/\\([\\'])/g, '$1');
  return inner.replace(
    DOUBLE_QUOTED_ESCAPE,
    (all, char?: string, octal?: string, hex?: string, point?: string) => {
      if (char) return ESCAPES[char] ?? char;
      if (octal) return String.fromCharCode(parseInt(octal, 8) & 0xff);
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      const code = parseInt(point ?? '', 16);
      return code > 0x10ffff ? all : utf8Bytes(String.fromCodePoint(code));
    },
  );
}

/** Whether bytes can stand in a file as they are: on one line, and without mixing two encodings. */
export function needsNoEscapes(bytes: string, file: { encoding: Encoding }): boolean {
  if (/[^ -~\x80-\xff]/.test(bytes)) return false;
  const encoding = encodingOf(bytes);
  return encoding === 'ascii' || file.encoding === 'ascii' || file.encoding === encoding;
}

/** A literal that PHP reads back as exactly these bytes. */
export function quote(bytes: string, file: { encoding: Encoding }): string {
  if (needsNoEscapes(bytes, file)) return `'${bytes.replace(/\\(?=[\\']|$)|'/g, '\\$&')}'`;
  const escaped = bytes.replace(/[\\$"]|[^ -~]/g, (char) => {
    if ('\\$"'.includes(char)) return `\\${char}`;
    const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === char);
    return `\\${letter ?? `x${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`}`;
  });
  return `"${escaped}"`;
}
