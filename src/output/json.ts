import { plainText } from '../core/message.js';
import { groupBy } from '../core/multimap.js';
import { writesFiles } from '../core/request.js';
import type {
  LinkDetails,
  LinkedTest,
  Member,
  Report,
  Result,
  SeeTag,
  ShownDiscovery,
  ShownFoundLink,
  ShownImpact,
  ShownMethodTests,
} from '../core/result/result.js';
import { type Finding, fullMessage } from '../core/rules/finding.js';
import { fullLabel, possibleRenameWarnings } from './wording.js';

export function jsonOf(result: Result): string {
  const { request, report, impact } = result;
  return stringify({
    ...(report ? reportKeys(report, result.details) : { valid: !result.failed }),
    ...(request.command === 'validate' && validateKeys(result)),
    ...(result.discovery && discoveryKeys(result.discovery, result.installCommands)),
    ...(request.command === 'convert' && { commands: result.installCommands }),
    ...(impact && {
      ...impactKeys(impact, result.missingBase === undefined),
      missingBase: result.missingBase ?? null,
    }),
    ...(request.onlyNew && { oldFindings: result.oldFindings }),
    ...(writesFiles(request) && { changedFiles: result.files.map((file) => file.path) }),
    ...(request.prune && { possibleRenames: possibleRenameWarnings(result).map(plainText) }),
    findings: result.findings.map(findingKeys),
  });
}

export const errorJson = (error: string): string => stringify({ valid: false, error, findings: [] });

// The escape means the same to a JSON reader, and keeps an Actions runner from obeying the text.
export const stringify = (value: unknown): string =>
  `${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`;

function findingKeys(finding: Finding) {
  const { rule, level, file, line, column } = finding;
  return { rule, level, file, line, column, message: plainText(fullMessage(finding)) };
}

function objectOf<Item, Value>(items: Item[], keyOf: (item: Item) => string, valueOf: (item: Item) => Value) {
  return Object.fromEntries(
    Array.from(groupBy(items, keyOf), ([key, same]) => [key, [...new Set(same.map(valueOf))]]),
  );
}

const onSide = (tags: SeeTag[], side: string) => tags.filter((tag) => tag.side === side);
const tagKeys = ({ reference, file, line }: SeeTag) => ({ reference, file, line });

function validateKeys({ totals, placeholdersLeft, details }: Result) {
  const { testMarkers, duplicates, seeTags } = details;
  const linksIn = (form: string) =>
    objectOf(
      testMarkers.filter((marker) => marker.form === form),
      ({ test }) => test,
      ({ method }) => method,
    );
  const located = (tag: SeeTag) => ({ ...tagKeys(tag), context: tag.side, method: tag.owner });
  const issues = seeTags
    .filter(({ qualified }) => qualified)
    .map((tag) => ({ ...located(tag), resolved: tag.qualified, fixable: true, error: null }));
  return {
    totalLinks: totals.links,
    unresolvedPlaceholders: placeholdersLeft.map(({ id, productionCount, testCount }) => ({
      id,
      productionCount,
      testCount,
    })),
    attributeLinks: linksIn('attribute'),
    runtimeLinks: linksIn('call'),
    duplicates,
    seeTags: {
      production: onSide(seeTags, 'production').length,
      test: onSide(seeTags, 'test').length,
      total: seeTags.length,
      orphans: seeTags.filter(({ isOrphan }) => isOrphan).map(located),
    },
    fqcnIssues: { total: issues.length, fixable: issues.length, issues },
  };
}

function reportKeys({ methods, publicMethods, linkedMethods }: Report, details: LinkDetails) {
  const { seeTags } = details;
  const links = objectOf(
    details.links,
    ({ method }) => method,
    ({ test }) => test,
  );
  const tagsOn = (side: string) => objectOf(onSide(seeTags, side), ({ owner }) => owner, tagKeys);
  return {
    links,
    seeTags: { production: tagsOn('production'), test: tagsOn('test') },
    summary: {
      total_methods: Object.keys(links).length,
      total_tests: details.links.length,
      see_tags_total: seeTags.length,
      public_methods: publicMethods,
      linked_public_methods: linkedMethods,
    },
    methods: methods && Object.fromEntries(methods.map((one) => [fullLabel(one.method), statusKeys(one)])),
  };
}

const statusKeys = ({ method: { file, line }, status, tests }: ShownMethodTests) => ({
  file,
  line,
  status,
  tests: tests.map((test) => ({
    test: fullLabel(test),
    file: test.file,
    line: test.line,
    reason: plainText(test.reason),
  })),
});

function discoveryKeys(
  { links, candidates, unreadRouteFiles, reasonsLeft, ...summary }: ShownDiscovery,
  installCommands: string[],
) {
  const keys = ({ test, method, evidence, reason }: ShownFoundLink) => ({
    test: fullLabel(test),
    method: fullLabel(method),
    evidence,
    reason: plainText(reason),
    file: test.file,
    line: test.line,
  });
  return {
    installCommands,
    links: links.map(keys),
    candidates: candidates.map(keys),
    unreadRouteFiles,
    reasonsLeft,
    summary,
  };
}

function impactKeys(
  { methods, deleted, changedTestFiles, testFiles, tests: reasons, filesWithoutTests }: ShownImpact,
  hasBase: boolean,
) {
  const methodKeys = (method: Member) => ({
    method: fullLabel(method),
    file: method.file,
    line: method.line,
  });
  const testKeys = (test: LinkedTest) => ({
    test: fullLabel(test),
    file: test.file,
    line: test.line,
    kind: test.kind,
  });
  return {
    changedMethods: methods.map((changed) => ({
      ...methodKeys(changed.method),
      status: changed.status,
      tests: changed.tests.map(testKeys),
      ...(changed.classTests.length > 0 && { classTests: changed.classTests.map(testKeys) }),
      // Without a base these would read the whole project, on every scheduled run.
      ...(hasBase && {
        needsTest: changed.needsTest,
        testStatus: changed.found.status,
        foundTests: statusKeys(changed.found).tests,
      }),
    })),
    deletedMethods: deleted.map(({ method, tests }) => ({
      ...methodKeys(method),
      tests: tests.map(testKeys),
    })),
    changedTests: changedTestFiles,
    affectedTests: testFiles,
    reasons: reasons.map(({ file, reason, distance }) => ({ file, reason: plainText(reason), distance })),
    filesWithoutTests,
  };
}
