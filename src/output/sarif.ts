import { count, plainText, withSeparators } from '../core/message.js';
import type { Result } from '../core/result/result.js';
import { cached } from '../core/multimap.js';
import { fullMessage, type Finding } from '../core/rules/finding.js';
import { RULES } from '../core/rules/list.js';
import { fingerprintsOf, lineHashesOf } from './fingerprints.js';
import { stringify } from './json.js';
import { urlPath } from './markdown/text.js';
import { knownHomepage, rulesPageOf, ruleUrl, withRuleUrl } from './rule-url.js';
import { worstFirst } from './wording.js';

const SARIF_LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;
// GitHub's code scanning rejects a run with more.
const MOST_RESULTS = 25_000;

/** Says how many findings the report leaves out, if it leaves out any. */
export function sarifLimitNote({ findings }: Result): string | undefined {
  if (findings.length <= MOST_RESULTS) return undefined;
  return `Left out: ${count(findings.length - MOST_RESULTS, 'finding')}. Code scanning takes ${withSeparators(MOST_RESULTS)}, so the report has the gravest.`;
}

/** SARIF 2.1.0. `prefix` leads from the repository to the project, as code scanning wants paths from the former. */
export function sarifOf(
  result: Result,
  prefix: string,
  manifest: { version: string; homepage: string },
): string {
  const { findings } = result;
  const { project } = result.request.dryRun ? result.before : result.after;
  const rulesPage = rulesPageOf(undefined, manifest);
  const rules = RULES.map(({ name, level, summary }) => ({
    id: name,
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    helpUri: ruleUrl(rulesPage, name),
    help: { text: withRuleUrl(summary, rulesPage, name) },
    defaultConfiguration: { level: SARIF_LEVELS[level] },
  }));
  const fingerprints = fingerprintsOf(findings, prefix);
  const lineHashes = new Map<string, (line: number) => string>();
  const lineHashOf = ({ file, line }: Finding) =>
    cached(lineHashes, file, () => lineHashesOf(project.sourceAt(file)?.text ?? ''))(line);
  const kept = new Set(worstFirst(findings).slice(0, MOST_RESULTS));
  const results = findings.flatMap((finding, index) =>
    !kept.has(finding)
      ? []
      : {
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
          partialFingerprints: {
            primaryLocationLineHash: lineHashOf(finding),
            'testlink/v1': fingerprints[index],
          },
        },
  );
  const note = sarifLimitNote(result);
  return stringify({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'testlink',
            version: manifest.version,
            informationUri: knownHomepage(manifest.homepage),
            rules,
          },
        },
        invocations: note && [
          {
            executionSuccessful: true,
            toolExecutionNotifications: [{ level: 'warning', message: { text: note } }],
          },
        ],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  });
}
