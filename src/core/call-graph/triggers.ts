// From what a framework says makes a method run, to the code that does so.
import type { Trigger } from '../frameworks/framework.js';
import type { Route } from '../frameworks/route.js';
import { cached, groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Side } from '../project/source.js';
import { type Edge, edgeOf, joinEdges } from './edge.js';
import type { Lookups } from './lookups.js';
import { type Part, partOf } from './parts.js';
import type { PartSearch } from './search.js';
import type { Survivors } from './survivors.js';
import type { Uses } from './uses.js';

export class Triggers {
  private readonly forAnyTest = new Map<string, Edge[]>();

  constructor(
    private readonly graph: Lookups,
    private readonly uses: Uses,
    private readonly search: PartSearch,
    private readonly survivors: Survivors | undefined,
  ) {}

  edgesOf(triggers: Trigger[], sides: Side[]): Edge[] {
    if (triggers.length === 0) return [];
    const distinct = new Map(triggers.map((each) => [each.signal, each])).values();
    return joinEdges(Array.from(distinct, (trigger) => this.edgesOfOne(trigger, sides)));
  }

  private edgesOfOne({ signal, kind, words, label }: Trigger, sides: Side[]): Edge[] {
    if (signal === 'boot' || signal === 'request')
      return sides.includes('test') ? this.oneForEachFile(signal) : this.uses.of(signal);
    const classes = typeof signal === 'string' ? [] : this.graph.heirs.of(signal);
    const phrases = typeof signal === 'string' ? (words ?? [shortName(signal.replace(/^\w+ /, ''))]) : [];
    for (const side of sides) {
      for (const { name } of classes) this.search.readUsersOf(name, side);
      for (const phrase of phrases) this.search.readPartsWith(phrase, side);
    }
    const uses = joinEdges(
      (typeof signal === 'string' ? [signal] : classes).map((each) => this.uses.of(each)),
    );
    return kind === 'runs' && label === undefined
      ? uses
      : uses.map(({ from }) => edgeOf(kind, from, { label }));
  }

  /** Reads the tests that may request these routes, or any. */
  readRequests(routes?: Route[]): void {
    if (this.survivors) for (const part of this.survivors.requestersOf(routes)) this.uses.read(part);
    else
      for (const { requestWords = [] } of this.graph.frameworks)
        for (const word of requestWords) this.search.readCallsOf(word, 'test');
  }

  requesters(): Part[] {
    return [...new Set(this.requests().map(({ from }) => from))];
  }

  /** What any test runs needs no edge from each. */
  private oneForEachFile(signal: string): Edge[] {
    return cached(this.forAnyTest, signal, () => {
      const byFile = groupBy(
        signal === 'boot' ? this.starts() : this.requests(),
        ({ from }) => from.container,
      );
      return [...byFile.values()].flatMap(
        (same) => same.find(({ from }) => this.graph.runners.runs(from)) ?? [],
      );
    });
  }

  private starts(): Edge[] {
    const { code, frameworks } = this.graph;
    return code.project.sources
      .flatMap((source) => (source.side === 'test' ? code.project.containersIn(source) : []))
      .filter((container) => frameworks.some(({ startsApplication }) => startsApplication?.(container, code)))
      .flatMap(({ endpoints }) => endpoints.map((test) => edgeOf('boots', partOf(code.project, test))));
  }

  private requests(): Edge[] {
    this.readRequests();
    return this.uses.of('request').toSorted((a, b) => a.from.span.start - b.from.span.start);
  }
}
