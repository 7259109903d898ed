// How the reader of bodies learns what a framework's calls do. It names no framework itself.
import type { Bytes } from '../bytes.js';
import { memoized } from '../multimap.js';
import type { Container } from '../project/container.js';
import type { Source } from '../project/source.js';
import type { Code } from './code.js';
import type { Entry, Trace } from './trace.js';
import type { Answer, ArrayValue, Call, ClosureValue, ObjectValue, Value } from './values.js';

export interface Conventions {
  /** Is asked about each call of something that the project does not declare. The first answer counts. */
  onCall?: (call: Call, reading: Reading) => Answer | undefined;
  /** The calls of a test that check the values which they are given. */
  checks?: RegExp;
  /** The calls of a test that run nothing of a class which they are given, such as assertions. */
  onlyInspects?: RegExp;
  /** The class that takes the static calls which this one does not declare, as a facade's does. */
  classBehind?: (container: Container, code: Code) => Container | undefined;
  /** The value of a class constant that the project does not declare. */
  constantOf?: (className: Bytes, name: Bytes) => Value;
}

/** The conventions of several frameworks, asked in order. */
export class AllConventions {
  private readonly onCalls: NonNullable<Conventions['onCall']>[];
  /** Whether a test's call of this name checks the values which it is given. */
  readonly checks: (name: Bytes) => boolean;
  readonly onlyInspects: (name: Bytes) => boolean;

  constructor(each: Conventions[]) {
    this.onCalls = each.flatMap(({ onCall }) => onCall ?? []);
    this.checks = matchesAny(each.flatMap(({ checks }) => checks ?? []));
    this.onlyInspects = matchesAny(each.flatMap(({ onlyInspects }) => onlyInspects ?? []));
  }

  onCall(call: Call, reading: Reading): Answer | undefined {
    for (const onCall of this.onCalls) {
      const answer = onCall(call, reading);
      if (answer) return answer;
    }
    return undefined;
  }
}

const matchesAny = (patterns: RegExp[]) =>
  memoized((name: Bytes) => patterns.some((pattern) => pattern.test(name)));

/** One reading of a body, in progress. */
export interface Reading {
  readonly code: Code;
  /** Only to add to. */
  readonly trace: Trace;
  /** To look at the requests and commands so far, or to mark them. */
  readonly earlierEntries: Entry[];
  /** The file and the class in which it began, and its `$this`. */
  readonly source: Source;
  readonly container: Container | undefined;
  readonly self: ObjectValue;
  /** The file that it is in now, after any `require`. */
  readonly file: string;
  /** False while it reads code that runs only under a condition that is not known. */
  readonly isCertain: boolean;
  /** Reads a file as `require` does. Paths begin with a slash, which stands for the project's root. */
  include(path: Value, variables?: ArrayValue): Value;
  /** What a closure does, apart from the rest. */
  traceOf(closure: ClosureValue): Trace;
  /** Tells the conventions of a call that an object has answered itself. */
  notify(call: Call): Answer | undefined;
}
