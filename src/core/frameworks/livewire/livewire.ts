import { type Bytes, decodeForDisplay, foldCase } from '../../bytes.js';
import type { Code } from '../../calls/code.js';
import { callOf, type Entry, type MethodCall } from '../../calls/trace.js';
import { type Answer, isKnownText, standIn, textOf } from '../../calls/values.js';
import type { Container, Endpoint } from '../../project/container.js';
import type { Framework, Trigger } from '../framework.js';
import { componentNameOf } from '../laravel/blade.js';

// These run a method of the component that the test does not name.
const RUNS_ANOTHER = /^(?:dispatch|emit|fireevent)$/;
const LIFECYCLE =
  /^(?:mount|render|boot|hydrate|dehydrate|updat(?:ed|ing)|rules$|messages$|placeholder$|get\w+property$)/;

/** Livewire's components, and Blade's, whose templates may call any of their public methods. */
function triggersOf({ key = '', node, container }: Endpoint, holder: Container, code: Code): Trigger[] {
  const base = code
    .ancestorsOf(holder)
    .find((name) =>
      /^(?:Livewire|Illuminate\\View)\\(?:Component|Form)$|^Filament\\.*(?:Page|Widget|Records?)$/.test(name),
    );
  if (!base || node.type !== 'method') return [];
  const lead = container.source.text.slice(node.start, node.at);
  const events = Array.from(lead.matchAll(/\bOn\(['"]([^'"]+)/g), ([, event = '']): Trigger => ({
    signal: `event ${event}`,
    kind: 'may call',
  }));
  const isRun = LIFECYCLE.test(key) || lead.includes('Computed') || base.startsWith('Illuminate');
  const onRender: Trigger[] = [
    { signal: holder, kind: 'runs' },
    { signal: `component ${componentNameOf(holder)}`, kind: 'runs' },
  ];
  return isRun ? [...events, ...onRender] : events;
}

export const livewire: Framework = {
  testBases: ['Livewire\\'],
  inheritedMethods: ['redirect', 'reset'],
  triggersOf,
  onCall({ kind, name, args }, reading) {
    const { code, source } = reading;
    const startsTest = kind === 'function' ? name === 'livewire' : name === 'test';
    const component = startsTest && isKnownText(args[0]) ? code.classNamed(args[0], source) : undefined;
    if (!component) return undefined;
    const note = (method: Bytes, how: MethodCall['how']) =>
      reading.trace.calls.push(callOf({ className: component.name, method: foldCase(method), how }));
    for (const method of ['mount', 'render']) note(method, 'implicit');
    reading.trace.handedOver.add(component.name);

    // The action that no assertion has followed yet.
    let unchecked: Entry | undefined;
    const enter = (action: Bytes): Answer | undefined => {
      unchecked = {
        way: 'component',
        method: code.methodOf(component, action),
        label: decodeForDisplay(action),
      };
      reading.trace.entries.push(unchecked);
      return undefined;
    };
    const testable = standIn((call, self) => {
      const first = textOf(call.args[0]);
      if (call.name === 'instance') return { className: component.name, answer: ({ name }) => enter(name) };
      if (RUNS_ANOTHER.test(call.name)) {
        enter('');
        reading.trace.signals.add(`event ${first}`);
      } else if (call.name === 'call') {
        note(first, 'direct');
        enter(first);
      } else if (call.name === 'set' && unchecked) unchecked.setsScene = true;
      else if (/^(?:assert|get$)/.test(call.name)) unchecked = undefined;
      return call.name === 'get' ? undefined : self;
    });
    return { value: testable };
  },
};
