import {
  type Diagnostic,
  DiagnosticSeverity,
  type PublishDiagnosticsParams,
  type Range,
} from 'vscode-languageserver';
import { plainText } from '../core/message.js';
import { groupBy } from '../core/multimap.js';
import { check } from '../core/rules/check.js';
import { type Finding, fullMessage, type Level } from '../core/rules/finding.js';
import { printable } from '../output/printable.js';
import { rulesPageOf, ruleUrl } from '../output/rule-url.js';
import type { EditorFile } from './editor-file.js';
import { isHalfTyped } from './open-file.js';
import { requestFor, type Snapshot } from './snapshot.js';
import { markersIn } from './spans.js';
import type { View } from './view.js';

const SEVERITIES: Record<Level, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  notice: DiagnosticSeverity.Information,
};

/** The findings of `validate`, also for an open file with none. A half-typed file changes those of no other. */
export async function diagnosticsOf(
  view: View,
  isWanted: (path: string) => boolean,
): Promise<PublishDiagnosticsParams[]> {
  const byPath = new Map(Array.from(view.openFiles.keys(), (path): [string, Finding[]] => [path, []]));
  for (const snapshot of new Set([view.readable, view.typed])) {
    const findings = check(await snapshot.withHistory(), requestFor('validate'));
    for (const [path, inFile] of groupBy(findings, ({ file }) => file))
      if (snapshot === snapshotFor(view, path)) byPath.set(path, inFile);
  }
  return [...byPath].flatMap(([path, findings]) =>
    (isWanted(path) ? view.urisOf(path) : []).map(({ uri, version }) => {
      const source = findings.length > 0 ? snapshotFor(view, path).project.sourceAt(path) : undefined;
      const ranges = source && markerRanges(view.fileOf(source, uri));
      const diagnostics = findings.map((each) =>
        diagnosticOf(each, ranges?.get(`${each.line}:${each.column}`)),
      );
      return { uri, version, diagnostics };
    }),
  );
}

function snapshotFor({ openFiles, typed, readable }: View, path: string): Snapshot {
  const open = openFiles.get(path);
  return open && isHalfTyped(open) ? typed : readable;
}

/** By the line and column that a finding on each would have. */
function markerRanges(file: EditorFile): Map<string, Range> {
  const { source } = file;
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
