import { decodeForDisplay, foldCase } from '../../bytes.js';
import { isKnownText, standIn, textOf } from '../../calls/values.js';
import type { Framework } from '../framework.js';

// These run a method of the component that the test does not name.
const RUNS_ANOTHER = /^(?:dispatch|emit|fireevent)$/;

export const livewire: Framework = {
  testBases: ['Livewire\\'],
  inheritedMethods: ['redirect', 'reset'],
  onCall({ kind, name, args: [className] }, reading) {
    const { code, source } = reading;
    const startsTest = kind === 'function' ? name === 'livewire' : name === 'test';
    const component = startsTest && isKnownText(className) ? code.classNamed(className, source) : undefined;
    if (!component) return undefined;
    for (const method of ['mount', 'render'])
      reading.trace.calls.push({ className: component.name, method, how: 'implicit' });

    const testable = standIn((call, self) => {
      const { calls, entries } = reading.trace;
      const action = call.name === 'call' ? textOf(call.args[0]) : undefined;
      if (action !== undefined)
        calls.push({ className: component.name, method: foldCase(action), how: 'direct' });
      if (action !== undefined || RUNS_ANOTHER.test(call.name))
        entries.push({
          way: 'component',
          method: action ? code.methodOf(component, action) : undefined,
          label: decodeForDisplay(action ?? ''),
        });
      return call.name === 'instance'
        ? { className: component.name }
        : call.name === 'get'
          ? undefined
          : self;
    });
    return { value: testable };
  },
};
