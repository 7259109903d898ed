// Turns what a run has found and done into its result.
import type { Discovery } from '../discover/discover.js';
import type { Find } from '../discover/evidence.js';
import type { Analysis } from '../links/analysis.js';
import type { Placeholder } from '../links/placeholders.js';
import { selectedLinks, selectedPlaceholders } from '../links/selection.js';
import { missingPlaceholder } from '../plans/pair.js';
import { leavesOutTags } from '../plans/preferences.js';
import { installCommandsFor } from '../project/packages.js';
import type { Project } from '../project/project.js';
import type { Impact } from '../queries/impact.js';
import { countLinks } from '../queries/link-rows.js';
import { type ClassCoverage, coverageByClass, methodTotals } from '../queries/report.js';
import type { Request } from '../request.js';
import { fails } from '../rules/finding.js';
import { type CheckedFiles, relocated } from '../rules/match-findings.js';
import { linkDetails } from './link-details.js';
import { linkEndMember, memberAt, memberOf, testsIn } from './members.js';
import type {
  FileChange,
  LinkDetails,
  Report,
  Result,
  ShownChange,
  ShownDiscovery,
  ShownImpact,
  ShownPlaceholder,
} from './result.js';

/** One state of the project, before or after the fix. */
export interface CheckedState extends CheckedFiles {
  analysis: Analysis;
  oldFindings: number;
  impact: Impact | undefined;
}

export interface Outcome {
  request: Request;
  before: CheckedState;
  after: CheckedState;
  changes: ShownChange[];
  discovery: Discovery | undefined;
  missingBase: string | undefined;
}

export function finish({ request, before, after, changes, discovery, missingBase }: Outcome): Result {
  const { command, path, strict, dryRun } = request;
  const { analysis } = after;
  const atOldLines = dryRun && before !== after ? relocated(after, before) : undefined;
  const paired = new Set(changes.map(({ placeholder }) => placeholder));
  const placeholdersIn = (state: CheckedState) =>
    selectedPlaceholders(state.analysis, path).map((placeholder) =>
      showPlaceholder(placeholder, paired.has(placeholder.id)),
    );
  const links = selectedLinks(analysis, path);
  const linksIn = (form: string) => links.filter(({ onTest }) => onTest?.marker.form === form).length;
  let details: LinkDetails | undefined;
  return {
    request,
    failed: command !== 'report' && fails(after.findings, strict),
    findings: after.findings.map((finding) => atOldLines?.get(finding) ?? finding),
    oldFindings: after.oldFindings,
    files: changedFiles(before.project, after.project),
    changes,
    placeholders: placeholdersIn(before),
    placeholdersLeft: placeholdersIn(after),
    totals: {
      phpFiles: before.project.sources.length,
      links: countLinks(analysis, path),
      attributeLinks: linksIn('attribute'),
      callLinks: linksIn('call'),
    },
    get details() {
      return (details ??= linkDetails(analysis, path));
    },
    report: command === 'report' ? showReport(coverageByClass(analysis, path)) : undefined,
    discovery: discovery && showDiscovery(discovery, before.analysis, analysis, path),
    installCommands: installCommandsFor(
      before.project,
      discovery?.links.flatMap(({ test, method }) => [test, method]) ?? [],
    ),
    leavesOutTags: links.length > 0 && leavesOutTags(before.project, request),
    impact: after.impact && showImpact(after.impact),
    missingBase,
    missingPlaceholder: missingPlaceholder(before.analysis, request),
    before,
    after,
  };
}

function changedFiles(before: Project, after: Project): FileChange[] {
  return before.sources.flatMap((source, index) => {
    const next = after.sources[index] ?? source;
    return next === source || next.text === source.text
      ? []
      : { path: source.path, before: source.text, after: next.text };
  });
}

function showPlaceholder(placeholder: Placeholder, wasPaired: boolean): ShownPlaceholder {
  const { id, methods, tests, uses, productionCount, testCount, obstacle } = placeholder;
  return {
    id,
    methods: methods.map(memberOf),
    tests: tests.map(memberOf),
    uses: uses.map(({ endpoint, marker }) => memberAt(endpoint, marker.at)),
    productionCount,
    testCount,
    canBePaired: !obstacle,
    wasPaired,
  };
}

function showReport(coverage: ClassCoverage[]): Report {
  const classes = coverage.map(({ container, linked, publicMethods, unlinked }) => ({
    class: linkEndMember({ container, member: undefined, endpoint: undefined }),
    linked: linked.map(({ method, rows }) => ({ method: linkEndMember(method), tests: testsIn(rows) })),
    publicMethods,
    unlinked: unlinked.map(memberOf),
  }));
  return { classes, ...methodTotals(coverage) };
}

function showDiscovery(
  { links, candidates, considered, unparsed }: Discovery,
  before: Analysis,
  after: Analysis,
  path: string,
): ShownDiscovery {
  const show = ({ test, method, evidence }: Find) => ({
    test: memberOf(test),
    method: memberOf(method),
    evidence,
  });
  const [old, now] = [before, after].map((analysis) => methodTotals(coverageByClass(analysis, path)));
  const testsLinked = new Set(links.map(({ test }) => test)).size;
  return {
    links: links.map(show),
    candidates: candidates.map(show),
    testsLinked,
    testsLeft: considered - testsLinked,
    testsUnparsed: unparsed,
    publicMethods: now?.publicMethods ?? 0,
    linkedMethodsBefore: old?.linkedMethods ?? 0,
    linkedMethodsAfter: now?.linkedMethods ?? 0,
  };
}

function showImpact({ methods, deleted, changedTestFiles, testFiles }: Impact): ShownImpact {
  return {
    methods: methods.map(({ method, status, rows, classRows }) => ({
      method: memberOf(method),
      status,
      tests: testsIn(rows),
      classTests: testsIn(classRows),
      hasPlaceholder: method.node.markers.some(({ value }) => value.type === 'placeholder'),
    })),
    deleted: deleted.map(({ method, rows }) => ({ method: memberOf(method), tests: testsIn(rows) })),
    changedTestFiles,
    testFiles,
  };
}
