// From a changed part to the tests that will notice it: its own first, and then those of its users, nearest first.
import { decodeForDisplay, type Text } from '../bytes.js';
import type { Traces } from '../calls/traces.js';
import { commandNamesOf } from '../frameworks/commands.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import type { Route } from '../frameworks/route-table.js';
import { type Message, say } from '../message.js';
import { cached, groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
import { fileNameOf, folderOf } from '../project/file-set.js';
import type { Source } from '../project/source.js';
import { isRunnableTest } from '../project/test-methods.js';
import { sharedWords, singularOf, subjectNameOf, wordsOf } from '../words.js';
import { labelOfPart, type Part, partsOf } from './parts.js';
import type { TestRunners } from './test-runners.js';
import { Users } from './users.js';

export interface AffectedTest {
  file: Text;
  reason: Message;
  /** 0 if it uses the change itself, and more for each step through other code. */
  distance: number;
  /** Worth a run, but nothing shows that it reaches the change. */
  isGuess?: boolean | undefined;
}

// This is a short list to run first. For one change, a search goes on until it has enough files, and takes no more
// than the most. Linked and edited files are listed besides.
const ENOUGH_FILES = 8;
const MOST_FILES = 12;
const MOST_DISTANT_UNIT_TESTS = 2;
const MOST_LOOSE_NAMES = 3;
const MOST_DISTANCE = 6;
const MOST_PARTS = 25;

const UNIT_TEST = /(?:^|\/)unit\//i;

type Found = Omit<AffectedTest, 'distance'>;
/** What to look at after a part, each with how much further away it is. */
type Steps = (part: Part) => [Part, number][];

export class Follower {
  private readonly users: Users;
  private readonly ownTests = new Map<Part, Found[]>();
  private cachedNames: { source: Source; words: string[] }[] | undefined;

  constructor(
    private readonly traces: Traces,
    private readonly runners: TestRunners,
    private readonly linkedFilesOf: (method: Endpoint) => string[],
  ) {
    this.users = new Users(traces);
  }

  testsFor(changed: Part): AffectedTest[] {
    const ownClass = this.classOf(changed);
    if (changed.source.side === 'test') {
      const usersOf = (start: Part) => this.search(start, (part) => this.helpersUsing(part), Infinity);
      const tests = usersOf(changed);
      // No test calls a fake's method, or a hook of a library's, by name.
      return tests.length === 0 && ownClass ? usersOf(ownClass) : tests;
    }
    // A method that only runs through an interface is reached by whatever sets its class up, so both ways are followed.
    const byClass = ownClass ? this.search(ownClass, (part) => this.classesUsing(part), ENOUGH_FILES) : [];
    const byCalls =
      changed === ownClass ? [] : this.search(changed, (part) => this.callersOf(part), ENOUGH_FILES);
    return [
      ...byCalls,
      ...byClass.map((test) => ({ ...test, distance: test.distance + Number(changed !== ownClass) })),
    ];
  }

  /** Nearest first, until there are `enough`. */
  private search(start: Part, stepsFrom: Steps, enough: number): AffectedTest[] {
    const found = new Map<string, AffectedTest>();
    const seen = new Set<Part>();
    const waiting = Array.from({ length: MOST_DISTANCE + 1 }, (_, distance) =>
      distance === 0 ? [{ part: start, via: start }] : [],
    );
    const isDone = () => enough < Infinity && (found.size >= enough || seen.size >= MOST_PARTS);
    for (const [distance, parts] of waiting.entries()) {
      for (const { part, via } of parts) {
        if (seen.has(part) || isDone()) continue;
        seen.add(part);
        const isOwn = via === start && distance === 0;
        const most = enough === Infinity ? Infinity : isOwn ? MOST_FILES : enough;
        for (const { file, reason, isGuess } of isOwn
          ? this.testsOf(part)
          : this.widestFirst(this.testsOf(part))) {
          // The further away a unit test is, the likelier it has mocked the change away.
          const isUnlikely = distance > 1 && UNIT_TEST.test(file) && found.size >= MOST_DISTANT_UNIT_TESTS;
          if (found.has(file) ? found.get(file)?.isGuess && !isGuess : found.size < most && !isUnlikely)
            found.set(file, {
              file,
              distance,
              isGuess,
              reason: isOwn ? reason : say`through ${labelOfPart(via)}`,
            });
        }
        for (const [next, steps] of isDone() ? [] : stepsFrom(part))
          waiting[distance + steps]?.push({ part: next, via: next.source.side === 'test' ? via : next });
      }
    }
    return [...found.values()];
  }

  /** Tests that are fed with data run the most code, and those of different folders the most different code. */
  private widestFirst(tests: Found[]): Found[] {
    const { code } = this.traces;
    const isFed = ({ file }: Found) => {
      const source = code.project.sourceAt(file);
      const lineage = (source ? code.project.containersIn(source) : []).flatMap((container) =>
        code.lineageOf(container),
      );
      return lineage.some((container) => /dataProvider|->with\(['[]/i.test(container.source.text));
    };
    const fedFirst = [...tests.filter(isFed), ...tests];
    const oneOfEach = [...groupBy(fedFirst, ({ file }) => folderOf(file)).values()].flatMap((same) =>
      same.slice(0, 1),
    );
    return [...oneOfEach, ...fedFirst];
  }

  /** The tests that send a request to one of the routes. */
  requestsTo(routes: Route[]): Found[] {
    return routes.flatMap(({ path, name, method, verbs }) => {
      const [lastWord, ...others] =
        path
          .replace(/\{\w+\}/g, '')
          .match(/[\w-]+/g)
          ?.reverse() ?? [];
      const hints = [
        ...others,
        ...verbs.flatMap((verb) => [verb, verb.toLowerCase(), `${verb.toLowerCase()}Json`]),
      ];
      const fits = ({ label, method: reached }: { label: Text; method: Endpoint | undefined }) =>
        method ? reached === method : label.endsWith(` ${path}`);
      return this.users
        .entering(method?.container, [name ?? [], lastWord ?? "'/'"].flat(), fits, hints)
        .flatMap(({ user, entry }) => this.filesOf(user, say`requests ${entry.label}`));
    });
  }

  /** The tests of the part itself. */
  private testsOf(part: Part): Found[] {
    return cached(this.ownTests, part, ({ kind, source, container, endpoint }) => {
      const label = labelOfPart(part);
      const verb = kind === 'method' || kind === 'function' ? 'calls' : 'uses';
      const users = this.users
        .of(part)
        .filter(({ user, isCertain }) => isCertain && user.source.side === 'test');
      const using = users.flatMap(({ user }) =>
        this.isRun(user) ? this.filesOf(user, say`${[verb]} ${label}`) : [],
      );
      if (source.side === 'test')
        return [...(this.isRun(part) ? this.filesOf(part, say`runs ${label}`) : []), ...using];
      return [
        ...(endpoint ? this.linkedFilesOf(endpoint) : []).map((file) => ({
          file,
          reason: say`linked to ${label}`,
        })),
        ...(kind === 'class' ? (container?.endpoints ?? []) : endpoint ? [endpoint] : [])
          .slice(0, MOST_PARTS)
          .flatMap((method) => this.entering(method)),
        ...(container ? this.namedAfter(container, kind === 'class') : []),
        ...using,
      ];
    });
  }

  /** A helper is part of the tests that call it. */
  private helpersUsing(part: Part): [Part, number][] {
    const users = this.users
      .of(part)
      .filter(({ user, isCertain }) => isCertain && user.source.side === 'test' && !this.isRun(user));
    return users.map(({ user }) => [user, 0]);
  }

  private callersOf(part: Part): [Part, number][] {
    const callers = this.users
      .of(part)
      .filter(({ user, isCertain }) => user.source.side === 'production' || !isCertain);
    const steps = callers.map(({ user, isCertain }): [Part, number] => [user, isCertain ? 1 : 2]);
    return [
      ...this.helpersUsing(part),
      ...steps.filter(([user]) => user.container === part.container),
      ...steps,
    ];
  }

  private classesUsing(part: Part): [Part, number][] {
    const users = this.users.of(part).filter(({ user }) => user.source.side === 'production');
    return [
      ...this.helpersUsing(part),
      ...users.map(({ user }): [Part, number] => [this.classOf(user) ?? user, 1]),
    ];
  }

  /** Today's, also for a part that is deleted. */
  private classOf({ source: { path }, container }: Part): Part | undefined {
    const { project } = this.traces.code;
    const source = project.sourceAt(path);
    return (
      source &&
      partsOf(project, source).find(
        (part) => part.kind === 'class' && part.container?.name === container?.name,
      )
    );
  }

  /** Whether it runs with the tests of its class or file, without being called by name. */
  private isRun({ kind, endpoint, name, container }: Part): boolean {
    if (kind !== 'method') return container !== undefined;
    const isHook = /^(?:set_?up|tear_?down|__construct|createApplication)/i.test(name);
    return !!endpoint && (isHook || isRunnableTest(endpoint) || this.runners.canRun(endpoint.container));
  }

  private filesOf({ container }: Part, reason: Message): Found[] {
    return (container ? this.runners.filesThatRun(container) : []).map((file) => ({ file, reason }));
  }

  private entering(method: Endpoint): Found[] {
    const { code } = this.traces;
    const { container, node, key = '' } = method;
    if (node.type !== 'method') return [];
    // Reading the routes takes longer than all else here.
    const mayBeRouted =
      node.isPublic && (key === '__invoke' || /Controller|Route/.test(container.source.text));
    const routes = mayBeRouted
      ? FRAMEWORKS.flatMap(({ routesOf }) => routesOf?.(code) ?? []).flatMap((table) => table.routes)
      : [];
    const commands = /^(?:handle|execute|__invoke)$/.test(key) ? commandNamesOf(container, code) : [];
    return [
      ...this.requestsTo(routes.filter((route) => route.method === method)),
      ...this.users
        .entering(container, commands, (entry) => entry.method === method)
        .flatMap(({ user, entry }) => this.filesOf(user, say`runs ${entry.label}`)),
    ];
  }

  /** `CartTest` for `Cart` or `CartController`. With `isLoose`, also the few that begin most alike, as `CartsApiTest` does. */
  private namedAfter({ name }: Container, isLoose: boolean): Found[] {
    const { project } = this.traces.code;
    const nounsIn = (text: string) => wordsOf(text).map(singularOf);
    this.cachedNames ??= project.sources
      .filter(({ side }) => side === 'test')
      .map((source) => ({
        source,
        words: nounsIn(subjectNameOf(fileNameOf(source.path).replace(/\.\w+$/, ''))),
      }));
    const own = nounsIn(shortName(name));
    const fitting = this.cachedNames
      .filter(({ words }) => words[0] === own[0])
      .map(({ source, words }) => {
        const same = words.findIndex((word, index) => word !== own[index]);
        const isExact =
          same < 0 && (words.length === own.length || own.slice(words.length).join() === 'controller');
        return {
          source,
          isExact,
          length: same < 0 ? words.length + 0.5 : same,
          shared: sharedWords(source.path as string, name),
        };
      })
      .sort((a, b) => Number(b.isExact) - Number(a.isExact) || b.length - a.length || b.shared - a.shared);
    const exact = fitting.filter(({ isExact, shared }) => isExact && shared === fitting[0]?.shared);
    const label = decodeForDisplay(shortName(name));
    return (isLoose ? fitting.slice(0, Math.max(exact.length, MOST_LOOSE_NAMES)) : exact).flatMap(
      ({ source, isExact }) =>
        project
          .containersIn(source)
          .flatMap((container) => this.runners.filesThatRun(container))
          .map((file) => ({
            file,
            reason: say`named ${[isExact ? 'after' : 'like']} ${label}`,
            isGuess: !isExact,
          })),
    );
  }
}
