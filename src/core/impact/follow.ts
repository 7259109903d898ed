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
import { fileNameOf } from '../project/file-set.js';
import type { Source } from '../project/source.js';
import { isRunnableTest } from '../project/test-methods.js';
import { sharedWords, subjectNameOf, wordsOf } from '../words.js';
import { labelOfPart, type Part, partsOf } from './parts.js';
import type { TestRunners } from './test-runners.js';
import { Users } from './users.js';

export interface AffectedTest {
  file: Text;
  reason: Message;
  /** 0 if it uses the change itself, and more for each step through other code. */
  distance: number;
}

/** This is a short list to run first. For one change, the search goes on until it has this many files, */
const ENOUGH_FILES = 6;
/** and takes no more than this many, other than linked and edited ones. */
const MOST_FILES = 12;
const MOST_DISTANCE = 6;
const MOST_PARTS = 30;

export class Follower {
  private readonly users: Users;
  private readonly ownTests = new Map<Part, Omit<AffectedTest, 'distance'>[]>();
  private cachedByName: Map<string, Source[]> | undefined;

  constructor(
    private readonly traces: Traces,
    private readonly runners: TestRunners,
    private readonly linkedFilesOf: (method: Endpoint) => string[],
  ) {
    this.users = new Users(traces);
  }

  testsFor(changed: Part): AffectedTest[] {
    const found = new Map<string, AffectedTest>();
    const seen = new Set<Part>();
    const waiting = Array.from({ length: MOST_DISTANCE + 3 }, (_, distance) =>
      distance === 0 ? [changed] : [],
    );
    // Whatever uses changed test code has changed with it, however many files that is.
    const most = changed.source.side === 'test' ? Infinity : MOST_FILES;
    for (const [distance, parts] of waiting.slice(0, MOST_DISTANCE + 1).entries()) {
      for (const part of parts) {
        if (
          seen.has(part) ||
          (distance > 0 && (found.size >= ENOUGH_FILES || seen.size >= MOST_PARTS) && most < Infinity)
        )
          continue;
        seen.add(part);
        const isOwnClass = part.kind === 'class' && part.container?.name === changed.container?.name;
        for (const { file, reason } of this.testsOf(part)) {
          const isDirect = part === changed || isOwnClass || part.source.side === 'test';
          if (!found.has(file) && found.size < most)
            found.set(file, {
              file,
              distance,
              reason: isDirect ? reason : say`through ${labelOfPart(part)}`,
            });
        }
        if (found.size >= ENOUGH_FILES && most < Infinity && part.source.side === 'production') continue;
        for (const [next, steps] of this.nextFrom(part)) waiting[distance + steps]?.push(next);
      }
    }
    return [...found.values()];
  }

  /** The tests that send a request to one of the routes. */
  requestsTo(routes: Route[]): Omit<AffectedTest, 'distance'>[] {
    return routes.flatMap(({ path, name, method }) => {
      const lastWord = path
        .replace(/\{\w+\}/g, '')
        .match(/[\w-]+/g)
        ?.at(-1);
      const fits = ({ label, method: reached }: { label: Text; method: Endpoint | undefined }) =>
        method ? reached === method : label.endsWith(` ${path}`);
      return this.users
        .entering(method?.container, [name ?? [], lastWord ?? "'/'"].flat(), fits)
        .flatMap(({ user, entry }) => this.filesOf(user, say`requests ${entry.label}`));
    });
  }

  /** The tests of the part itself. */
  private testsOf(part: Part): Omit<AffectedTest, 'distance'>[] {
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
        ...(container ? this.namedAfter(container, kind === 'class') : []),
        ...(endpoint ? this.entering(endpoint) : []),
        ...using,
      ];
    });
  }

  /** What to look at after a part, each with how much further away it is. */
  private nextFrom(part: Part): [Part, number][] {
    const { project } = this.traces.code;
    const source = project.sourceAt(part.source.path);
    const ownClass =
      source &&
      partsOf(project, source).find(
        ({ kind, container }) => kind === 'class' && container?.name === part.container?.name,
      );
    const users = this.users.of(part).flatMap(({ user, isCertain }): [Part, number][] => {
      if (user.source.side === 'production') return [[user, isCertain ? 1 : 2]];
      // A helper is part of the tests that call it.
      return isCertain && this.isRun(user) ? [] : [[user, isCertain ? 0 : 2]];
    });
    const sameClass = ([user]: [Part, number]) => user.container === part.container;
    return part.source.side === 'test' || !ownClass
      ? users.filter(([, steps]) => steps === 0 || part.source.side !== 'test')
      : [...users.filter(sameClass), [ownClass, 1], ...users];
  }

  /** Whether it runs with the tests of its class or file, without being called by name. */
  private isRun({ kind, endpoint, name, container }: Part): boolean {
    if (kind !== 'method') return container !== undefined;
    const isHook = /^(?:set_?up|tear_?down|__construct|createApplication)/i.test(name);
    return !!endpoint && (isHook || isRunnableTest(endpoint) || this.runners.canRun(endpoint.container));
  }

  private filesOf({ container }: Part, reason: Message): Omit<AffectedTest, 'distance'>[] {
    return (container ? this.runners.filesThatRun(container) : []).map((file) => ({ file, reason }));
  }

  private entering(method: Endpoint): Omit<AffectedTest, 'distance'>[] {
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

  /** `CartTest` for `Cart` or `CartController`. With `isLoose`, also `CartTotalsTest` and `Cart/AddTest`. */
  private namedAfter({ name }: Container, isLoose: boolean): Omit<AffectedTest, 'distance'>[] {
    const { project } = this.traces.code;
    const wordsIn = (text: string) => wordsOf(text).join(' ');
    this.cachedByName ??= groupBy(
      project.sources.filter(({ side }) => side === 'test'),
      ({ path }) => wordsIn(subjectNameOf(fileNameOf(path).replace(/\.\w+$/, ''))),
    );
    const own = wordsIn(shortName(name));
    const bare = own.replace(/ controller$/, '');
    const namesakes = this.cachedByName.get(own) ?? this.cachedByName.get(bare) ?? [];
    const scoreOf = ({ path }: Source) => sharedWords(path as string, name);
    const best = Math.max(...namesakes.map(scoreOf));
    const loose = isLoose
      ? [...this.cachedByName].flatMap(([words, sources]) => (words.startsWith(`${bare} `) ? sources : []))
      : [];
    const reason = say`named after ${decodeForDisplay(shortName(name))}`;
    return [
      ...namesakes.filter((source) => scoreOf(source) === best),
      ...loose.sort((a, b) => scoreOf(b) - scoreOf(a)).slice(0, ENOUGH_FILES / 2),
    ]
      .flatMap((source) => project.containersIn(source))
      .flatMap((container) => this.runners.filesThatRun(container))
      .map((file) => ({ file, reason }));
  }
}
