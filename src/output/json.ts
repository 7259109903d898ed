import { type Finding, fullMessage } from '../core/commands/finding.js';
import type { Impact } from '../core/commands/impact.js';
import { countLinks, linkRows, partyLabel, partyOf, partyPlace } from '../core/commands/inventory.js';
import { isShortSee } from '../core/commands/link-findings.js';
import { plain } from '../core/commands/phrase.js';
import { report } from '../core/commands/report.js';
import { writesFiles } from '../core/commands/request.js';
import { selectedPlaceholders, selectedReferences } from '../core/commands/selection.js';
import type { Analysis } from '../core/links/analysis.js';
import { targetLabel } from '../core/links/links.js';
import type { Reference } from '../core/links/references.js';
import { endLabel, labelOf } from '../core/project/holder.js';
import { groupBy } from '../core/project/multimap.js';
import type { Result } from '../core/run.js';
import { shownFindings } from './shown-findings.js';

export function jsonOf(result: Result, dryRun: boolean): string {
  const { request, after, missingBase } = result;
  const { command, path } = request;
  return stringify({
    ...(command === 'report' ? reportKeys(after.analysis, path) : { valid: !result.failed }),
    ...(command === 'validate' && validateKeys(after.analysis, path)),
    ...(after.impact && impactKeys(after.impact)),
    ...(after.impact && { missingBase: missingBase ?? null }),
    ...(request.onlyNew && { oldFindings: after.oldFindings }),
    ...(writesFiles(request) && { changedFiles: result.files.map((file) => file.path) }),
    findings: shownFindings(result, dryRun).map(findingKeys),
  });
}

export const errorJson = (error: string): string => stringify({ valid: false, error, findings: [] });

// The escape means the same to a JSON reader, and keeps an Actions runner from obeying the text.
const stringify = (value: unknown): string =>
  `${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`;

function findingKeys(finding: Finding) {
  const { rule, level, file, line, column } = finding;
  return { rule, level, file, line, column, message: plain(fullMessage(finding)) };
}

function objectOf<Item, Value>(items: Item[], keyOf: (item: Item) => string, valueOf: (item: Item) => Value) {
  return Object.fromEntries(
    Array.from(groupBy(items, keyOf), ([key, same]) => [key, [...new Set(same.map(valueOf))]]),
  );
}

const isSee = ({ marker }: Reference): boolean => marker.form === 'see';
const ownerOf = ({ from }: Reference): string => endLabel(from);
const onSide = (references: Reference[], side: string) =>
  references.filter(({ from }) => from.holder.source.side === side);

function tagKeys({ marker, from, target }: Reference) {
  const { source } = from.holder;
  const typed =
    marker.form === 'see' ? source.text.slice(marker.name.start, marker.name.end) : target.className;
  return {
    reference: labelOf(typed, target.member),
    file: source.path,
    line: source.lines.position(marker.at).line,
  };
}

function validateKeys(analysis: Analysis, path: string) {
  const references = selectedReferences(analysis, path);
  const tags = references.filter(isSee);
  const linksIn = (form: string) =>
    objectOf(
      onSide(references, 'test').filter(({ marker }) => marker.form === form),
      ownerOf,
      targetLabel,
    );
  const located = (tag: Reference) => ({
    ...tagKeys(tag),
    context: tag.from.holder.source.side,
    method: ownerOf(tag),
  });
  const issues = tags
    .filter(isShortSee)
    .map((tag) => ({ ...located(tag), resolved: `\\${targetLabel(tag)}`, fixable: true, error: null }));
  return {
    totalLinks: countLinks(analysis, path),
    unresolvedPlaceholders: selectedPlaceholders(analysis, path).map(
      ({ id, productionCount, testCount }) => ({ id, productionCount, testCount }),
    ),
    attributeLinks: linksIn('attribute'),
    runtimeLinks: linksIn('call'),
    duplicates: references
      .filter((reference) => analysis.duplicates.has(reference))
      .map((reference) => {
        const [near, far] = [ownerOf(reference), targetLabel(reference)];
        return reference.from.holder.source.side === 'test'
          ? { test: near, method: far }
          : { test: far, method: near };
      }),
    seeTags: {
      production: onSide(tags, 'production').length,
      test: onSide(tags, 'test').length,
      total: tags.length,
      orphans: tags.filter(({ resolution }) => resolution.status === 'gone').map(located),
    },
    fqcnIssues: { total: issues.length, fixable: issues.length, issues },
  };
}

function reportKeys(analysis: Analysis, path: string) {
  const rows = linkRows(analysis, path);
  const links = objectOf(
    rows,
    ({ method }) => partyLabel(method),
    ({ test }) => partyLabel(test),
  );
  const tags = selectedReferences(analysis, path).filter(isSee);
  const { publicMethods, linkedMethods } = report(analysis, path);
  return {
    links,
    seeTags: {
      production: objectOf(onSide(tags, 'production'), ownerOf, tagKeys),
      test: objectOf(onSide(tags, 'test'), ownerOf, tagKeys),
    },
    summary: {
      total_methods: Object.keys(links).length,
      total_tests: rows.length,
      see_tags_total: tags.length,
      public_methods: publicMethods,
      linked_public_methods: linkedMethods,
    },
  };
}

function impactKeys({ methods, testFiles }: Impact) {
  return {
    changedMethods: methods.map(({ method, status, rows }) => ({
      method: endLabel(method),
      ...partyPlace(partyOf(method)),
      status,
      tests: rows.map(({ test, kind }) => ({ test: partyLabel(test), ...partyPlace(test), kind })),
    })),
    affectedTests: testFiles,
  };
}
