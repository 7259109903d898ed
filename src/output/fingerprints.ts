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
