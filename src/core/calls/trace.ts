// What a body does, as far as its text shows.
import type { Bytes, Text } from '../bytes.js';
import type { Endpoint } from '../project/container.js';

export interface Trace {
  /** In the order in which they run. */
  calls: MethodCall[];
  /** The classes that it hands to other code, as an object or as `X::class`, in lower case. */
  handedOver: Set<Bytes>;
  /** The classes and facades that are replaced by a mock or a fake, by short name in lower case. */
  replaced: Set<Bytes>;
  entries: Entry[];
}

export interface MethodCall {
  /** Undefined if the object's class is not known. */
  className: Bytes | undefined;
  /** In lower case. */
  method: Bytes;
  /** `implicit`: a framework makes it for any use of the class. `property`: it is written as one. `helper`: other test code makes it. */
  how: 'direct' | 'implicit' | 'property' | 'helper';
}

/** One time that a test enters the application from outside, and a framework picks the method. */
export interface Entry {
  /** `unread`: a helper that cannot be read, and so may enter anywhere. */
  way: 'request' | 'command' | 'component' | 'unread';
  /** Undefined if it cannot be told, or is none of the project's. */
  method: Endpoint | undefined;
  /** Such as `GET /orders/{order}`. */
  label: Text;
  /** The test expects middleware to answer, so the method does not run. */
  isTurnedAway?: boolean;
}

export const emptyTrace = (replaced = new Set<Bytes>()): Trace => ({
  calls: [],
  handedOver: new Set(),
  replaced,
  entries: [],
});
