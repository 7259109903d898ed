import { type Bytes, foldCase } from '../bytes.js';
import { cached, groupBy } from '../multimap.js';
import { isIdentifier, shortName } from '../php/names.js';
import type { ClassIndex, ClassLookup } from './class-index.js';
import type { Container, Endpoint } from './container.js';
import { declaresNoTests } from './framework-bases.js';
import type { PestBindings } from './pest-bindings.js';
import { PestNames } from './pest-names.js';
import type { Source } from './source.js';

export type Doubt = 'ambiguous' | 'computed-names' | 'unseen-ancestor' | 'magic' | 'unlinkable';

export type MemberLookup =
  | { status: 'found'; endpoint: Endpoint }
  | { status: 'broken'; source: Source }
  | { status: 'doubt'; doubt: Doubt }
  | { status: 'gone' };

interface Lineage {
  /** The class, then its traits and parents in the order in which PHP looks, then interfaces. */
  containers: Container[];
  /** Ancestors that could not be read. */
  gaps: { name: string; isInterface: boolean; lookup: ClassLookup }[];
}

const ENUM_METHODS = new Set(['cases', 'from', 'tryfrom']);
const DOCUMENTED_METHOD = /@(?:\w+-)?method[ \t].{0,1000}/g;
const DOCUMENTED_PROPERTY = /@(?:\w+-)?property[\w-]*[ \t][^$]{0,1000}\$([\w\x80-\xff]+)/g;

/** Finds the method or test that a name stands for, or how sure it is that there is none. */
export class MemberIndex {
  private readonly methods = new Map<Container, Map<string, Endpoint[]>>();
  private readonly tests = new Map<Container, PestNames<Endpoint>>();
  private readonly climbs = new Map<string, Map<Container, Container>>();
  private readonly lineages = new Map<Container, Lineage>();

  constructor(
    private readonly classes: ClassIndex,
    private readonly bindings: PestBindings,
  ) {}

  find(container: Container, member: string): MemberLookup {
    if (!container.declared) return this.findTest(container, member);
    const name = foldCase(member.endsWith('()') ? member.slice(0, -2) : member);
    return (
      only(this.ownMethods(container, name)) ??
      only(this.ownMethods(this.skipPlainParents(container, name), name)) ??
      this.findInherited(container, name)
    );
  }

  testNames(pestFile: Container): PestNames<Endpoint> {
    return cached(
      this.tests,
      pestFile,
      () => new PestNames(pestFile.endpoints, pestFile.source.outline.tests),
    );
  }

  /** The class, then its traits, parents and interfaces, as far as they can be read. */
  lineageOf(container: Container): Container[] {
    return this.lineage(container).containers;
  }

  /** Whether `holder` is `ancestor`, or inherits from it. */
  descendsFrom(container: Container, ancestor: Container): boolean {
    return container === ancestor || this.lineage(container).containers.includes(ancestor);
  }

  /** Whether it may answer to methods that we cannot see. For a test class, those are helpers and not tests. */
  mayHaveUnseenMethods(container: Container): boolean {
    const { containers, gaps } = this.lineage(container);
    return (
      gaps.some(({ isInterface }) => !isInterface) ||
      containers.some((ancestor) => this.forwardsCalls(ancestor))
    );
  }

  /** Whether the project itself may declare it: in a `@method` tag, or in a parent or trait that was not read. */
  mayDeclareOutOfSight(container: Container, member: Bytes): boolean {
    const { containers, gaps } = this.lineage(container);
    return (
      gaps.some(({ lookup }) => lookup.status === 'unseen' && lookup.isOwn) ||
      containers.some((ancestor) => documentsMethod(ancestor, foldCase(member)))
    );
  }

  /** Whether the name may be that of a constant, an enum case or a property. */
  mayBeField(container: Container, member: string): boolean {
    return this.lineage(container).containers.some(
      (ancestor) =>
        ancestor.declared?.fields.includes(member) === true ||
        Array.from(docOf(ancestor).matchAll(DOCUMENTED_PROPERTY), ([, name]) => name).includes(member),
    );
  }

  private findTest(pestFile: Container, name: string): MemberLookup {
    const names = this.testNames(pestFile);
    const { hasUnknownTests, unlinkableTests } = pestFile.source.outline;
    const exact = only(names.exact(name));
    if (exact) return exact;
    // A loose match could take a link away from the test that it names exactly.
    if (unlinkableTests.some((other) => name.endsWith(other)))
      return { status: 'doubt', doubt: 'unlinkable' };
    if (hasUnknownTests) return { status: 'doubt', doubt: 'computed-names' };
    const inherited = isIdentifier(name) ? this.findInherited(pestFile, foldCase(name)) : undefined;
    if (inherited?.status === 'found') return inherited;
    return only(names.loose(name)) ?? inherited ?? { status: 'gone' };
  }

