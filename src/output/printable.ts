// Control characters, line separators, and the marks that reorder text.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The text on one line, with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(UNPRINTABLE, (char) => NAMED[char] ?? `\\u{${char.charCodeAt(0).toString(16)}}`);
}

/** Breaks up what an Actions runner would obey: `::` at the start of a line, and `##[` anywhere. */
export function withoutWorkflowCommands(line: string): string {
  return line.replaceAll('##[', '## [').replace(/^(\s*):(?=:)/, '$1: ');
}

/** At most `bytes` of UTF-8, cut between characters. */
export function clip(text: string, bytes: number): string {
  if (Buffer.byteLength(text) <= bytes) return text;
  return `${Buffer.from(text)
    .toString('utf8', 0, bytes - 3)
    .replace(/\uFFFD+$/, '')}...`;
}
