import { plainText } from '../core/message.js';
import type { Result } from '../core/result/result.js';
import { fullMessage } from '../core/rules/finding.js';
import { RULES } from '../core/rules/list.js';
import { fingerprintsOf } from './fingerprints.js';
import { stringify } from './json.js';
import { urlPath } from './markdown/text.js';
import { ruleUrl } from './rule-url.js';

const SARIF_LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;

/** SARIF 2.1.0. `prefix` leads from the repository to the project, as code scanning wants paths from the former. */
export function sarifOf(
  { findings }: Result,
  prefix: string,
  { version, homepage }: { version: string; homepage: string },
): string {
  const fingerprints = fingerprintsOf(findings, prefix);
  const rules = RULES.map(({ name, level, summary }) => ({
    id: name,
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    helpUri: ruleUrl(name),
    help: { text: `${summary} See ${ruleUrl(name)}` },
    defaultConfiguration: { level: SARIF_LEVELS[level] },
  }));
  const results = findings.map((finding, index) => ({
    ruleId: finding.rule,
    ruleIndex: RULES.findIndex(({ name }) => name === finding.rule),
    level: SARIF_LEVELS[finding.level],
    // Unescaped, `[text](target)` in a test's name would be a link.
    message: { text: plainText(fullMessage(finding)).replace(/\[([^\]]*)\](?=\()/g, '\\[$1\\]') },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: urlPath(prefix + finding.file), uriBaseId: '%SRCROOT%' },
          region: { startLine: finding.line, startColumn: finding.column },
        },
      },
    ],
    partialFingerprints: { 'testlink/v1': fingerprints[index] },
  }));
  return stringify({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'testlink', version, informationUri: homepage, rules } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  });
}
