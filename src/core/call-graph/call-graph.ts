// Which code leads to which. It may invent a call, and never drops one that is written.
// It is read backwards, and only as far as a question needs.
import { type Bytes, foldCase } from '../bytes.js';
import { bodyAt, Code } from '../calls/code.js';
import type { Trace } from '../calls/trace.js';
import { Traces } from '../calls/traces.js';
import type { Framework, Trigger } from '../frameworks/framework.js';
import type { Route } from '../frameworks/route.js';
import type { Resolver } from '../links/resolve.js';
import { groupBy } from '../multimap.js';
import type { Endpoint } from '../project/container.js';
import type { Side, Source } from '../project/source.js';
import { Callers } from './callers.js';
import { type Edge, edgeOf, joinEdges } from './edge.js';
import { Heirs } from './heirs.js';
import type { Lookups } from './lookups.js';
import { names } from './names.js';
import { type Part, partOf, partOfRoute, partsOf } from './parts.js';
import { PartSearch } from './search.js';
import { Survivors } from './survivors.js';
import { TestRunners } from './test-runners.js';
import { Triggers } from './triggers.js';
import { Uses } from './uses.js';
import { WordIndex } from './word-index.js';

const BOTH_SIDES: Side[] = ['production', 'test'];

interface Routes {
  parts: Part[];
  byMethod: Map<Endpoint | undefined, Route[]>;
}

export class CallGraph implements Lookups {
  readonly code: Code;
  readonly traces: Traces;
  readonly words: WordIndex;
  readonly heirs: Heirs;
  readonly runners: TestRunners;
  private readonly uses: Uses;
  private readonly search: PartSearch;
  private readonly edges = new Map<Part, Edge[]>();
  private readonly callers: Callers;
  private readonly triggers: Triggers;
  private readonly survivors: Survivors | undefined;
  private cachedRoutes: Routes | undefined;

  constructor(
    resolver: Resolver,
    readonly frameworks: Framework[],
    /** Today's, if this one is a base's. */
    later?: CallGraph,
  ) {
    const code = (this.code = new Code(resolver));
    const traces = (this.traces = new Traces(code, frameworks));
    this.words = new WordIndex(code.project, later?.words);
    this.heirs = new Heirs(code, this.words);
    this.runners = new TestRunners(code, this.heirs);
    this.uses = new Uses(traces, frameworks, (part) => this.runners.heirsThatRun(part));
    this.callers = new Callers(this, this.uses);
    this.search = new PartSearch(this, this.uses);
    this.survivors = later && new Survivors(code, later);
    this.triggers = new Triggers(this, this.uses, this.search, this.survivors);
  }

  /** Quicker than searching, if most methods will be asked about. */
  readAll(): void {
    for (const side of BOTH_SIDES) this.search.readAll(side);
  }

  /** Also finds every edge, which is quicker in one go than between the walks. */
  buildAll(): void {
    const { project } = this.code;
    const parts = project.sources.flatMap((source) => partsOf(project, source));
    this.readAll();
    for (const part of parts) if (part.endpoint) this.edgesTo(part);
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
    if (!readsTests) return this.edgesFrom(['production'], part);
    let edges = this.edges.get(part);
    if (!edges)
      this.edges.set(part, (edges = this.survivors?.edgesTo(part) ?? this.edgesFrom(BOTH_SIDES, part)));
    return edges;
  }

  /** The test code that sends a request. */
  requesters(): Part[] {
    return this.triggers.requesters();
  }

  /** The parts whose text has the words, data files too. */
  partsWith(phrase: Bytes): Part[] {
    const data = this.words.dataFilesWith(phrase).flatMap((source) => partsOf(this.code.project, source));
    return [...this.search.partsWith(phrase), ...data];
  }

  get routes(): Routes {
    if (this.cachedRoutes) return this.cachedRoutes;
    const { code } = this;
    const all = this.frameworks
      .flatMap(({ routesOf }) => routesOf?.(code) ?? [])
      .flatMap(({ routes }) => routes);
    this.cachedRoutes = { parts: all.map(partOfRoute), byMethod: groupBy(all, ({ method }) => method) };
    for (const part of this.cachedRoutes.parts) this.uses.read(part);
    // Their words tell too little, and reading them costs as little as searching.
    for (const template of code.project.templates)
      for (const part of partsOf(code.project, template)) this.uses.read(part);
    return this.cachedRoutes;
  }

