// What a body does, as far as its text shows.
import { type Bytes, foldCase, type Text } from '../bytes.js';
import { shortName } from '../php/names.js';
import type { Endpoint } from '../project/container.js';
import type { ObjectValue } from './values.js';

export interface Trace {
  /** In the order in which they run. */
  calls: MethodCall[];
  /** The classes that it hands to other code, as an object or as `X::class`. */
  handedOver: Set<Bytes>;
  /** The classes and facades that the application gets a mock or a fake for, by short name in lower case. */
  replaced: readonly Bytes[];
  /** The same for those that it makes a mock of, wherever that goes. */
  mocked: readonly Bytes[];
  entries: Entry[];
  /** What else it does that makes code run, such as `function money` or `view orders.show`. */
  signals: Set<Bytes>;
  /** Only the names in its text could be read. */
  isUnparsed?: boolean;
  /** The host that its requests go to, if it has set one. */
  host?: Bytes | undefined;
}

export interface MethodCall {
  /** Undefined if the object's class is not known. */
  className: Bytes | undefined;
  certainty?: ObjectValue['certainty'];
  /** In lower case. Parts of it may be `UNKNOWN`. */
  method: Bytes;
  /**
   * `implicit`: a framework makes it for any use of the class. `property`: it is written as one.
   * `callback`: it is handed to other code, as `[$this, 'price']`.
   */
  how: 'direct' | 'implicit' | 'property' | 'callback';
  /** Other test code makes it for the test. */
  isInHelper?: boolean | undefined;
  isOnThis?: boolean | undefined;
  /** An assertion is given its result, or something that was made from it. */
  isChecked?: boolean | undefined;
  /** How many conditions must hold for it to run, as far as they can be counted. */
  conditions?: number | undefined;
}

/** One time that a test enters the application from outside, and a framework picks the method. */
export interface Entry {
  /** `unread`: a helper that cannot be read, and so may enter anywhere. */
  way: 'request' | 'command' | 'component' | 'unread';
  /** Undefined if it cannot be told, or is none of the project's. */
  method: Endpoint | undefined;
  /** Such as `GET /orders/{order}`. */
  label: Text;
  /** Of a request's URL. Parts of it may be `UNKNOWN`. */
  path?: Bytes;
  /** The routes that may take a request. */
  routes?: { method: Endpoint | undefined; middleware?: Bytes | undefined }[];
  /** Other test code makes it for the test. */
  isInHelper?: boolean;
  /** It only prepares for what the test is about. */
  setsScene?: boolean;
  /** The test expects middleware to answer, so the method does not run. */
  isTurnedAway?: boolean;
}

/** All have the same properties, which makes them quicker to read. */
export const callOf = (call: MethodCall): MethodCall => ({
  className: call.className,
  certainty: call.certainty,
  method: call.method,
  how: call.how,
  isInHelper: call.isInHelper,
  isOnThis: call.isOnThis,
  isChecked: call.isChecked,
  conditions: call.conditions,
});

const NONE: readonly Bytes[] = [];

type DoubleList = 'replaced' | 'mocked';

const keyOfDouble = (className: Bytes): Bytes => foldCase(shortName(className));

export const hasDouble = (trace: Trace, list: DoubleList, className: Bytes): boolean =>
  trace[list].includes(keyOfDouble(className));

/** Traces share these lists, so it makes a new one. */
export function noteDouble(trace: Trace, list: DoubleList, className: Bytes): void {
  if (!hasDouble(trace, list, className)) trace[list] = [...trace[list], keyOfDouble(className)];
}

/** With the mocks and fakes of `earlier`. */
export const emptyTrace = (earlier?: Trace): Trace => ({
  calls: [],
  handedOver: new Set(),
  replaced: earlier?.replaced ?? NONE,
  mocked: earlier?.mocked ?? NONE,
  entries: [],
  signals: new Set(),
  host: earlier?.host,
});
