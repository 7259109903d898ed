// Turns what a run has found and done into its result.
import type { Discovery, FoundLink } from '../discover/discover.js';
import { UNPARSED } from '../discover/reasons-left.js';
import type { Analysis } from '../repair/analysis.js';
import type { Placeholder } from '../links/placeholders.js';
import { selectedLinks, selectedPlaceholders } from '../links/selection.js';
import { say } from '../message.js';
import { groupBy } from '../multimap.js';
import { type NewLinks, WITHHELD } from '../new-links.js';
import { missingPlaceholder } from '../plans/pair.js';
import { leavesOutTags } from '../plans/preferences.js';
import { commandsAfterConversion, installCommandsFor } from '../project/packages.js';
import type { Project } from '../project/project.js';
import type { Affected } from '../impact/affected.js';
import type { Impact } from '../impact/impact.js';
import { needsTest } from '../queries/method-tests.js';
import { countLinks } from '../queries/link-rows.js';
import { coverageByClass, methodTotals } from '../queries/report.js';
import { discovers, type Request } from '../request.js';
import { fails, type Finding } from '../rules/finding.js';
import { relocated } from '../rules/match-findings.js';
import type { TestsOf } from '../rules/rule.js';
import { linkDetails } from './link-details.js';
import { showMethodTests } from './method-tests.js';
import { memberAt, memberOf, testsIn } from './members.js';
import { showReport } from './report.js';
import type {
  FileChange,
  LinkDetails,
  Result,
  ShownChange,
  ShownDiscovery,
  ShownImpact,
  ShownMethodTests,
  ShownPlaceholder,
} from './result.js';

/** One state of the project, before or after the fix. */
export interface CheckedState extends ReturnType<typeof summarise> {
  findings: Finding[];
  oldFindings: number;
  impact: Impact | undefined;
}

export interface Outcome {
  request: Request;
  /** The project as it was read, and the analysis of what the fix leaves. */
  original: Project;
  analysis: Analysis;
  testsOf: TestsOf;
  before: CheckedState;
  after: CheckedState;
  changes: ShownChange[];
  discovery: NewLinks | undefined;
  affected: Affected | undefined;
  missingBase: string | undefined;
  missingHistory: string | undefined;
}

/** What a result shows of each state, so that its analysis need not be kept. */
export function summarise(analysis: Analysis, request: Request) {
  const { path } = request;
  return {
    placeholders: selectedPlaceholders(analysis, path).map(showPlaceholder),
    missingPlaceholder: missingPlaceholder(analysis, request),
    coverage: discovers(request) ? methodTotals(coverageByClass(analysis, path)) : undefined,
  };
}

export function finish(outcome: Outcome): Result {
  const { request, original, analysis, before, after, changes, discovery, missingBase } = outcome;
  const { command, path, strict, dryRun } = request;
  const { project } = analysis.graph;
  const asRead = { project: original, findings: before.findings };
  const fixed = before === after ? asRead : { project, findings: after.findings };
  const atOldLines = dryRun && before !== after ? relocated(fixed, asRead) : undefined;
  const paired = new Set(changes.map(({ placeholder }) => placeholder));
  const placeholdersIn = ({ placeholders }: CheckedState) =>
    placeholders.map((placeholder) => ({ ...placeholder, wasPaired: paired.has(placeholder.id) }));
  const links = selectedLinks(analysis, path);
  const linksIn = (form: string) => links.filter(({ onTest }) => onTest?.marker.form === form).length;
  let details: LinkDetails | undefined;
  return {
    request,
    failed: command !== 'report' && fails(after.findings, strict),
    findings: after.findings.map((finding) => atOldLines?.get(finding) ?? finding),
    oldFindings: after.oldFindings,
    files: changedFiles(original, project),
    changes,
    placeholders: placeholdersIn(before),
    placeholdersLeft: placeholdersIn(after),
    totals: {
      phpFiles: original.sources.length,
      links: countLinks(analysis, path),
      attributeLinks: linksIn('attribute'),
      callLinks: linksIn('call'),
      commentLinks: linksIn('see'),
    },
    get details() {
      return (details ??= linkDetails(analysis, path));
    },
    report: command === 'report' ? showReport(analysis, request, outcome.testsOf) : undefined,
    discovery: discovery && showDiscovery(discovery, outcome),
    withheld: Array.from(discovery?.withheld ?? [], ([test, why]) => ({
      test: memberOf(test),
      why: WITHHELD[why],
    })),
    installCommands: commandsFor(outcome),
    leavesOutTags: links.length > 0 && leavesOutTags(original, request),
    impact: after.impact && outcome.affected && showImpact(after.impact, outcome.affected, outcome),
    missingBase,
    missingHistory: outcome.missingHistory,
    missingPlaceholder: before.missingPlaceholder,
    before: asRead,
    after: fixed,
  };
}

