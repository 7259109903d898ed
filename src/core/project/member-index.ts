import { fold } from '../php/bytes.js';
import { isIdentifier, shortName } from '../php/names.js';
import type { ClassIndex, ClassLookup } from './class-index.js';
import { declaresNoTests } from './framework-bases.js';
import type { End, Holder } from './holder.js';
import { cached, groupBy } from './multimap.js';
import type { PestBindings } from './pest-bindings.js';
import { PestNames } from './pest-names.js';
import type { Source } from './source.js';

export type Doubt = 'ambiguous' | 'computed-names' | 'unseen-ancestor' | 'magic' | 'unlinkable';

export type MemberLookup =
  | { status: 'found'; end: End }
  | { status: 'broken'; source: Source }
  | { status: 'doubt'; doubt: Doubt }
  | { status: 'gone' };

interface Lineage {
  /** The class, then its traits and parents in the order in which PHP looks, then interfaces. */
  holders: Holder[];
  /** Ancestors that could not be read. */
  gaps: { name: string; isInterface: boolean; lookup: ClassLookup }[];
}

const ENUM_METHODS = new Set(['cases', 'from', 'tryfrom']);
const DOCUMENTED_METHOD = /@(?:\w+-)?method[ \t].{0,1000}/g;
const DOCUMENTED_PROPERTY = /@(?:\w+-)?property[\w-]*[ \t][^$]{0,1000}\$([\w\x80-\xff]+)/g;

/** Finds the method or test that a name stands for, or how sure it is that there is none. */
export class MemberIndex {
  private readonly methods = new Map<Holder, Map<string, End[]>>();
  private readonly tests = new Map<Holder, PestNames<End>>();
  private readonly climbs = new Map<string, Map<Holder, Holder>>();
  private readonly lineages = new Map<Holder, Lineage>();

  constructor(
    private readonly classes: ClassIndex,
    private readonly bindings: PestBindings,
  ) {}

  find(holder: Holder, member: string): MemberLookup {
    if (!holder.declared) return this.findTest(holder, member);
    const name = fold(member.endsWith('()') ? member.slice(0, -2) : member);
    return (
      only(this.ownMethods(holder, name)) ??
      only(this.ownMethods(this.skipPlainParents(holder, name), name)) ??
      this.findInherited(holder, name)
    );
  }

  testNames(suite: Holder): PestNames<End> {
    return cached(this.tests, suite, () => new PestNames(suite.ends, suite.source.outline.tests));
  }

  /** The class, then its traits, parents and interfaces, as far as they can be read. */
  lineageOf(holder: Holder): Holder[] {
    return this.lineage(holder).holders;
  }

  /** Whether `holder` is `ancestor`, or inherits from it. */
  descendsFrom(holder: Holder, ancestor: Holder): boolean {
    return holder === ancestor || this.lineage(holder).holders.includes(ancestor);
  }

  /** Whether it may answer to methods that we cannot see. For a test class, those are helpers and not tests. */
  isOpenEnded(holder: Holder): boolean {
    const { holders, gaps } = this.lineage(holder);
    return (
      gaps.some(({ isInterface }) => !isInterface) || holders.some((ancestor) => this.forwardsCalls(ancestor))
    );
  }

  /** Whether the name may be that of a constant, an enum case or a property. */
  mayBeField(holder: Holder, member: string): boolean {
    return this.lineage(holder).holders.some(
      (ancestor) =>
        ancestor.declared?.fields.includes(member) === true ||
        Array.from(docOf(ancestor).matchAll(DOCUMENTED_PROPERTY), ([, name]) => name).includes(member),
    );
  }

  private findTest(suite: Holder, name: string): MemberLookup {
    const names = this.testNames(suite);
    const { hasUnknownTests, unlinkableTests } = suite.source.outline;
    const exact = only(names.exact(name));
    if (exact) return exact;
    // A loose match could take a link away from the test that it names exactly.
    if (unlinkableTests.some((other) => name.endsWith(other)))
      return { status: 'doubt', doubt: 'unlinkable' };
    if (hasUnknownTests) return { status: 'doubt', doubt: 'computed-names' };
    const inherited = isIdentifier(name) ? this.findInherited(suite, fold(name)) : undefined;
    if (inherited?.status === 'found') return inherited;
    return only(names.loose(name)) ?? inherited ?? { status: 'gone' };
  }

  /** Climbs past classes that only extend another, and remembers where to, so that a long line is climbed once. */
  private skipPlainParents(start: Holder, name: string): Holder {
    const reached = cached(this.climbs, name, () => new Map<Holder, Holder>());
    const passed = new Set<Holder>();
    let holder = start;
    while (!passed.has(holder) && !reached.has(holder) && this.ownMethods(holder, name).length === 0) {
      passed.add(holder);
      const { parent, traits } = holder.declared ?? {};
      const lookup = parent && traits?.length === 0 ? this.classes.find(parent) : undefined;
      if (lookup?.status === 'found' && lookup.holders.length === 1) holder = lookup.holders[0] ?? holder;
    }
    const top = reached.get(holder) ?? holder;
    for (const each of passed) reached.set(each, top);
    return top.declared ? top : start;
  }

