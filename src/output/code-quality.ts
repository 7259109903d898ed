import { plainText } from '../core/message.js';
import type { Result } from '../core/result/result.js';
import { fullMessage } from '../core/rules/finding.js';
import { fingerprintsOf } from './fingerprints.js';
import { stringify } from './json.js';

const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' } as const;

/** GitLab's Code Quality report. `prefix` leads from the repository to the project. */
export function codeQualityOf({ findings }: Result, prefix: string): string {
  const fingerprints = fingerprintsOf(findings, prefix);
  return stringify(
    findings.map((finding, index) => ({
      description: plainText(fullMessage(finding)),
      check_name: finding.rule,
      fingerprint: fingerprints[index],
      severity: SEVERITIES[finding.level],
      location: { path: prefix + finding.file, lines: { begin: finding.line } },
    })),
  );
}
