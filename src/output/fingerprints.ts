import type { Bytes } from '../core/bytes.js';
import load from '../core/libraries.cjs';
import type { Finding } from '../core/rules/finding.js';

/** An id for each finding that stays the same when lines move. Findings that are alike are numbered. */
export function fingerprintsOf(findings: Finding[], prefix: string): string[] {
  const seen = new Map<string, number>();
  return findings.map(({ rule, file, owner, subject }) => {
    const identity = JSON.stringify([rule, prefix + file, owner, subject]);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return load.crypto().createHash('sha256').update(`${identity}${occurrence}`).digest('hex').slice(0, 32);
  });
}

const HASHED_CHARACTERS = 100;

/**
 * Code scanning's `primaryLocationLineHash` for each line: a hash of the next 100 characters without blanks, and
 * which line with that text it is. GitHub's upload action computes it too, and warns of each one that differs.
 */
export function lineHashesOf(bytes: Bytes): (line: number) => string {
  const text = Buffer.from(bytes, 'latin1').toString().replace(/\r\n?/g, '\n').replace(/[ \t]/g, '');
  const padded = `${text}\uFFFF${'\0'.repeat(HASHED_CHARACTERS)}`;
  const seen = new Map<string, number>();
  let start = 0;
  const lines = text.split('\n').map(({ length }) => {
    const window = padded.slice(start, start + HASHED_CHARACTERS);
    const occurrence = (seen.get(window) ?? 0) + 1;
    seen.set(window, occurrence);
    start += length + 1;
    return { window, occurrence };
  });
  return (line) => {
    const { window = '', occurrence = 1 } = lines[line - 1] ?? {};
    let hash = 0n;
    for (let at = 0; at < window.length; at++)
      hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(at)));
    return `${hash.toString(16)}:${occurrence}`;
  };
}
