// Finds the code that uses a part. A search of the text comes first, so that only the bodies that can matter are parsed.
import { type Bytes, foldCase } from '../bytes.js';
import type { Entry, Trace } from '../calls/trace.js';
import type { Traces } from '../calls/traces.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import { cached } from '../multimap.js';
import { shortName } from '../php/names.js';
import { isWordByte } from '../php/skip.js';
import { countShared } from '../php/tokens.js';
import type { Source } from '../project/source.js';
import { isRunnableTest } from '../project/test-methods.js';
import { wordsOf } from '../words.js';
import { type Part, partsOf } from './parts.js';

export interface Use {
  user: Part;
  /** False for a call on an interface, a parent or an object of unknown class, which may run other code. */
  isCertain: boolean;
}

// A name such as `get` is everywhere. The files that are likeliest to mean ours are read first, and the rest not at all.
const MOST_FILES = 40;
const MOST_BODIES = 60;
const MOST_GUESSES = 3;
const MOST_TESTS_A_FILE = 6;
const IN_REQUEST = /['"/>]$/;
const CALLS_OR_NAMES = /(?:->|::|['"]|@dataProvider[ \t]|@depends[ \t])$/;

export class Users {
  private readonly known = new Map<Part, Use[]>();
  private readonly traced = new Map<Part, Trace | null>();
  private readonly filesByWord = new Map<Bytes, Set<Source>>();
  private readonly pathWords = new Map<Source, Set<string>>();

  constructor(private readonly traces: Traces) {}

  of(part: Part): Use[] {
    return cached(this.known, part, () =>
      part.kind === 'method' ? this.callersOf(part) : this.namersOf(part),
    );
  }

  /**
   * The tests, one of each file, that have one of the words and an entry that `fits`. Reading a test is slow, so
   * only those with the most `hints` are read: the other words of the URL, and the verb.
   */
  entering(
    target: Part['container'],
    words: Bytes[],
    fits: (entry: Entry) => boolean,
    hints: Bytes[] = [],
  ): { user: Part; entry: Entry }[] {
    const likeliest = <Item>(items: Item[], read: (item: Item) => Bytes, least: number): Item[] => {
      const scores = items.map(
        (item) => hints.filter((hint) => hasWord(read(item), hint, IN_REQUEST)).length,
      );
      const best = scores.reduce((most, score) => Math.max(most, score), 0);
      return [...items.filter((_, index) => scores[index] === best), ...items.slice(0, least)];
    };
    const sources = this.nearestFiles(target, words, (source) => source.side === 'test', Infinity);
    return [...new Set(likeliest(sources, ({ text }) => text, MOST_GUESSES))]
      .slice(0, MOST_FILES)
      .flatMap((source) => {
        const all = partsOf(this.traces.code.project, source).filter(({ body }) => body);
        const mentioning = all.filter((part) => words.some((word) => hasWord(textOf(part), word)));
        // The URL may be in a constant or a helper.
        for (const user of new Set([
          ...likeliest(mentioning, textOf, 1).slice(0, MOST_TESTS_A_FILE),
          ...all.slice(0, MOST_GUESSES),
        ])) {
          const entry = this.traceOf(user)?.entries.find(fits);
          if (entry) return { user, entry };
        }
        return [];
      });
  }

  private callersOf(method: Part): Use[] {
    const { code } = this.traces;
    const { endpoint, container, name } = method;
    if (!endpoint || !container || (name.startsWith('__') && method.source.side === 'production')) return [];
    const names = [name, ...FRAMEWORKS.flatMap(({ otherNamesOf }) => otherNamesOf?.(endpoint, code) ?? [])];
    const keys = names.map(foldCase);
    const ancestors = code.ancestorsOf(container);
    const isPrivate =
      endpoint.node.type === 'method' &&
      method.source.text.slice(endpoint.node.head, endpoint.node.at).includes('private');
    const isNamedIn = (text: Bytes) => names.some((each) => hasWord(text, each, CALLS_OR_NAMES));

    let bodiesLeft = limitFor(method, MOST_BODIES);
    const isOpen = (source: Source) =>
      isPrivate && container.declared?.keyword !== 'trait'
        ? source.path === method.source.path
        : method.source.side === 'production' || source.side === 'test';
    return this.nearestFiles(
      container,
      names,
      (source) => isOpen(source) && isNamedIn(source.text),
      limitFor(method, MOST_FILES),
    ).flatMap((source) => {
      const uses: Use[] = [];
      for (const user of partsOf(code.project, source)) {
        const text = user.body && user !== method ? textOf(user) : '';
        // One test is enough to list its file.
        const isListed =
          source.side === 'test' &&
          uses.some(
            ({ isCertain, user: other }) => isCertain && other.endpoint && isRunnableTest(other.endpoint),
          );
        if (isListed || !isNamedIn(text)) continue;
        const calls = (bodiesLeft-- > 0 ? this.traceOf(user)?.calls : undefined)?.filter((call) =>
          keys.includes(call.method),
        );
        const isCalled = calls?.some(({ className, method: called }) => {
          const receiver = code.classNamed(className, source);
          const declarer = code.methodOf(receiver, foldCase(name)) ?? code.methodOf(receiver, called);
          return (declarer?.container ?? receiver)?.name === container.name;
        });
        // With no call of that name, it is a callback or a data provider. In another class's test it is a mock's expectation.
        const mayCall =
          !calls ||
          (calls.length === 0 && source.side === 'production') ||
          calls.some(({ className }) => className === undefined || ancestors.includes(className));
        const isOwnCallback =
          !calls?.length && user.container && code.resolver.hierarchy.descendsFrom(user.container, container);
        // A test that names none of the classes calls a namesake.
        const isRelated = () =>
          [container.name, ...ancestors].some((each) => hasWord(source.text, shortName(each)));
        const isCertain = isCalled === true || isOwnCallback === true;
        if (isCertain || (mayCall && (source.side === 'production' || isRelated())))
          uses.push({ user, isCertain });
      }
      return uses;
    });
  }

  private namersOf(part: Part): Use[] {
    const { code } = this.traces;
    const { kind, name, container } = part;
    if (name === '' || kind === 'test') return [];
    const isRelated = (user: Part) =>
      !!container &&
      !!user.container &&
      code.resolver.hierarchy.lineageOf(user.container).some((each) => each.name === container.name);
    const names = (user: Part, tokens: Bytes[]) =>
      tokens.some((token, index) => {
        if (kind === 'class')
          return (
            token === `\\${container?.name ?? ''}` ||
            token.replaceAll('\\\\', '\\').includes(`${container?.name ?? ''}'`)
          );
        if (kind === 'dataset') return token.slice(1, -1) === name && user.kind !== 'dataset';
        if (kind === 'function') return shortName(token) === name && tokens[index + 1] === '(';
        const isMember =
          token === `$${name}`
            ? tokens[index - 1] === '::'
            : token === name && /^(?:->|\?->|::)$/.test(tokens[index - 1] ?? '');
        return isMember && (isRelated(user) || tokens[index - 2] === `\\${container?.name ?? ''}`);
      });
    const isOpen = (source: Source) => part.source.side === 'production' || source.side === 'test';
    const sources = this.nearestFiles(container, [name], isOpen, limitFor(part, MOST_FILES));
    return sources
      .flatMap((source) => partsOf(code.project, source))
      .filter(
        (user) =>
          user !== part && (kind !== 'class' || user.container !== container) && names(user, user.tokens()),
      )
      .map((user) => ({ user, isCertain: true }));
  }

  /** Of the files with one of the words, those that name the class come first, then those whose path is most like its own. */
  private nearestFiles(
    container: Part['container'],
    words: Bytes[],
    accepts: (source: Source) => boolean,
    most: number,
  ): Source[] {
    const having = [...new Set(words.flatMap((word) => [...this.filesWith(word)]))];
    const ownWords = new Set(wordsOf(container?.name ?? ''));
    return having
      .filter(accepts)
      .map((source) => ({
        source,
        names: this.filesWith(shortName(container?.name ?? '')).has(source),
        shared: countShared(
          ownWords,
          cached(this.pathWords, source, () => new Set(wordsOf(source.path as string))),
        ),
      }))
      .sort((a, b) => Number(b.names) - Number(a.names) || b.shared - a.shared)
      .slice(0, most)
      .map(({ source }) => source);
  }

  private filesWith(word: Bytes): Set<Source> {
    const { sources } = this.traces.code.project;
    return cached(this.filesByWord, word, () => new Set(sources.filter(({ text }) => hasWord(text, word))));
  }

  private traceOf(part: Part): Trace | null {
    return cached(this.traced, part, ({ body }) => (body && this.traces.of(body)) ?? null);
  }
}

/** Every test that uses a helper is listed, as it is for an edit of the test itself. */
const limitFor = ({ source }: Part, most: number): number => (source.side === 'test' ? Infinity : most);

const textOf = ({ source, span }: Part): Bytes => source.text.slice(span.start, span.end);

/** As a whole word, and with `before` just in front of it. */
function hasWord(text: Bytes, word: Bytes, before?: RegExp): boolean {
  for (let at = text.indexOf(word); at >= 0 && word !== ''; at = text.indexOf(word, at + 1)) {
    const isWhole = !isWordByte(text.charCodeAt(at - 1)) && !isWordByte(text.charCodeAt(at + word.length));
    if (isWhole && (!before || before.test(text.slice(Math.max(at - 14, 0), at)))) return true;
  }
  return false;
}
