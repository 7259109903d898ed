import { type Bytes, foldCase } from '../bytes.js';
import {
  type Call,
  isKnownText,
  knownTextsIn,
  type ObjectValue,
  standIn,
  type Value,
} from '../calls/values.js';

/** A mock, a stub or a spy: none of the class's own code runs. */
export const fullDouble = (): ObjectValue => standIn(() => undefined);

/** The methods that a mock's arguments name, as `'total'`, `['total']` or `['total' => 1]`. */
export const methodsNamedIn = (args: Value[]): Bytes[] =>
  args
    .flatMap((arg) =>
      arg instanceof Map ? [...arg].map(([key, value]) => (/^\d+$/.test(key) ? value : key)) : arg,
    )
    .filter(isKnownText)
    .map(foldCase);

/**
 * A mock that runs the real methods, but for those that are stubbed. `configures` deals with the calls that set it up,
 * and says whether this was one.
 */
export function partialDouble(
  className: Value,
  isStubbed: (method: Bytes) => boolean,
  configures?: (call: Call) => boolean,
): ObjectValue {
  const self: ObjectValue = {
    className: knownTextsIn(className)[0]?.replace(/^\\/, '') ?? '',
    answer(call) {
      if (configures?.(call))
        return { value: standIn((next, chain) => (next.name === 'getmock' ? self : chain)) };
      return isStubbed(call.name) ? { value: undefined } : undefined;
    },
  };
  return self;
}