function commandsFor({ request, original, analysis, discovery, after }: Outcome): string[] {
  const { command, to, path } = request;
  const hasAttributes =
    command === 'convert' ? to === 'attributes' : original.settings.style === 'attributes';
  const links =
    command === 'convert' ? analysis.pairs.filter(({ onMethod }) => onMethod) : (discovery?.links ?? []);
  return [
    ...(command === 'convert'
      ? commandsAfterConversion(original, to, !path && after.findings.length === 0)
      : []),
    ...(hasAttributes
      ? installCommandsFor(
          original,
          links.flatMap(({ test, method }) => [test, method]),
        )
      : []),
  ];
}

function changedFiles(before: Project, after: Project): FileChange[] {
  return before.sources.flatMap((source, index) => {
    const next = after.sources[index] ?? source;
    if (next === source || source.hasText(next.text)) return [];
    return {
      path: source.path,
      get before() {
        return source.text;
      },
      after: next.text,
    };
  });
}

function showPlaceholder(placeholder: Placeholder): Omit<ShownPlaceholder, 'wasPaired'> {
  const { id, methods, tests, uses, productionCount, testCount, obstacle } = placeholder;
  return {
    id,
    methods: methods.map(memberOf),
    tests: tests.map(memberOf),
    uses: uses.map(({ endpoint, marker }) => memberAt(endpoint, marker.at)),
    productionCount,
    testCount,
    canBePaired: !obstacle,
  };
}

function showDiscovery(
  { links, candidates, considered, reasonsLeft, unreadRouteFiles }: Discovery,
  { before: { coverage: old }, after: { coverage: now } }: Outcome,
): ShownDiscovery {
  const show = ({ test, method, evidence, by }: FoundLink) => ({
    test: memberOf(test),
    method: memberOf(method),
    evidence: evidence.name,
    reason: by === undefined ? [evidence.label] : say`${[evidence.label]} ${by}`,
  });

  const testsLinked = new Set(links.map(({ test }) => test)).size;
  return {
    links: links.map(show),
    candidates: candidates.map(show),
    unreadRouteFiles,
    testsLinked,
    testsLeft: considered - testsLinked,
    testsUnparsed: reasonsLeft.filter((reason) => reason === UNPARSED).length,
    reasonsLeft: Array.from(groupBy(reasonsLeft, String), ([reason, { length }]) => ({
      reason,
      tests: length,
    })).sort((a, b) => b.tests - a.tests),
    publicMethods: now?.publicMethods ?? 0,
    linkedMethodsBefore: old?.linkedMethods ?? 0,
    linkedMethodsAfter: now?.linkedMethods ?? 0,
  };
}

function showImpact(
  { methods, deleted, editedTests }: Impact,
  { tests, filesWithoutTests }: Affected,
  { analysis, testsOf }: Outcome,
): ShownImpact {
  return {
    methods: methods.map(({ method, status, rows, classRows }) => {
      let found: ShownMethodTests | undefined;
      return {
        method: memberOf(method),
        status,
        tests: testsIn(rows),
        classTests: testsIn(classRows),
        hasPlaceholder: method.node.markers.some(({ value }) => value.type === 'placeholder'),
        get needsTest() {
          return needsTest(analysis, method);
        },
        get found() {
          return (found ??= showMethodTests(method, testsOf(method)));
        },
      };
    }),
    deleted: deleted.map(({ method, rows }) => ({ method: memberOf(method), tests: testsIn(rows) })),
    changedTestFiles: [...new Set([...editedTests.values()].flat())].sort(),
    testFiles: tests.map(({ file }) => file).sort(),
    tests,
    filesWithoutTests,
  };
}
