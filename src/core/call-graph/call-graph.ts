// Which code leads to which. It may invent a call, and never drops one that is written.
// It is read backwards, and only as far as a question needs.
import { type Bytes, foldCase } from '../bytes.js';
import { bodyAt, Code } from '../calls/code.js';
import type { Trace } from '../calls/trace.js';
import { Traces } from '../calls/traces.js';
import type { Framework, Trigger } from '../frameworks/framework.js';
import type { Route } from '../frameworks/route-table.js';
import type { Resolver } from '../links/resolve.js';
import { cached, groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Side, Source } from '../project/source.js';
import { Callers } from './callers.js';
import type { Edge } from './edge.js';
import { Heirs } from './heirs.js';
import { names } from './names.js';
import { isTestPart, type Part, partOf, partOfRoute, partsOf } from './parts.js';
import { Search } from './search.js';
import { TestRunners } from './test-runners.js';
import { Uses } from './uses.js';
import { WordIndex } from './word-index.js';

const BOTH_SIDES: Side[] = ['production', 'test'];

export class CallGraph {
  readonly code: Code;
  readonly traces: Traces;
  readonly words: WordIndex;
  readonly heirs: Heirs;
  readonly runners: TestRunners;
  private readonly uses: Uses;
  private readonly search: Search;
  private readonly edges = new Map<Part, Edge[]>();
  private readonly callers: Callers;
  private cachedRoutes: Map<Route | Endpoint, Part> | undefined;

  constructor(
    resolver: Resolver,
    readonly frameworks: Framework[],
  ) {
    const code = (this.code = new Code(resolver));
    const traces = (this.traces = new Traces(code, frameworks));
    this.words = new WordIndex(code.project);
    this.heirs = new Heirs(code, this.words);
    this.runners = new TestRunners(code, this.heirs);
    this.uses = new Uses(traces, frameworks, (part) => this.runners.heirsThatRun(part));
    this.callers = new Callers(this, this.uses);
    this.search = new Search(code.project, this.words, this.uses);
  }

  /** Quicker than searching, if most methods will be asked about. */
  readAll(): void {
    for (const side of BOTH_SIDES) this.search.readAll(side);
  }

  partOf(endpoint: Endpoint): Part {
    return partOf(this.code.project, endpoint);
  }

  /** The test's set-up, in order. */
  partsBefore(test: Endpoint): Part[] {
    return this.traces
      .setUpFor(bodyAt(test))
      .flatMap(({ source, node }) =>
        partsOf(this.code.project, source).filter(({ body }) => body?.node === node),
      );
  }

  traceOf(part: Part): Trace {
    return this.uses.read(part);
  }

  /** Without `readsTests`, the edges from test code are only those of the parts that have been read. */
  edgesTo(part: Part, readsTests = true): Edge[] {
    const find = (sides: Side[]) =>
      this.find(part, part.source.side === 'test' ? ['test'] : sides).filter(({ from }) => from !== part);
    return readsTests ? cached(this.edges, part, () => find(BOTH_SIDES)) : find(['production']);
  }

  /** The parts whose text has the words. */
  partsWith(phrase: Bytes): Part[] {
    return this.search.partsWith(phrase);
  }

  /** By each route, and by the method that it leads to. */
  get routes(): Map<Route | Endpoint, Part> {
    if (this.cachedRoutes) return this.cachedRoutes;
    const { code } = this;
    this.cachedRoutes = new Map();
    for (const route of this.frameworks
      .flatMap(({ routesOf }) => routesOf?.(code) ?? [])
      .flatMap((table) => table.routes)) {
      const part = partOfRoute(route);
      this.cachedRoutes.set(route, part).set(route.method ?? route, part);
      this.uses.read(part);
    }
    // Their words tell too little, and reading them costs as little as searching.
    for (const template of code.project.templates)
      for (const part of partsOf(code.project, template)) this.uses.read(part);
    return this.cachedRoutes;
  }

  private find(part: Part, sides: Side[]): Edge[] {
    const { kind, name, source, endpoint, route } = part;
    const isRouted =
      source.side === 'production' && (this.routes.has(endpoint ?? route ?? ({} as Route)) || !!route);
    if (isRouted && sides.includes('test')) this.readRequests();
    if (route) return this.uses.of(route);
    if (kind === 'template')
      return this.triggered(
        this.frameworks.flatMap(
          ({ triggersOfTemplate }) => triggersOfTemplate?.(source.path, this.code) ?? [],
        ),
        sides,
      );
    if (kind === 'function')
      return this.triggered([{ signal: `function ${foldCase(name)}`, kind: 'calls' }], sides);
    if (isTestPart(part) && kind === 'test') return [];
    if (this.runners.isHook(part))
      return this.runners.testsAround(part).map((test) => ({ kind: 'calls', from: this.partOf(test) }));
    if (!endpoint) return this.namersOf(part, sides);
    const callers = [...this.callersOf(endpoint, sides), ...this.uses.of(endpoint)];
    const isCalled =
      isRouted || callers.some(({ kind, from }) => kind !== 'namesake' && from.source.side === 'production');
    return [
      ...callers,
      ...(source.side === 'test' ? this.namersOf(part, sides) : this.runnersOf(endpoint, sides, isCalled)),
    ];
  }