  private findInherited(holder: Holder, name: string): MemberLookup {
    const { declared } = holder;
    const { holders, gaps } = this.lineage(holder);
    const inherited = this.declarationIn(holders, name);
    if (inherited) return { status: 'found', end: inherited };

    for (const { name: ancestor, isInterface, lookup } of gaps) {
      // A concrete class has to declare what its interfaces ask for.
      if (isInterface && !declared?.isAbstract) continue;
      if (lookup.status === 'broken') return lookup;
      // A test's parent that is provably gone has taken its tests with it, unless it only moved.
      const mayDeclareIt =
        holder.source.side === 'production' ||
        (lookup.status === 'unseen'
          ? lookup.isOwn || !declaresNoTests(ancestor)
          : this.classes.withShortName(shortName(ancestor)).length > 0);
      if (mayDeclareIt) return { status: 'doubt', doubt: 'unseen-ancestor' };
    }
    const isMagic =
      (declared?.keyword === 'enum' && ENUM_METHODS.has(name)) ||
      holders.some((ancestor) => documentsMethod(ancestor, name)) ||
      (holder.source.side === 'production' && holders.some((ancestor) => this.forwardsCalls(ancestor)));
    return isMagic ? { status: 'doubt', doubt: 'magic' } : { status: 'gone' };
  }

  private declarationIn(holders: Holder[], name: string): End | undefined {
    let abstract: End | undefined;
    for (const holder of holders) {
      const [own] = this.ownMethods(holder, name);
      // A trait's abstract method only asks for one, which a parent may have.
      if (own && (own.node.body || holder.declared?.keyword !== 'trait')) return own;
      abstract ??= own;
      const rule = holder.declared?.traitRules.find((candidate) => fold(candidate.name) === name);
      if (!rule) continue;
      const traits = (rule.trait ? [rule.trait] : (holder.declared?.traits ?? [])).flatMap((trait) => {
        const lookup = this.classes.find(trait);
        return lookup.status === 'found'
          ? lookup.holders.flatMap((found) => this.lineage(found).holders)
          : [];
      });
      const [aliased] = traits.flatMap((trait) => this.ownMethods(trait, fold(rule.method)));
      if (aliased) return aliased;
    }
    return abstract;
  }

  private forwardsCalls(holder: Holder): boolean {
    const hasCall =
      this.ownMethods(holder, '__call').length + this.ownMethods(holder, '__callstatic').length > 0;
    return hasCall || docOf(holder).includes('@mixin');
  }

  private ownMethods(holder: Holder, foldedName: string): End[] {
    return (holder.declared && cached(this.methods, holder, methodsByName).get(foldedName)) ?? [];
  }

  private lineage(start: Holder): Lineage {
    return cached(this.lineages, start, () => {
      const seen = new Set<Holder>();
      const gaps: Lineage['gaps'] = [];
      const pending = [start];
      const interfaces: Holder[] = [];
      const resolve = (name: string, isInterface: boolean, from: Holder): Holder[] => {
        const lookup = this.classes.find(name);
        if (lookup.status !== 'found') gaps.push({ name, isInterface, lookup });
        const found = lookup.status === 'found' ? lookup.holders.filter(({ declared }) => declared) : [];
        const beside = found.filter(({ source }) => source === from.source);
        return beside.length > 0 ? beside : found;
      };
      for (let holder = pending.pop(); holder; holder = pending.pop() ?? interfaces.pop()) {
        const { declared } = holder;
        if (seen.has(holder)) continue;
        const from = holder;
        seen.add(from);
        const next = declared
          ? [...declared.traits, ...(declared.parent ? [declared.parent] : [])]
          : this.bindings.classesOf(from.source);
        pending.push(...next.flatMap((name) => resolve(name, false, from)).reverse());
        interfaces.push(...(declared?.interfaces ?? []).flatMap((name) => resolve(name, true, from)));
      }
      return { holders: [...seen], gaps };
    });
  }
}

const methodsByName = ({ ends }: Holder): Map<string, End[]> => groupBy(ends, ({ name }) => fold(name ?? ''));

function only(ends: End[]): MemberLookup | undefined {
  const end = ends[0];
  if (ends.length > 1) return { status: 'doubt', doubt: 'ambiguous' };
  return end && { status: 'found', end };
}

function docOf({ source, declared }: Holder): string {
  return declared?.doc ? source.text.slice(declared.doc.start, declared.doc.end) : '';
}

function documentsMethod(holder: Holder, foldedName: string): boolean {
  const tags = docOf(holder).match(DOCUMENTED_METHOD) ?? [];
  return tags.some((tag) =>
    fold(tag)
      .split(/[^\w\x80-\xff]+/)
      .includes(foldedName),
  );
}
