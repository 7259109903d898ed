import { cached } from '../multimap.js';
import type { Container } from '../project/container.js';
import type { Source } from '../project/source.js';
import { isMarkedAs, ROLE_OF_CALL, SET_UP_METHODS } from '../project/test-methods.js';
import { type Body, bodyAt, type Code } from './code.js';
import type { Conventions } from './conventions.js';
import { KnownCalls } from './known-calls.js';
import { Reader } from './reader.js';
import { emptyTrace, type Trace } from './trace.js';

// A long test with its helpers takes a few thousand.
const MOST_STEPS = 100_000;

const BY_RUNNER = { receiver: undefined, args: [], named: new Map() };

/** Says what a method or a test does. A test is read after its set-up, and together with its helpers. */
export class Traces {
  private readonly setUps = new Map<Container, Body[]>();
  private readonly knownCalls = new Map<Source, Map<Container | undefined, KnownCalls>>();

  constructor(
    readonly code: Code,
    private readonly conventions: Conventions[],
  ) {}

  /** Undefined if php-parser rejects the body, or it is too long to follow. An inherited test is read once for each of `heirs`. */
  of(body: Body, heirs: Container[] = []): Trace | undefined {
    const setUp = this.setUpFor(body);
    const first = this.read(body, heirs[0] ?? body.container, setUp);
    for (const heir of heirs.slice(1)) {
      const other = this.read(body, heir, setUp);
      if (first && other) addTo(first, other);
    }
    if (!setUp.some(({ node }) => node === body.node)) this.code.forget(body);
    return first;
  }

  /** Frees what its tests have learned of their helpers. */
  forgetCallsIn(source: Source): void {
    this.knownCalls.delete(source);
  }

  private read(body: Body, container: Container | undefined, ownSetUp: Body[]): Trace | undefined {
    const { code, conventions } = this;
    const { source, node } = body;
    const follows = (called: Body) => called.source.side === 'test';
    const knownCalls = cached(
      cached(this.knownCalls, source, () => new Map<Container | undefined, KnownCalls>()),
      container,
      () => new KnownCalls(),
    );
    const reader = new Reader(code, source, container, {
      conventions,
      follows,
      knownCalls,
      mostSteps: MOST_STEPS,
    });
    const setUp = container === body.container ? ownSetUp : this.setUpFor({ source, container, node });
    const isSetUp = setUp.some((each) => each.node === node);
    for (const each of isSetUp ? [] : setUp)
      knownCalls.resultOf(each.node, BY_RUNNER, reader, () => reader.readBody(each));

    if (setUp.length > 0) reader.trace = emptyTrace(reader.trace);
    return reader.readBody(body) ? reader.trace : undefined;
  }

  /** What runs before a test, in order. */
  setUpFor({ source, container, node }: Body): Body[] {
    if (!container || source.side !== 'test') return [];
    const hooks = source.outline.calls
      .filter(
        ({ name, range }) =>
          ROLE_OF_CALL.get(name) === 'before' && range.start <= node.start && node.end <= range.end,
      )
      .sort((a, b) => a.range.start - b.range.start)
      .map((hook) => ({ source, container, node: hook }));
    return [...this.setUpOf(container), ...hooks];
  }

  /** The methods that PHPUnit runs before each test of the class. */
  setUpOf(container: Container): Body[] {
    return cached(this.setUps, container, () => {
      const marked = this.code
        .lineageOf(container)
        .toReversed()
        .flatMap(({ source, endpoints }) =>
          /before/i.test(source.text)
            ? endpoints.filter(
                ({ node }) => node.type === 'method' && isMarkedAs(source.text, node, 'before'),
              )
            : [],
        );
      return [...marked, ...SET_UP_METHODS.flatMap((name) => this.code.methodOf(container, name) ?? [])].map(
        bodyAt,
      );
    });
  }
}

function addTo(trace: Trace, other: Trace): void {
  trace.calls.push(...other.calls);
  trace.entries.push(...other.entries);
  for (const key of ['handedOver', 'signals'] as const) for (const each of other[key]) trace[key].add(each);
}
