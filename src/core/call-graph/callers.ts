// Which of the calls that have been read can run a method, and how surely.
import { type Bytes, foldCase } from '../bytes.js';
import { UNKNOWN } from '../calls/values.js';
import { cached } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
import { wordsOf } from '../words.js';
import { type Edge, type EdgeKind, edgeOf, joinEdges } from './edge.js';
import type { Lookups } from './lookups.js';
import { ANY_METHOD, type Uses } from './uses.js';

export class Callers {
  private readonly named = new Map<Container, boolean>();
  private readonly declarers = new Map<Bytes, Container[]>();

  constructor(
    private readonly graph: Lookups,
    private readonly uses: Uses,
  ) {}

  /** The classes whose objects have this very method. */
  holdersOf(method: Endpoint): Container[] {
    const { heirs, code } = this.graph;
    const hasIt = (heir: Container) =>
      code.methodOf(heir, method.key ?? '') === method || heir.declared?.traitRules.length;
    return heirs.of(method.container).filter((heir) => heir === method.container || hasIt(heir));
  }

  /** Its own name first, then those that a framework or a `use Trait { … as … }` gives it. */
  keysOf(method: Endpoint, holders: Container[]): Bytes[] {
    const { key = '' } = method;
    const keys = new Set([key]);
    for (const { otherNamesOf } of this.graph.frameworks)
      for (const name of otherNamesOf?.(method, this.graph.code) ?? []) keys.add(name);
    for (const { declared } of holders)
      for (const rule of declared?.traitRules ?? [])
        if (foldCase(rule.method) === key) keys.add(foldCase(rule.name));
    return [...keys];
  }

  of(method: Endpoint, holders: Container[], keys: Bytes[]): Edge[] {
    // With neither a class nor a part of the name, a call says nothing.
    const computed = withKinds(this.uses.callsOn('unknown', ANY_METHOD), ({ call }) =>
      call && call.how !== 'property' && call.method !== UNKNOWN && fits(call.method, method.key ?? '')
        ? 'namesake'
        : undefined,
    );
    return joinEdges([
      ...this.onKnownObjects(method, holders, keys),
      ...this.onOtherObjects(method, holders, keys),
      computed,
    ]);
  }

  private onKnownObjects(method: Endpoint, holders: Container[], keys: Bytes[]): Edge[][] {
    const { code } = this.graph;
    const { container, key = '' } = method;
    const receivers = new Set([container]);
    for (const holder of holders) for (const each of code.lineageOf(holder)) receivers.add(each);
    const lists: Edge[][] = [];
    for (const receiver of receivers) {
      const named = keys.map((each) => this.uses.callsOn(receiver, each));
      const computed = this.uses.callsOn(receiver, ANY_METHOD);
      if (computed.length === 0 && named.every(({ length }) => length === 0)) continue;
      // `parent::add()` runs the method even where each subclass has its own.
      const runsIt = code.methodOf(receiver, key) === method;
      const kindOf = ({ call }: Edge): EdgeKind | undefined => {
        if (runsIt) return call?.certainty === 'guess' || call?.how === 'callback' ? 'may call' : 'calls';
        if (call?.certainty === 'exact' || (key === '__construct' && call?.isOnThis)) return undefined;
        return this.mayStandFor(holders, receiver) ? 'may call' : 'namesake';
      };
      const kindOfComputed = (edge: Edge): EdgeKind | undefined => {
        const pattern = edge.call?.method ?? '';
        if (edge.call?.how === 'property' || !fits(pattern, key) || !kindOf(edge)) return undefined;
        return pattern === UNKNOWN ? 'namesake' : 'may call';
      };
      lists.push(...named.map((edges) => withKinds(edges, kindOf)), withKinds(computed, kindOfComputed));
    }
    return lists;
  }

  private onOtherObjects(method: Endpoint, holders: Container[], keys: Bytes[]): Edge[][] {
    const { container, key, node } = method;
    if (key === '__construct') return [];
    const { source, declared } = container;
    const modifiers = node.type === 'method' ? source.text.slice(node.head, node.at) : '';
    const isPrivate = declared?.keyword !== 'trait' && /\bprivate\b/i.test(modifiers);
    const isAncestor = (name = '') =>
      holders.some((holder) => this.graph.code.ancestorsOf(holder).includes(name));
    return keys.map((each) => {
      // A scope is called on a query, and no other class would answer to its name.
      const isForwarded = each !== key && !each.startsWith('$');
      const onParents = this.uses
        .callsOn('foreign', each)
        .filter(({ call }) => isForwarded || (call?.certainty !== 'exact' && isAncestor(call?.className)));
      const all = this.uses.callsOn('unknown', each).concat(onParents);
      const edges = isPrivate ? all.filter(({ from }) => from.source === source) : all;
      const kind =
        edges.length > 0 && (isForwarded || (each === key && this.hasUniqueName(method)))
          ? 'may call'
          : 'namesake';
      return withKinds(edges, () => kind);
    });
  }

  /** `getThumb` can mean nothing else if no unrelated class declares it. A single word may well be a dependency's. */
  private hasUniqueName({ name = '', key = '', container }: Endpoint): boolean {
    const { code, words, frameworks } = this.graph;
    if (
      wordsOf(name).length < 2 ||
      frameworks.some(({ inheritedMethods }) => inheritedMethods?.includes(key))
    )
      return false;
    const declares = ({ endpoints }: Container) => endpoints.some((each) => each.key === key);
    const roots = code.lineageOf(container).filter(declares);
    const declarers = cached(this.declarers, key, () =>
      words
        .filesWith(name)
        .filter((source) => source.side === 'production' && code.project.sourceAt(source.path))
        .flatMap((source) => code.project.containersIn(source).filter(declares)),
    );
    return declarers.every((other) => code.lineageOf(other).some((each) => roots.includes(each)));
  }

  /** Of the classes that could take the place of `type`, those that other code names do. If it names none, a container picks. */
  private mayStandFor(holders: Container[], type: Container): boolean {
    const { words, heirs } = this.graph;
    const isNamed = (container: Container) =>
      cached(
        this.named,
        container,
        ({ name, source, declared }) =>
          declared?.keyword === 'class' &&
          !declared.isAbstract &&
          words.filesWith(shortName(name)).some((other) => other !== source && other.side === source.side),
      );
    return (
      holders.some(isNamed) ||
      !heirs.of(type).some((heir) => heir.source.side === 'production' && isNamed(heir))
    );
  }
}

function withKinds(edges: Edge[], kindOf: (edge: Edge) => EdgeKind | undefined): Edge[] {
  const kept: Edge[] = [];
  for (const edge of edges) {
    const kind = kindOf(edge);
    if (kind) kept.push(kind === edge.kind ? edge : edgeOf(kind, edge.from, edge));
  }
  return kept;
}

function fits(pattern: Bytes, name: Bytes): boolean {
  const parts = pattern.split(UNKNOWN);
  return !name.startsWith('__') && name.startsWith(parts[0] ?? '') && name.endsWith(parts.at(-1) ?? '');
}
