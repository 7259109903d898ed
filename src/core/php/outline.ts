// What links depend on in one PHP file. Every offset counts bytes, and every name is bytes.
import type { Bytes } from '../bytes.js';

export interface Span {
  start: number;
  end: number;
}

/** One entry of a comma-separated list. */
export interface ListItem extends Span {
  /** The offset of the comma that follows it. */
  comma: number | undefined;
}

export interface Argument extends ListItem {
  name: string | undefined;
  valueStart: number;
}

export interface Outline {
  scopes: Scope[];
  classes: ClassLike[];
  functions: Method[];
  tests: PestTest[];
  /** Pest's calls around the tests: `describe()`, `beforeEach()`, `covers()`, `dataset()` and the like. */
  calls: PestCall[];
  /** Each `describe()` and class with a placeholder, which stands for every test inside. */
  groups: TestGroup[];
  /** Markers on something that is neither a method nor a Pest test. */
  misplaced: MisplacedMarker[];
  /** The classes and traits that Pest's `uses()` and `pest()->extend()` give to tests. */
  bindings: PestBinding[];
  /** Tests from Pest's `todo()` and `arch()`: they exist, but take no links. */
  unlinkableTests: string[];
  /** The file may define tests whose names only running it would tell. */
  hasUnknownTests: boolean;
}

export interface PestCall extends Span {
  type: 'call';
  /** In lower case. */
  name: string;
  scope: Scope;
  /** Where the chain after it begins. */
  headEnd: number;
  /** The `describe()` or the file whose tests it is for. */
  range: Span;
}

export interface TestGroup {
  /** The `describe()` in the form of a test, or the class's attributes in the form of a method, so that they are edited alike. */
  node: Method | PestTest;
  members: (Method | PestTest)[];
}

interface MisplacedMarker {
  marker: Marker;
  place: Misplacement;
}

export type Misplacement =
  | 'not-a-method'
  | 'describe'
  | 'open-group'
  | 'empty-group'
  | 'todo'
  | 'arch'
  | 'hook'
  | 'closure'
  | 'wrapper'
  | 'plain-comment'
  | 'after-expect';

export interface PestBinding {
  classNames: Bytes[];
  /** The arguments of `->in()`, relative to the file. Undefined if it binds the file's own tests. */
  folders: Bytes[] | undefined;
}

/** A namespace block, or the whole of a file without one. */
export interface Scope extends Span {
  namespace: string;
  /** Class imports by folded alias. */
  imports: Map<string, Import>;
  statements: ImportStatement[];
  /** What each name met so far resolves to. A file repeats a few names, and they can share one string. */
  resolved: Map<string, ResolvedName>;
  /** The end of the opening tag, `declare` or `namespace` that a first import would follow. */
  headerEnd: number | undefined;
  /** Where its first class or test starts. An import below that does not apply to all of them. */
  bodyStart: number | undefined;
}

export interface ResolvedName {
  text: string;
  /** The name as typed, when no import and no leading backslash settles what it means. */
  unimported: string | undefined;
}

export interface ImportStatement extends Span {
  items: Import[];
}

export interface Import extends ListItem {
  name: string;
  alias: string;
  isClass: boolean;
}

export interface ClassLike extends Span {
  keyword: 'class' | 'interface' | 'trait' | 'enum';
  name: Bytes;
  isAbstract: boolean;
  scope: Scope;
  /** Its attributes and modifiers lie between here and `start`. */
  lead: number;
  doc: Span | undefined;
  parent: string | undefined;
  interfaces: string[];
  traits: string[];
  traitRules: TraitRule[];
  methods: Method[];
  fields: Field[];
}

/** A constant, an enum case or a property, with the span of the statement that declares it. */
export interface Field extends Span {
  name: Bytes;
  isProperty: boolean;
  doc: Span | undefined;
}

/** `name` in the class stands for `method` of `trait`: an `as` or an `insteadof`. */
export interface TraitRule {
  name: string;
  trait: string | undefined;
  method: string;
}

/** A method or a function. It starts at its first attribute or modifier. */
export interface Method extends Span {
  type: 'method';
  name: Bytes;
  scope: Scope;
  doc: Span | undefined;
  /** The offset of its first modifier, after the attributes. */
  head: number;
  /** The offset of `function`. */
  at: number;
  isPublic: boolean;
  body: Span | undefined;
  markers: Marker[];
}

export interface PestTest extends Span {
  type: 'pest';
  /** The `describe` names, then the description. Undefined if any of them is computed. */
  path: string[] | undefined;
  isIt: boolean;
  scope: Scope;
  doc: Span | undefined;
  at: number;
  body: Span | undefined;
  /** The end of `test(...)` itself, where the chain of calls begins. */
  headEnd: number;
  markers: Marker[];
}

/** What a marker says about its link. Only the test's side knows `covers` from `links`. */
export type Role = 'tested-by' | 'covers' | 'links' | 'see';

export interface Target {
  className: Bytes;
  /** Undefined for a link to the whole class. */
  member: Bytes | undefined;
}

export interface TargetValue extends Target {
  type: 'target';
  /** The class as it was typed, when no import and no leading backslash settles what it means. */
  unimported: string | undefined;
}

export type MarkerValue =
  | TargetValue
  | { type: 'placeholder'; id: Bytes }
  | { type: 'computed'; source: Bytes }
  /** `meant` is the right spelling, where that is plain. */
  | { type: 'malformed'; source: Bytes; meant?: Bytes };

export type Marker = LinkMarker | SeeMarker;

/**
 * An attribute, or one argument of a Pest call. Where its parts lie is not kept: only an edit needs
 * that, and reads it again.
 */
export interface LinkMarker {
  form: 'attribute' | 'call';
  role: Role;
  at: number;
  value: MarkerValue;
  /** For a bare attribute name that was never imported, the class that PHP takes it for. */
  unimportedAs: string | undefined;
}

/** Its member is all the text after `::`, as only the target can tell a name from a description. */
export interface SeeMarker {
  form: 'see';
  role: 'see';
  /** Set if it is spelled as a link of the comments style: `@see Cart::add()`, or a placeholder. */
  kind: 'covers' | 'links' | undefined;
  at: number;
  value: TargetValue | { type: 'placeholder'; id: Bytes };
  /** The class as typed. */
  name: Span;
  /** Whether that begins with a backslash. */
  isQualified: boolean;
  /** The end of the tag's first line of text. */
  end: number;
}
