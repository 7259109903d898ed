import { foldCase, type Bytes } from '../bytes.js';
import { cached, groupBy } from '../multimap.js';
import { isIdentifier } from '../php/names.js';
import { MOST_WITHOUT_INDEX } from '../small-lists.js';
import type { Container, Endpoint } from './container.js';
import { fieldsOf, isUnreadOwnClass, type Hierarchy } from './hierarchy.js';
import { PestNames } from './pest-names.js';
import type { Source } from './source.js';

export type Doubt = 'ambiguous' | 'computed-names' | 'unseen-ancestor' | 'magic' | 'unlinkable';

export type MemberLookup =
  | { status: 'found'; endpoint: Endpoint }
  | { status: 'broken'; source: Source }
  | { status: 'doubt'; doubt: Doubt }
  | { status: 'gone' };

const ENUM_METHODS = new Set(['cases', 'from', 'tryfrom']);

/** Finds the method or test that a name stands for, or how sure it is that there is none. */
export class MemberIndex {
  private readonly byKey = new Map<Container, Map<string | undefined, Endpoint[]>>();
  private readonly tests = new Map<Container, PestNames<Endpoint>>();
  private readonly climbs = new Map<string, Map<Container, Container>>();

  constructor(private readonly hierarchy: Hierarchy) {}

  find(container: Container, member: string): MemberLookup {
    if (!container.declared) return only(this.named(container, member)) ?? this.findTest(container, member);
    const name = foldCase(member.endsWith('()') ? member.slice(0, -2) : member);
    return only(this.named(container, name)) ?? this.findInherited(container, name);
  }

  /** Its own methods or tests with this `key`. */
  named(container: Container, key: string): Endpoint[] {
    const { endpoints } = container;
    if (endpoints.length <= MOST_WITHOUT_INDEX) return endpoints.filter((endpoint) => endpoint.key === key);
    return cached(this.byKey, container, () => groupBy(endpoints, (endpoint) => endpoint.key)).get(key) ?? [];
  }

  testNames(pestFile: Container): PestNames<Endpoint> {
    return cached(
      this.tests,
      pestFile,
      () => new PestNames(pestFile.endpoints, pestFile.source.outline.tests),
    );
  }

  /** Whether it may have methods that we cannot see. For a test class, those are helpers and not tests. */
  mayHaveUnseenMethods(container: Container): boolean {
    const { gaps, forwardsCalls } = this.hierarchy.inheritanceOf(container);
    return forwardsCalls || gaps.some(({ isInterface }) => !isInterface);
  }

  /** Whether the project itself may declare it: in a `@method` tag, or in a parent or trait that was not read. */
  mayDeclareOutOfSight(container: Container, member: Bytes): boolean {
    const { gaps } = this.hierarchy.inheritanceOf(container);
    return gaps.some(isUnreadOwnClass) || this.isDocumented(container, foldCase(member));
  }

  /** Whether the name may be that of a constant, an enum case or a property. */
  mayBeField(container: Container, member: string): boolean {
    return this.hierarchy
      .ownersOf(container, foldCase(member))
      .some((owner) => fieldsOf(owner).includes(member));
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

  private findInherited(container: Container, name: string): MemberLookup {
    const { hierarchy } = this;
    const { declared, source } = container;
    if (hierarchy.knowsName(container, name)) {
      const inParent = only(this.ownMethods(this.skipPlainParents(container, name), name));
      const endpoint = inParent ? undefined : this.declarationIn(hierarchy.ownersOf(container, name), name);
      if (inParent) return inParent;
      if (endpoint) return { status: 'found', endpoint };
    }

    const { gaps, forwardsCalls } = hierarchy.inheritanceOf(container);
    for (const { isInterface, lookup, mayDeclareTests } of gaps) {
      // A concrete class has to declare what its interfaces ask for.
      if (isInterface && !declared?.isAbstract) continue;
      if (lookup.status === 'broken') return lookup;
      if (source.side === 'production' || mayDeclareTests)
        return { status: 'doubt', doubt: 'unseen-ancestor' };
    }
    const isMagic =
      (declared?.keyword === 'enum' && ENUM_METHODS.has(name)) ||
      this.isDocumented(container, name) ||
      (source.side === 'production' && forwardsCalls);
    return isMagic ? { status: 'doubt', doubt: 'magic' } : { status: 'gone' };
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
      container = this.hierarchy.plainParentOf(container) ?? container;
    }
    const top = reached.get(container) ?? container;
    for (const each of passed) reached.set(each, top);
    return top;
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
      const traits = this.hierarchy.lineagesOf(
        rule.trait ? [rule.trait] : (container.declared?.traits ?? []),
      );
      const [aliased] = traits.flatMap((trait) => this.ownMethods(trait, foldCase(rule.method)));
      if (aliased) return aliased;
    }
    return abstract;
  }

  private isDocumented(container: Container, name: string): boolean {
    return this.hierarchy
      .ownersOf(container, name)
      .some((owner) => this.hierarchy.documentedMethodsOf(owner).has(name));
  }

  private ownMethods(container: Container, foldedName: string): Endpoint[] {
    return container.declared ? this.named(container, foldedName) : [];
  }
}

function only(endpoints: Endpoint[]): MemberLookup | undefined {
  const endpoint = endpoints[0];
  if (endpoints.length > 1) return { status: 'doubt', doubt: 'ambiguous' };
  return endpoint && { status: 'found', endpoint };
}
