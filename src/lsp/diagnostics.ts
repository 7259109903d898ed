import { type Diagnostic, DiagnosticSeverity, type Range } from 'vscode-languageserver';
import { plainText } from '../core/message.js';
import { groupBy } from '../core/multimap.js';
import type { Source } from '../core/project/source.js';
import { check } from '../core/rules/check.js';
import { type Finding, fullMessage, type Level } from '../core/rules/finding.js';
import { printable } from '../output/printable.js';
import { rulesPageOf, ruleUrl } from '../output/rule-url.js';
import { isHalfTyped } from './open-file.js';
import { requestFor, type Snapshot } from './snapshot.js';
import { markersIn } from './spans.js';
import type { View } from './view.js';

const SEVERITIES: Record<Level, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  notice: DiagnosticSeverity.Information,
};

/** The findings of `validate`, by path. A half-typed file has its own, and changes those of no other. */
export async function diagnosticsOf(view: View): Promise<Map<string, Diagnostic[]>> {
  const byPath = new Map<string, Diagnostic[]>();
  for (const snapshot of new Set([view.readable, view.typed])) {
    const findings = check(await snapshot.withHistory(), requestFor('validate'));
    for (const [path, inFile] of groupBy(findings, ({ file }) => file)) {
      if (snapshot !== snapshotFor(view, path)) continue;
      const ranges = markerRanges(view, snapshot.project.sourceAt(path));
      byPath.set(
        path,
        inFile.map((finding) => diagnosticOf(finding, ranges.get(`${finding.line}:${finding.column}`))),
      );
    }
  }
  return byPath;
}

function snapshotFor({ openFiles, typed, readable }: View, path: string): Snapshot {
  const open = openFiles.get(path);
  return open && isHalfTyped(open) ? typed : readable;
}

/** By the line and column that a finding on each would have. */
function markerRanges(view: View, source: Source | undefined): Map<string, Range> {
  if (!source) return new Map();
  const file = view.fileOf(source);
  return new Map(
    markersIn(source).map((span) => {
      const { line, column } = source.lines.position(span.start);
      return [`${line}:${column}`, file.rangeOf(span)];
    }),
  );
}

function diagnosticOf(finding: Finding, range: Range | undefined): Diagnostic {
  const { rule, level, line, column } = finding;
  const start = { line: line - 1, character: column - 1 };
  const href = ruleUrl(rulesPageOf(), rule);
  return {
    range: range ?? { start, end: { ...start, character: column } },
    severity: SEVERITIES[level],
    source: 'testlink',
    code: rule,
    ...(href && { codeDescription: { href } }),
    message: printable(plainText(fullMessage(finding))),
  };
}
