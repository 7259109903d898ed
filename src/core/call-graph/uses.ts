// What the parts that have been read so far do, listed by what they name.
import type { Bytes } from '../bytes.js';
import { callsInText } from '../calls/calls-in-text.js';
import type { Body, Code } from '../calls/code.js';
import { emptyTrace, type MethodCall, type Trace } from '../calls/trace.js';
import type { Traces } from '../calls/traces.js';
import { UNKNOWN } from '../calls/values.js';
import type { Framework } from '../frameworks/framework.js';
import { append, cached, memoized } from '../multimap.js';
import { isClassType } from '../php/declarations.js';
import type { Container } from '../project/container.js';
import { type Edge, edgeOf } from './edge.js';
import { type Part, textOfPart } from './parts.js';

/** The key of the calls whose method's name is computed. */
export const ANY_METHOD = '*';

/** `total` for a call, and `$total` for a property. */
export const keyOfCall = ({ how, method }: MethodCall): Bytes =>
  method.includes(UNKNOWN) ? ANY_METHOD : how === 'property' ? `$${method}` : method;

// Their trees are in memory together.
const PARTS_AT_A_TIME = 400;

const hasCode = (body: Body | undefined): body is Body =>
  !!body && (body.node.type !== 'method' || !!body.node.body);

const newByKey = () => new Map<Bytes, Edge[]>();
const newEdges = (): Edge[] => [];

export class Uses {
  private readonly traced = new Map<Part, Trace>();
  private readonly unlisted: Part[] = [];
  private readonly code: Code;
  /** By class, then by key. `unknown` has the calls on an object that may be of any class, and `foreign` those on a dependency's. */
  private readonly calls = new Map<Container | 'unknown' | 'foreign', Map<Bytes, Edge[]>>();
  /** By signal or route. A class stands for the signal that it is handed to a framework. */
  private readonly others = new Map<Bytes | object, Edge[]>();

  constructor(
    private readonly traces: Traces,
    private readonly frameworks: Framework[],
    private readonly heirsThatRun: (part: Part) => Container[],
  ) {
    this.code = traces.code;
  }

  callsOn(receiver: Container | 'unknown' | 'foreign', key: Bytes): Edge[] {
    this.listRead();
    return this.calls.get(receiver)?.get(key) ?? [];
  }

  of(signalled: Bytes | object): Edge[] {
    this.listRead();
    return this.others.get(signalled) ?? [];
  }

  read(part: Part): Trace {
    return cached(this.traced, part, () => {
      this.unlisted.push(part);
      return this.traceOf(part);
    });
  }

  /** To parse many and then read them is quicker than to take each in turn. */
  readMany(parts: Part[]): void {
    const { code, traced, traces } = this;
    const unread = parts.filter((part) => !traced.has(part));
    for (let start = 0; start < unread.length; start += PARTS_AT_A_TIME) {
      const batch = unread.slice(start, start + PARTS_AT_A_TIME);
      for (const { body } of batch) if (hasCode(body)) code.treeOf(body);
      for (const part of batch) {
        this.read(part);
        // A file's own part is its last.
        if (part.kind === 'file') traces.forgetCallsIn(part.source);
      }
    }
  }

  /** Not before it is needed: `discover` only reads. */
  private listRead(): void {
    if (this.unlisted.length === 0) return;
    for (const part of this.unlisted.splice(0)) {
      const trace = this.read(part);
      this.listCalls(part, trace);
      this.listSignals(part, trace);
    }
  }

  private traceOf(part: Part): Trace {
    const { kind, body, route, source } = part;
    if (route) return route.trace?.() ?? emptyTrace();
    if (kind === 'template')
      return (
        this.frameworks.map(({ readTemplate }) => readTemplate?.(source, this.code)).find(Boolean) ??
        emptyTrace()
      );
    if (!hasCode(body)) return emptyTrace();
    return (
      this.traces.of(body, this.heirsThatRun(part)) ?? {
        ...callsInText(textOfPart(part), body.node.scope, this.code),
        isUnparsed: true,
      }
    );
  }

  private listCalls(from: Part, { calls, handedOver }: Trace): void {
    const { code } = this;
    const used = new Set<Container | undefined>();
    for (const name of handedOver) used.add(code.classNamed(name, from.source));
    for (const call of calls) {
      const { className, certainty, how, method } = call;
      const receiver = code.classNamed(className, from.source);
      const isOwn = receiver?.source.isOwn === true;
      this.listCall(isOwn ? receiver : className === undefined ? 'unknown' : 'foreign', from, call, receiver);
      if (certainty === 'guess') this.listCall('unknown', from, call, receiver);
      if (certainty === 'guess' || call.isOnThis || how === 'callback' || used.has(receiver)) continue;
      // Production code makes an object to have it run. A test may only look at it.
      const goesToFramework =
        method === '__construct' ? from.source.side === 'production' : !code.methodOf(receiver, method);
      if (goesToFramework) used.add(receiver);
    }
    if (used.size === 0 || (from.container && this.onlyRegisters(from.container))) return;
    for (const container of used) if (container) append(this.others, container, edgeOf('runs', from));
  }

  private readonly onlyRegisters = memoized((container: Container) =>
    this.frameworks.some(({ onlyRegisters }) => onlyRegisters?.(container, this.code)),
  );

  private listCall(
    owner: Container | 'unknown' | 'foreign',
    from: Part,
    call: MethodCall,
    receiver?: Container,
  ): void {
    const edges = cached(cached(this.calls, owner, newByKey), keyOfCall(call), newEdges);
    const last = edges[edges.length - 1];
    if (last?.from === from && isAsSure(last.call, call)) return;
    edges.push(edgeOf(owner === 'unknown' ? 'namesake' : 'calls', from, { call, receiver }));
  }

  private listSignals(from: Part, { signals, entries }: Trace): void {
    const { source, body } = from;
    const text = textOfPart(from);
    const parameters =
      body?.node.type === 'method' && source.side === 'production'
        ? this.code.signatureOf(source, body.node).parameters
        : [];
    const all = new Set(signals);
    for (const { signalsIn } of this.frameworks)
      if (text && signalsIn) for (const signal of signalsIn(text, this.code)) all.add(signal);
    for (const { type } of parameters) if (isClassType(type)) all.add(`takes ${type}`);
    for (const signal of all) append(this.others, signal, edgeOf('runs', from));
    for (const { way, routes = [], label, method, isTurnedAway } of entries) {
      if (way !== 'request') continue;
      const kind = routes.length === 1 || method ? 'requests' : 'may request';
      append(this.others, 'request', edgeOf('boots', from, { label }));
      for (const each of routes) {
        append(this.others, each, edgeOf(kind, from, { label }));
        if (each.method && !isTurnedAway)
          append(this.others, each.method, edgeOf(method ? 'requests' : 'may request', from, { label }));
      }
    }
  }
}

const isAsSure = (one: MethodCall | undefined, other: MethodCall): boolean =>
  one?.className === other.className &&
  one?.method === other.method &&
  one.how === other.how &&
  one.certainty === other.certainty &&
  one.isOnThis === other.isOnThis &&
  (one.conditions ?? 0) <= (other.conditions ?? 0) &&
  (!one.isInHelper || !!other.isInHelper);
