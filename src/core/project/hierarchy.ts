import { foldCase, type Bytes } from '../bytes.js';
import { append, cached, groupBy } from '../multimap.js';
import { signatureOf } from '../php/declarations.js';
import { shortName } from '../php/names.js';
import type { ClassIndex, ClassLookup } from './class-index.js';
import { tagsOn, type Container } from './container.js';
import { longestPrefix } from './layout.js';
import type { PestBindings } from './pest-bindings.js';

// What classes inherit. A hierarchy may be thousands deep, so each class is summed up once, from its parents'.

/** A parent, trait or interface that could not be read. */
export interface Gap {
  isInterface: boolean;
  lookup: ClassLookup;
  /** False for a framework's base class, and for a class that is provably gone. */
  mayDeclareTests: boolean;
}

export interface Inheritance {
  /** One of each kind. */
  gaps: Gap[];
  /** It has `__call`, `__callStatic` or a `@mixin`. */
  forwardsCalls: boolean;
}

interface Bases {
  /** Its traits, then its parent. */
  classes: Container[];
  interfaces: Container[];
  gaps: Gap[];
}

export class Hierarchy {
  private readonly bases = new Map<Container, Bases>();
  private readonly inheritances = new Map<Container, Inheritance>();
  private readonly documented = new Map<Container, Set<Bytes>>();
  private readonly positions = new Map<Container, Map<Container, number>>();
  /** By a member's name in lower case, the classes that have it, of those that are summed up. */
  private readonly owners = new Map<Bytes, Container[]>();

  constructor(
    private readonly classes: ClassIndex,
    readonly bindings: PestBindings,
    /** In lower case, how the names of the base classes begin that are known to declare no tests. */
    private readonly testBases: Bytes[],
  ) {}

  /** The class, then its traits and parents in the order in which PHP looks, then its interfaces. */
  lineageOf(start: Container, most = Infinity): Container[] {
    const lineage = new Set<Container>();
    const [pending, pendingInterfaces] = [[start], [] as Container[]];
    for (let container = pending.pop(); container; container = pending.pop() ?? pendingInterfaces.pop()) {
      if (lineage.has(container)) continue;
      if (lineage.add(container).size >= most) break;
      const { classes, interfaces } = this.basesOf(container);
      pending.push(...classes.toReversed());
      pendingInterfaces.push(...interfaces);
    }
    return [...lineage];
  }

  lineagesOf(classNames: Bytes[]): Container[] {
    return classNames.flatMap((name) => {
      const lookup = this.classes.find(name);
      return lookup.status === 'found' ? lookup.containers.flatMap((found) => this.lineageOf(found)) : [];
    });
  }

  descendsFrom(container: Container, ancestor: Container): boolean {
    return container === ancestor || this.positionsIn(container).has(ancestor);
  }

  /** Those of its lineage that have a method, field or tag of this name, in order. */
  ownersOf(container: Container, foldedName: Bytes): Container[] {
    this.inheritanceOf(container);
    const owners = this.owners.get(foldedName);
    if (!owners) return [];
    const positions = this.positionsIn(container);
    if (positions.size <= owners.length) return [...positions.keys()];
    const positionOf = (owner: Container) => positions.get(owner) ?? -1;
    return owners.filter((owner) => positionOf(owner) >= 0).sort((a, b) => positionOf(a) - positionOf(b));
  }

  /** The parent of a class that has no trait, unless its lineage is listed already and so is quicker to search. */
  plainParentOf(container: Container): Container | undefined {
    if (this.positions.has(container) || container.declared?.traits.length !== 0) return undefined;
    const { classes } = this.basesOf(container);
    return classes.length === 1 ? classes[0] : undefined;
  }

  /** Whether any class that is summed up has a member of this name. */
  knowsName(container: Container, foldedName: Bytes): boolean {
    this.inheritanceOf(container);
    return this.owners.has(foldedName);
  }

  /** Every word of its `@method` tags, in lower case. One of each tag's is the method's name. */
  documentedMethodsOf(container: Container): Set<Bytes> {
    return cached(this.documented, container, () => {
      const tags = tagsOn(container).filter(({ name }) => name.endsWith('method'));
      return new Set(tags.flatMap(({ text }) => foldCase(text).split(/[^\w\x80-\xff]+/)));
    });
  }

