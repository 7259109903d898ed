// How the reader of bodies learns what a framework's calls do. It names no framework itself.
import type { Bytes } from '../bytes.js';
import type { Container } from '../project/container.js';
import type { Source } from '../project/source.js';
import type { Code } from './code.js';
import type { Trace } from './trace.js';
import type { Answer, ArrayValue, Call, ObjectValue, Value } from './values.js';

export interface Conventions {
  /** Is asked about each call of something that the project does not declare. The first answer counts. */
  onCall?: (call: Call, reading: Reading) => Answer | undefined;
  /** Is told of each property that is read from an object of a known class. */
  onProperty?: (object: ObjectValue, name: Bytes, reading: Reading) => void;
  /** The value of a class constant that the project does not declare. */
  constantOf?: (className: Bytes, name: Bytes) => Value;
}

/** One reading of a body, in progress. */
export interface Reading {
  readonly code: Code;
  readonly trace: Trace;
  /** The file and the class in which it began, and its `$this`. */
  readonly source: Source;
  readonly container: Container | undefined;
  readonly self: ObjectValue;
  /** False while it reads code that runs only under a condition that is not known. */
  readonly isCertain: boolean;
  /** Reads a file as `require` does. Paths begin with a slash, which stands for the project's root. */
  include(path: Value, variables?: ArrayValue): void;
  /** Tells the conventions of a call that an object has answered itself. */
  notify(call: Call): Answer | undefined;
}
