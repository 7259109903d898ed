import { setTimeout as pause } from 'node:timers/promises';
import { partsOf } from '../core/call-graph/parts.js';
import { type Endpoint, endpointLabel, isPublicWithBody } from '../core/project/container.js';
import type { Project } from '../core/project/project.js';
import { isRunnableTest } from '../core/project/test-methods.js';
import { linkSideLabel, linkSideOf } from '../core/queries/link-rows.js';
import { methodsOfTest, methodTests } from '../core/queries/method-tests.js';
import type { Analysis } from '../core/repair/analysis.js';
import type { Relation } from './relations.js';
import { endpointsIn } from './spans.js';

// In milliseconds. A request takes several turns of the event loop, so one turn is too short a pause.
const SLICE = 20;
const PAUSE = 2;

/** Finds, between requests, what the methods and tests of the open files reach or are reached by. */
export class CallSearch {
  /** By path, and then by name. It outlasts an edit until it is found anew, so that no lens flickers. */
  private readonly found = new Map<string, Map<string, Relation[]>>();

  /** What is known by now, less what the project no longer has. */
  relationsOf(project: Project, endpoint: Endpoint): Relation[] {
    const relations = this.found.get(endpoint.container.source.path)?.get(keyOf(endpoint)) ?? [];
    return relations.flatMap((relation) => {
      const now = relation.to.endpoint && counterpartIn(project, relation.to.endpoint);
      return now ? { ...relation, to: linkSideOf(now) } : [];
    });
  }

  clear(): void {
    this.found.clear();
  }

  /** Gives up once it is no longer wanted. `onNews` is called for each file whose answers have changed. */
  async run(analysis: Analysis, open: string[], isWanted: () => boolean, onNews: () => void): Promise<void> {
    const steps = this.steps(analysis, open, onNews);
    while (isWanted()) {
      const end = performance.now() + SLICE;
      do if (steps.next().done) return;
      while (performance.now() < end);
      await pause(PAUSE);
    }
  }

  private *steps(analysis: Analysis, open: string[], onNews: () => void): Generator<void> {
    const { found } = this;
    const { project } = analysis.graph;
    const search = searchIn(analysis);
    const reading = readingOf(analysis);
    for (const path of found.keys()) if (!open.includes(path)) found.delete(path);
    // A file that was just opened has nothing to show yet. Of the others, the last edited is first.
    const paths = open.toSorted((a, b) => Number(found.has(a)) - Number(found.has(b)));
    for (const source of paths.flatMap((path) => project.sourceAt(path) ?? [])) {
      const inFile = new Map<string, Relation[]>();
      const isTest = source.side === 'test';
      for (const endpoint of endpointsIn(project, source).filter(
        isTest ? isRunnableTest : isPublicWithBody,
      )) {
        if (!isTest) yield* reading;
        const relations = search(endpoint);
        if (relations.length > 0) inFile.set(keyOf(endpoint), relations);
        yield;
      }
      const isNews = digestOf(inFile) !== digestOf(found.get(source.path));
      found.set(source.path, inFile);
      if (isNews) onNews();
    }
  }
}

/** A question about one method may read most tests, and cannot be paused. So all is read first, bit by bit. */
function* readingOf({ callGraph, graph: { project } }: Analysis): Generator<void> {
  for (const source of [...project.sources, ...project.templates])
    for (const part of partsOf(project, source)) {
      callGraph.traceOf(part);
      if (part.kind === 'class') callGraph.words.filesWith(part.name);
      yield;
    }
  callGraph.readAll();
}

function searchIn(analysis: Analysis): (endpoint: Endpoint) => Relation[] {
  const testsOf = methodTests(analysis);
  return (endpoint) =>
    endpoint.container.source.side === 'test'
      ? methodsOfTest(analysis, endpoint).map((method) => ({
          to: linkSideOf(method),
          how: 'direct',
          reason: ['called or requested'],
        }))
      : testsOf(endpoint).tests.flatMap(({ test, how, reason }) =>
          how === 'linked' ? [] : { to: test, how, reason },
        );
}

/** Tests whose names are computed differ only by their place. */
const keyOf = (endpoint: Endpoint): string =>
  endpointLabel(endpoint) +
  (endpoint.name === undefined ? endpoint.container.endpoints.indexOf(endpoint) : '');

function counterpartIn(project: Project, endpoint: Endpoint): Endpoint | undefined {
  const { source } = endpoint.container;
  const now = project.sourceAt(source.path);
  if (now === source) return endpoint;
  const key = keyOf(endpoint);
  return now && endpointsIn(project, now).find((each) => keyOf(each) === key);
}

const digestOf = (inFile = new Map<string, Relation[]>()): string =>
  JSON.stringify(
    Array.from(inFile, ([key, relations]) => [key, relations.map(({ to, how }) => [linkSideLabel(to), how])]),
  );