  inheritanceOf(start: Container): Inheritance {
    const known = this.inheritances.get(start);
    if (known) return known;
    // Parents first, on a list of our own: the call stack is too small.
    const entered = new Set<Container>();
    const pending = [start];
    for (let container = pending.at(-1); container; container = pending.at(-1)) {
      if (this.inheritances.has(container)) pending.pop();
      else if (entered.has(container)) this.inheritances.set(container, this.sumUp(container));
      else {
        const { classes, interfaces } = this.basesOf(container);
        entered.add(container);
        pending.push(...[...classes, ...interfaces].filter((base) => !entered.has(base)));
      }
    }
    return this.inheritances.get(start) ?? { gaps: [], forwardsCalls: false };
  }

  private sumUp(container: Container): Inheritance {
    const { classes, interfaces, gaps } = this.basesOf(container);
    const { declared, endpoints } = container;
    const methods = declared ? endpoints.map(({ key = '' }) => key) : [];
    const others = [
      ...(declared?.traitRules.map(({ name }) => name) ?? []),
      ...fieldsOf(container),
      ...this.documentedMethodsOf(container),
    ];
    for (const name of new Set([...methods, ...others.map(foldCase)])) append(this.owners, name, container);

    const inherited = [...classes, ...interfaces].flatMap((base) => this.inheritances.get(base) ?? []);
    const byKind = groupBy([...gaps, ...inherited.flatMap((each) => each.gaps)], kindOfGap);
    return {
      gaps: [...byKind.values()].flatMap((same) => same.slice(0, 1)),
      forwardsCalls:
        methods.some((name) => name === '__call' || name === '__callstatic') ||
        tagsOn(container).some(({ name }) => name === 'mixin') ||
        inherited.some(({ forwardsCalls }) => forwardsCalls),
    };
  }

  private positionsIn(start: Container): Map<Container, number> {
    return cached(
      this.positions,
      start,
      () => new Map(this.lineageOf(start).map((each, index) => [each, index])),
    );
  }

  private basesOf(container: Container): Bases {
    return cached(this.bases, container, ({ declared, source }) => {
      const gaps: Gap[] = [];
      const resolve = (name: Bytes, isInterface: boolean): Container[] => {
        const lookup = this.classes.find(name);
        if (lookup.status !== 'found') {
          gaps.push({ isInterface, lookup, mayDeclareTests: this.mayDeclareTests(name, lookup) });
          return [];
        }
        const found = lookup.containers.filter((base) => base.declared);
        const beside = found.filter((base) => base.source === source);
        return beside.length > 0 ? beside : found;
      };
      const names = declared
        ? declared.traits.concat(declared.parent ?? [])
        : this.bindings.classesOf(source);
      return {
        classes: names.flatMap((name) => resolve(name, false)),
        interfaces: (declared?.interfaces ?? []).flatMap((name) => resolve(name, true)),
        gaps,
      };
    });
  }

  /** A parent that is provably gone has taken its tests with it, unless it only moved. */
  private mayDeclareTests(name: Bytes, lookup: ClassLookup): boolean {
    return lookup.status === 'unseen'
      ? lookup.isOwn || longestPrefix(name, this.testBases) === 0
      : this.classes.withShortName(shortName(name)).length > 0;
  }
}

export const isUnreadOwnClass = ({ lookup }: Gap): boolean => lookup.status === 'unseen' && lookup.isOwn;

const kindOfGap = (gap: Gap): string =>
  [gap.isInterface, gap.lookup.status, gap.mayDeclareTests, isUnreadOwnClass(gap)].join();

/** Its constants, enum cases and properties, those of its constructor and of `@property` tags included. */
export function fieldsOf(container: Container): Bytes[] {
  const { declared, source } = container;
  const constructor = declared?.methods.find(({ name }) => foldCase(name) === '__construct');
  const parameters = constructor ? signatureOf(source.peek(), constructor).parameters : [];
  return [
    ...(declared?.keyword === 'enum' ? ['name', 'value'] : []),
    ...[...(declared?.fields ?? []), ...parameters.filter(({ isPromoted }) => isPromoted)].map(
      ({ name }) => name,
    ),
    ...tagsOn(container).flatMap(
      ({ name, text }) => (name.includes('property') && /\$([\w\x80-\xff]+)/.exec(text)?.[1]) || [],
    ),
  ];
}