  /** Climbs past classes that only extend another, and remembers where to, so that a long line is climbed once. */
  private skipPlainParents(start: Container, name: string): Container {
    const reached = cached(this.climbs, name, () => new Map<Container, Container>());
    const passed = new Set<Container>();
    let container = start;
    while (
      !passed.has(container) &&
      !reached.has(container) &&
      this.ownMethods(container, name).length === 0
    ) {
      passed.add(container);
      const { parent, traits } = container.declared ?? {};
      const lookup = parent && traits?.length === 0 ? this.classes.find(parent) : undefined;
      if (lookup?.status === 'found' && lookup.containers.length === 1)
        container = lookup.containers[0] ?? container;
    }
    const top = reached.get(container) ?? container;
    for (const each of passed) reached.set(each, top);
    return top.declared ? top : start;
  }

  private findInherited(container: Container, name: string): MemberLookup {
    const { declared } = container;
    const { containers, gaps } = this.lineage(container);
    const inherited = this.declarationIn(containers, name);
    if (inherited) return { status: 'found', endpoint: inherited };

    for (const { name: ancestor, isInterface, lookup } of gaps) {
      // A concrete class has to declare what its interfaces ask for.
      if (isInterface && !declared?.isAbstract) continue;
      if (lookup.status === 'broken') return lookup;
      // A test's parent that is provably gone has taken its tests with it, unless it only moved.
      const mayDeclareIt =
        container.source.side === 'production' ||
        (lookup.status === 'unseen'
          ? lookup.isOwn || !declaresNoTests(ancestor)
          : this.classes.withShortName(shortName(ancestor)).length > 0);
      if (mayDeclareIt) return { status: 'doubt', doubt: 'unseen-ancestor' };
    }
    const isMagic =
      (declared?.keyword === 'enum' && ENUM_METHODS.has(name)) ||
      containers.some((ancestor) => documentsMethod(ancestor, name)) ||
      (container.source.side === 'production' && containers.some((ancestor) => this.forwardsCalls(ancestor)));
    return isMagic ? { status: 'doubt', doubt: 'magic' } : { status: 'gone' };
  }

  private declarationIn(containers: Container[], name: string): Endpoint | undefined {
    let abstract: Endpoint | undefined;
    for (const container of containers) {
      const [own] = this.ownMethods(container, name);
      // A trait's abstract method only asks for one, which a parent may have.
      if (own && (own.node.body || container.declared?.keyword !== 'trait')) return own;
      abstract ??= own;
      const rule = container.declared?.traitRules.find((candidate) => foldCase(candidate.name) === name);
      if (!rule) continue;
      const traits = (rule.trait ? [rule.trait] : (container.declared?.traits ?? [])).flatMap((trait) => {
        const lookup = this.classes.find(trait);
        return lookup.status === 'found'
          ? lookup.containers.flatMap((found) => this.lineage(found).containers)
          : [];
      });
      const [aliased] = traits.flatMap((trait) => this.ownMethods(trait, foldCase(rule.method)));
      if (aliased) return aliased;
    }
    return abstract;
  }

  private forwardsCalls(container: Container): boolean {
    const hasCall =
      this.ownMethods(container, '__call').length + this.ownMethods(container, '__callstatic').length > 0;
    return hasCall || docOf(container).includes('@mixin');
  }

  private ownMethods(container: Container, foldedName: string): Endpoint[] {
    return (container.declared && cached(this.methods, container, methodsByName).get(foldedName)) ?? [];
  }

  private lineage(start: Container): Lineage {
    return cached(this.lineages, start, () => {
      const seen = new Set<Container>();
      const gaps: Lineage['gaps'] = [];
      const pending = [start];
      const interfaces: Container[] = [];
      const resolve = (name: string, isInterface: boolean, from: Container): Container[] => {
        const lookup = this.classes.find(name);
        if (lookup.status !== 'found') gaps.push({ name, isInterface, lookup });
        const found = lookup.status === 'found' ? lookup.containers.filter(({ declared }) => declared) : [];
        const beside = found.filter(({ source }) => source === from.source);
        return beside.length > 0 ? beside : found;
      };
      for (let container = pending.pop(); container; container = pending.pop() ?? interfaces.pop()) {
        const { declared } = container;
        if (seen.has(container)) continue;
        const from = container;
        seen.add(from);
        const next = declared
          ? [...declared.traits, ...(declared.parent ? [declared.parent] : [])]
          : this.bindings.classesOf(from.source);
        pending.push(...next.flatMap((name) => resolve(name, false, from)).reverse());
        interfaces.push(...(declared?.interfaces ?? []).flatMap((name) => resolve(name, true, from)));
      }
      return { containers: [...seen], gaps };
    });
  }
}

const methodsByName = ({ endpoints }: Container): Map<string, Endpoint[]> =>
  groupBy(endpoints, ({ name }) => foldCase(name ?? ''));

function only(endpoints: Endpoint[]): MemberLookup | undefined {
  const endpoint = endpoints[0];
  if (endpoints.length > 1) return { status: 'doubt', doubt: 'ambiguous' };
  return endpoint && { status: 'found', endpoint };
}

function docOf({ source, declared }: Container): string {
  return declared?.doc ? source.text.slice(declared.doc.start, declared.doc.end) : '';
}

function documentsMethod(container: Container, foldedName: string): boolean {
  const tags = docOf(container).match(DOCUMENTED_METHOD) ?? [];
  return tags.some((tag) =>
    foldCase(tag)
      .split(/[^\w\x80-\xff]+/)
      .includes(foldedName),
  );
}