  private edgesFrom(sides: Side[], part: Part): Edge[] {
    return this.find(part, part.source.side === 'test' ? ['test'] : sides).filter(
      ({ from }) => from !== part,
    );
  }

  private find(part: Part, sides: Side[]): Edge[] {
    const { kind, name, source, endpoint, route } = part;
    // Asking for the routes also reads them and the templates, and any of those may lead to production code.
    const ofMethods = source.side === 'production' ? this.routes.byMethod : undefined;
    const routes = route ? [route] : endpoint && ofMethods?.get(endpoint);
    if (routes && sides.includes('test')) this.triggers.readRequests(routes);
    if (route) return this.uses.of(route);
    if (kind === 'template')
      return this.triggers.edgesOf(
        this.frameworks.flatMap(
          ({ triggersOfTemplate }) => triggersOfTemplate?.(source.path, this.code) ?? [],
        ),
        sides,
      );
    if (kind === 'function')
      return this.triggers.edgesOf([{ signal: `function ${foldCase(name)}`, kind: 'calls' }], sides);
    if (kind === 'test') return [];
    if (this.runners.isHook(part))
      return this.runners.testsAround(part).map((test) => edgeOf('calls', this.partOf(test)));
    if (!endpoint) return this.namersOf(part, sides);
    if (source.side === 'test') return [...this.callersOf(endpoint, sides), ...this.namersOf(part, sides)];

    const triggers: Trigger[] = [];
    for (const holder of this.callers.holdersOf(endpoint))
      for (const { triggersOf } of this.frameworks)
        if (triggersOf) triggers.push(...triggersOf(endpoint, holder, this.code));
    // These come first, as the code that they read may also make calls which its words do not show.
    const runners = this.triggers.edgesOf(
      triggers.filter(({ isFallback }) => !isFallback),
      sides,
    );
    const callers = this.callersOf(endpoint, sides).concat(this.uses.of(endpoint));
    const isCalled =
      !!routes || callers.some(({ kind, from }) => kind !== 'namesake' && from.source.side === 'production');
    const fallbacks = isCalled
      ? []
      : this.triggers.edgesOf(
          triggers.filter(({ isFallback }) => isFallback),
          sides,
        );
    return joinEdges([callers, runners, fallbacks, this.usersOfConstructor(endpoint)]);
  }

  private callersOf(method: Endpoint, sides: Side[]): Edge[] {
    const holders = this.callers.holdersOf(method);
    const keys = this.callers.keysOf(method, holders);
    for (const side of sides) {
      for (const key of keys) this.search.readCallsOf(key, side);
      this.search.readComputedCalls(side);
      // No word shows that these are called.
      if (method.key === '__construct')
        for (const { name } of holders) this.search.readFilesNaming(name, side);
      else if (method.key?.startsWith('__'))
        for (const { name } of holders.flatMap(this.code.lineageOf)) this.search.readUsersOf(name, side);
    }
    return this.callers.of(method, holders, keys);
  }

  /** Whatever runs a method has made its object, if only through a container. */
  private usersOfConstructor({ key, container: { endpoints, source } }: Endpoint): Edge[] {
    const needsObject = ({ node }: Endpoint) =>
      node.type === 'method' && node.isPublic && !/\bstatic\b/.test(source.text.slice(node.head, node.at));
    return key === '__construct'
      ? endpoints.filter(needsObject).map((each) => edgeOf('runs', this.partOf(each)))
      : [];
  }

  private namersOf(part: Part, sides: Side[]): Edge[] {
    const isOpen = ({ side }: Source) => sides.includes(side);
    const { project } = this.code;
    // An import may give a class another name.
    const renaming =
      part.kind === 'class'
        ? this.words.filesWith(part.name).filter(({ text }) => text.includes(`${part.name} as `))
        : [];
    const seeing =
      part.container && part.kind !== 'class' ? this.heirs.filesThatSee(part.container) : undefined;
    const files = this.words.filesWith(part.name).filter((source) => !seeing || seeing.has(source));
    const candidates = [
      ...new Set([
        ...this.search.partsWith(part.name, files),
        ...renaming.flatMap((source) => partsOf(project, source)),
      ]),
    ].filter(({ source }) => isOpen(source));
    return candidates.filter((user) => names(user, part, this.code)).map((from) => edgeOf('names', from));
  }
}