  private callersOf(method: Endpoint, sides: Side[]): Edge[] {
    const holders = this.callers.holdersOf(method);
    const keys = this.callers.keysOf(method, holders);
    for (const side of sides) {
      for (const key of keys) this.search.readPartsWith(key, side);
      this.search.readComputedCalls(side);
      if (method.key?.startsWith('__')) this.readUsersOf(holders, side);
    }
    return this.callers.of(method, holders, keys);
  }

  /** What has a framework, or PHP, run the method. */
  private runnersOf(method: Endpoint, sides: Side[], isCalled: boolean): Edge[] {
    const { code } = this;
    const { container, key } = method;
    const triggers = this.callers
      .holdersOf(method)
      .flatMap((holder) =>
        this.frameworks.flatMap(({ triggersOf }) => triggersOf?.(method, holder, code) ?? []),
      )
      .filter(({ isFallback }) => !(isFallback && isCalled));
    // Whatever runs a method has made its object, if only through a container.
    const siblings =
      key === '__construct'
        ? container.endpoints.filter(
            ({ node }) =>
              node.type === 'method' &&
              node.isPublic &&
              !/\bstatic\b/.test(container.source.text.slice(node.head, node.at)),
          )
        : [];
    return [
      ...this.triggered(triggers, sides),
      ...siblings.map((each): Edge => ({ kind: 'runs', from: this.partOf(each) })),
    ];
  }

  private triggered(triggers: Trigger[], sides: Side[]): Edge[] {
    return [...new Map(triggers.map((each) => [each.signal, each])).values()].flatMap(
      ({ signal, kind, words, label }) => {
        if (signal === 'boot') return sides.includes('test') ? this.code.once(this.findStarts) : [];
        if (signal === 'request' && sides.includes('test')) return this.code.once(this.findRequests);
        const isClass = typeof signal !== 'string';
        const classes = isClass ? this.heirs.of(signal) : [];
        for (const side of sides) {
          if (isClass) this.readUsersOf(classes, side);
          else if (signal !== 'request')
            for (const phrase of words ?? [shortName(signal.replace(/^\w+ /, ''))])
              this.search.readPartsWith(phrase, side);
        }
        return (isClass ? classes : [signal])
          .flatMap((each) => this.uses.of(each))
          .map((edge): Edge => ({ ...edge, kind, label }));
      },
    );
  }

  private readonly findStarts = (code: Code): Edge[] =>
    this.oneForEachFile(
      code.project.sources
        .flatMap((source) => (source.side === 'test' ? code.project.containersIn(source) : []))
        .filter((container) =>
          this.frameworks.some(({ startsApplication }) => startsApplication?.(container, code)),
        )
        .flatMap(({ endpoints }) => endpoints.map((test) => ({ kind: 'boots', from: this.partOf(test) }))),
    );

  private readonly findRequests = (): Edge[] => {
    this.readRequests();
    return this.oneForEachFile(
      this.uses.of('request').toSorted((a, b) => a.from.span.start - b.from.span.start),
    );
  };

  /** What any test runs needs no edge from each. */
  private oneForEachFile(edges: Edge[]): Edge[] {
    const byFile = groupBy(edges, ({ from }) => from.container);
    return [...byFile.values()].flatMap((same) => same.find(({ from }) => this.runners.runs(from)) ?? []);
  }

  private namersOf(part: Part, sides: Side[]): Edge[] {
    const isOpen = ({ side }: Source) => sides.includes(side);
    const { project } = this.code;
    // An import may give a class another name.
    const renaming =
      part.kind === 'class'
        ? this.words.filesWith(part.name).filter(({ text }) => text.includes(`${part.name} as `))
        : [];
    const candidates = [
      ...new Set([...this.partsWith(part.name), ...renaming.flatMap((source) => partsOf(project, source))]),
    ].filter(({ source }) => isOpen(source));
    return candidates.filter((user) => names(user, part, this.code)).map((from) => ({ kind: 'names', from }));
  }

  private readRequests(): void {
    for (const word of this.frameworks.flatMap(({ requestWords = [] }) => requestWords))
      this.search.readPartsWith(word, 'test');
  }

  private readUsersOf(classes: Container[], side: Side): void {
    for (const { name } of classes) this.search.readFilesNaming(name, side);
  }
}
