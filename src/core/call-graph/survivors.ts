// For the graph of a base. It is today's tests that will run, so today's graph answers for all that is still there.
import type { Code } from '../calls/code.js';
import type { Entry, Trace } from '../calls/trace.js';
import { isKnownText } from '../calls/values.js';
import { matcherOf, type Route } from '../frameworks/route.js';
import { cached, groupBy } from '../multimap.js';
import type { Project } from '../project/project.js';
import { type Edge, edgeOf } from './edge.js';
import { keyOf, type Part, partsOf } from './parts.js';

export interface LaterGraph {
  readonly code: Code;
  edgesTo(part: Part): Edge[];
  traceOf(part: Part): Trace;
  /** The test code that sends a request. */
  requesters(): Part[];
}

export class Survivors {
  private readonly inToday: (part: Part) => Part | undefined;
  private readonly inBase: (part: Part) => Part | undefined;
  private readonly routesOfToday = new Set<Part>();

  constructor(
    private readonly base: Code,
    private readonly today: LaterGraph,
  ) {
    this.inToday = counterpartsIn(today.code.project);
    this.inBase = counterpartsIn(base.project);
  }

  /** Undefined if the part is gone. Code that is new leads to nothing of the base's. */
  edgesTo(part: Part): Edge[] | undefined {
    const survivor = this.routesOfToday.has(part) ? part : this.inToday(part);
    return (
      survivor &&
      this.today.edgesTo(survivor).flatMap((edge) => {
        if (edge.from.route) this.routesOfToday.add(edge.from);
        const from = edge.from.route ? edge.from : this.inBase(edge.from);
        const receiver = from && edge.receiver && this.base.classNamed(edge.receiver.name, from.source);
        return from ? edgeOf(edge.kind, from, { ...edge, receiver }) : [];
      })
    );
  }

  /** The base's test code that may have requested one of its routes. Without `routes`, any that sends a request. */
  requestersOf(routes?: Route[]): Part[] {
    const matchers = routes?.map(matcherOf);
    const mayFit = ({ path, method }: Entry) =>
      path !== undefined &&
      (!matchers || (!method && !isKnownText(path)) || matchers.some((matcher) => matcher.test(path)));
    return this.today
      .requesters()
      .flatMap((part) => (this.today.traceOf(part).entries.some(mayFit) ? (this.inBase(part) ?? []) : []));
  }
}

/** Finds the part with the same name in the file of the same path. */
function counterpartsIn(project: Project): (part: Part) => Part | undefined {
  const templates = new Map(project.templates.map((source) => [source.path, source]));
  const byPath = new Map<string, Map<string, Part[]>>();
  return (part) => {
    const { path } = part.source;
    const byKey = cached(byPath, path, () => {
      const source = project.sourceAt(path) ?? templates.get(path);
      return groupBy(source ? partsOf(project, source) : [], keyOf);
    });
    const same = byKey.get(keyOf(part));
    // Hooks have no name.
    return same?.find(({ span }) => span.start === part.span.start) ?? same?.[0];
  };
}
