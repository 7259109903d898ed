// What a run has to show, with every name decoded, so that outputs only format it. It is tied to its project:
// `details` and a file's `before` are read on first use, and `before` and `after` hold the files themselves.
import type { Bytes, Text } from '../bytes.js';
import type { Message } from '../message.js';
import type { Role } from '../php/outline.js';
import type { Change } from '../plans/change.js';
import type { Side } from '../project/source.js';
import type { MethodStatus, TestOfMethod } from '../queries/method-tests.js';
import type { Request } from '../request.js';
import type { Finding } from '../rules/finding.js';
import type { CheckedFiles } from '../rules/match-findings.js';

export interface Result {
  request: Request;
  failed: boolean;
  /** Those that remain, at the lines of the files on disk: after a dry run, the unchanged ones. */
  findings: Finding[];
  /** How many findings `only-new` left out. */
  oldFindings: number;
  files: FileChange[];
  changes: ShownChange[];
  /** The selected placeholders as they were found, and those that are left. */
  placeholders: ShownPlaceholder[];
  placeholdersLeft: ShownPlaceholder[];
  totals: {
    phpFiles: number;
    links: number;
    attributeLinks: number;
    callLinks: number;
    commentLinks: number;
  };
  /** Made on first use: it is large, and only the JSON and `--verbose` show it. */
  readonly details: LinkDetails;
  /** Only for the command `report`. */
  report: Report | undefined;
  /** Only if links were looked for. */
  discovery: ShownDiscovery | undefined;
  /** The tests whose link was discovered, and not written. */
  withheld: { test: Member; why: Message }[];
  /** The commands that install what the new markers need, and after `convert` those that set the style. */
  installCommands: string[];
  /** Whether no `@see` tags are written because the project's formatter would import their classes. */
  leavesOutTags: boolean;
  /** Only with a base. */
  impact: ShownImpact | undefined;
  /** Why everything counts as changed, if it does. */
  missingBase: string | undefined;
  /** Why the history could not be read, if a broken link is still unexplained. */
  missingHistory: string | undefined;
  /** Why the one placeholder that was asked for is not there, if it is not. */
  missingPlaceholder: Message | undefined;
  /** The files and their findings as they were read, and as they are once `files` are written. */
  before: CheckedFiles;
  after: CheckedFiles;
}

/** Whether all of the fix comes from `fix --discover`, and none of it from a finding. */
export const onlyLinksNewTests = ({ request, discovery, changes, before }: Result): boolean =>
  request.discover &&
  !!discovery?.links.length &&
  changes.every(({ reason }) => reason === 'added') &&
  !before.findings.some(({ fixedBy }) => fixedBy);

export interface FileChange {
  path: string;
  /** Read on first use, which has to come before the file is written. */
  readonly before: Bytes;
  after: Bytes;
}

export interface Place {
  file: string;
  line: number;
}

/** A method, a test or, without `name`, a whole class. */
export interface Member extends Place {
  className: Text;
  name: Text | undefined;
}

export interface LinkedTest extends Member {
  kind: Role;
}

export interface ShownMethodTests {
  method: Member;
  status: MethodStatus;
  /** The surest first. */
  tests: (Member & { how: TestOfMethod['how']; reason: Message })[];
}

/** One marker that is written, replaced or removed. */
export interface ShownChange {
  reason: Change['reason'];
  side: Side;
  /** The method or test that it is on, with the marker's line in the file as it was read. */
  on: Member;
  role: Role;
  /** The marker as it is written, before and after. */
  was: Text | undefined;
  now: Text | undefined;
  placeholder: string | undefined;
  /** For a paired placeholder: what the new marker names, as `Cart::add`. */
  target: Text | undefined;
  /** For a pruned link: the method or test at its other end, if both may only have been renamed. */
  mayBeRenameOf: Member | undefined;
}

export interface ShownPlaceholder {
  id: string;
  methods: Member[];
  tests: Member[];
  /** Each with the marker's line. */
  uses: Member[];
  /** These count unreadable uses too. */
  productionCount: number;
  testCount: number;
  canBePaired: boolean;
  wasPaired: boolean;
}

export interface Report {
  /** Every class with a link or a public method, in order of path. */
  classes: ClassReport[];
  /** Every public method, in the same order. Undefined if only links were asked for. */
  methods: ReportedMethod[] | undefined;
  publicMethods: number;
  linkedMethods: number;
}

export interface ReportedMethod extends ShownMethodTests {
  tests: (ShownMethodTests['tests'][number] & { kind: Role | undefined })[];
}

interface ClassReport {
  class: Member;
  /** Each linked method, or the whole class, with its tests. */
  linked: { method: Member; tests: LinkedTest[] }[];
  publicMethods: number;
  unlinked: Member[];
}

export interface ShownDiscovery {
  links: ShownFoundLink[];
  /** Likely links whose evidence is too weak to write them. */
  candidates: ShownFoundLink[];
  unreadRouteFiles: { file: string; why: string }[];
  /** Of the tests that had no link. */
  testsLinked: number;
  testsLeft: number;
  /** Tests whose body the parser rejects. They count as left. */
  testsUnparsed: number;
  /** The largest first. Each reason reads on from its number. */
  reasonsLeft: { reason: string; tests: number }[];
  publicMethods: number;
  linkedMethodsBefore: number;
  linkedMethodsAfter: number;
}

export interface ShownFoundLink {
  test: Member;
  method: Member;
  evidence: string;
  /** The same for people, with the request or the command. */
  reason: Message;
}

export interface ShownImpact {
  methods: MethodImpact[];
  deleted: { method: Member; tests: LinkedTest[] }[];
  changedTestFiles: string[];
  /** The files to hand to Pest or PHPUnit, sorted. */
  testFiles: string[];
  /** The same, nearest first, each with why it is listed. */
  tests: { file: Text; reason: Message; distance: number }[];
  filesWithoutTests: string[];
}

export interface MethodImpact {
  method: Member;
  status: 'added' | 'changed';
  tests: LinkedTest[];
  /** If it has no link of its own: the tests linked to the other methods of its class. */
  classTests: LinkedTest[];
  hasPlaceholder: boolean;
  /** These two read code, and so are made on first use. `found` has its tests whether linked or not. */
  readonly needsTest: boolean;
  readonly found: ShownMethodTests;
}

/** Methods and tests are named in full here, as `App\Cart::add`. */
export interface LinkDetails {
  links: { method: Text; test: Text }[];
  /** The attributes and Pest calls on tests. */
  testMarkers: { form: 'attribute' | 'call'; test: Text; method: Text }[];
  duplicates: { test: Text; method: Text }[];
  seeTags: SeeTag[];
}

export interface SeeTag extends Place {
  /** As it is written. */
  reference: Text;
  side: Side;
  owner: Text;
  isOrphan: boolean;
  /** Its full name, if it is written short. */
  qualified: Text | undefined;
}
