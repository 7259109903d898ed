import { type Bytes, decodeForDisplay, foldCase } from '../../bytes.js';
import { type Answer, isKnownText, standIn, textOf } from '../../calls/values.js';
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

    const enter = (action: Bytes): Answer | undefined => {
      const method = code.methodOf(component, action);
      reading.trace.entries.push({ way: 'component', method, label: decodeForDisplay(action) });
      return undefined;
    };
    const testable = standIn((call, self) => {
      if (call.name === 'instance') return { className: component.name, answer: ({ name }) => enter(name) };
      if (RUNS_ANOTHER.test(call.name)) enter('');
      if (call.name === 'call') {
        const action = textOf(call.args[0]);
        reading.trace.calls.push({ className: component.name, method: foldCase(action), how: 'direct' });
        enter(action);
      }
      return call.name === 'get' ? undefined : self;
    });
    return { value: testable };
  },
};
