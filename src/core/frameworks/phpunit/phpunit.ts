import type { Bytes } from '../../bytes.js';
import { noteDouble } from '../../calls/trace.js';
import { isKnownText, type ObjectValue, standIn, type Value } from '../../calls/values.js';
import { fullDouble, methodsNamedIn, partialDouble } from '../doubles.js';
import type { Framework } from '../framework.js';

const MAKES_DOUBLE = /mock|stub|spy|prophe|reveal/;

const stubbing = (className: Value, methods: Bytes[]): ObjectValue =>
  partialDouble(
    className,
    (method) => methods.includes(method),
    ({ name }) => name === 'expects' || name === 'method',
  );

function builderOf(className: Value): ObjectValue {
  let methods: Bytes[] | undefined;
  return standIn(({ name, args }, builder) => {
    if (name === 'onlymethods' && args[0] instanceof Map) methods = methodsNamedIn(args);
    if (!name.startsWith('getmock')) return builder;
    return methods || name === 'getmockforabstractclass' ? stubbing(className, methods ?? []) : fullDouble();
  });
}

export const phpunit: Framework = {
  testBases: ['PHPUnit\\', 'PHPUnit_'],
  // An assertion on a response or a database is only given what is expected.
  checks: /^(?:assert(?!(?:dont)?see|database|redirect|view|session)|expect$|and$)/,
  onlyInspects: /^(?:assert|expect|should|covers|fake$|invade$|json_|serialize$|to[a-z])/,
  onCall({ kind, name, args }, { source, trace }) {
    if (source.side !== 'test' || !MAKES_DOUBLE.test(name)) return undefined;
    const [className, methods] = args;
    if (isKnownText(className)) noteDouble(trace, 'mocked', className);
    if (name === 'getmockbuilder') return { value: builderOf(className) };
    if (name === 'createpartialmock' && methods instanceof Map)
      return { value: stubbing(className, methodsNamedIn([methods])) };
    // Prophecy's too, and those of any other library.
    return kind !== 'new' && typeof className !== 'function' ? { value: fullDouble() } : undefined;
  },
};
