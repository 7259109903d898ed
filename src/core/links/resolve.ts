import { type Bytes, foldCase } from '../bytes.js';
import { IDENTIFIER } from '../php/names.js';
import type { Target, TargetValue } from '../php/outline.js';
import { ClassIndex } from '../project/class-index.js';
import type { Container, Endpoint } from '../project/container.js';
import { Hierarchy } from '../project/hierarchy.js';
import { MemberIndex, type Doubt } from '../project/member-index.js';
import { PestBindings } from '../project/pest-bindings.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';

/** What a marker points at. `container` is the class that it names; `endpoint` may be declared in an ancestor. */
export type Resolution =
  | Found
  /** It exists where we write no links: in a dependency, an excluded file or the other side's trait. */
  | { status: 'outside'; container: Container }
  | { status: 'same-side'; container: Container }
  | { status: 'broken'; source: Source }
  | { status: 'unverified'; doubt: Doubt | 'unseen-class'; container?: Container }
  /** The class was never imported or is misspelt, and may mean any of these. It is an error, but pruning would lose a link. */
  | { status: 'unimported'; candidates: Container[] }
  | { status: 'gone'; container?: Container | undefined; isShownByHistory?: boolean };

interface Found {
  status: 'found';
  container: Container;
  /** Undefined for a link to the whole class. */
  endpoint: Endpoint | undefined;
  /** The marker names a class that is not there, and this is the one that it must mean. */
  isStale?: boolean;
}

/** What is known of a framework's classes where they are not installed. */
export interface KnownClasses {
  /**
   * How the names begin of its base classes and traits that declare no tests. Any other may be a shared
   * suite, such as Symfony Mailer's TransportFactoryTestCase, whose tests its subclasses inherit.
   */
  testBases?: string[];
  /** Methods that a project's classes inherit from it. A link to one was not broken by a rename. */
  inheritedMethods?: string[];
}

const LEADING_IDENTIFIER = new RegExp(`^${IDENTIFIER}`);

/** Says what one name, written in one place, stands for. */
export class Resolver {
  readonly classes: ClassIndex;
  readonly hierarchy: Hierarchy;
  readonly members: MemberIndex;

  constructor(
    readonly project: Project,
    private readonly frameworks: KnownClasses[],
  ) {
    const testBases = frameworks.flatMap((framework) => framework.testBases ?? []).map(foldCase);
    this.classes = new ClassIndex(project);
    this.hierarchy = new Hierarchy(this.classes, new PestBindings(project), testBases);
    this.members = new MemberIndex(this.hierarchy);
  }

  isFrameworkMethod(name: Bytes): boolean {
    return this.frameworks.some(({ inheritedMethods }) => inheritedMethods?.includes(foldCase(name)));
  }

  resolve(target: Target, from: Source): Resolution {
    const lookup = this.classes.find(target.className);
    if (lookup.status === 'unseen') return { status: 'unverified', doubt: 'unseen-class' };
    if (lookup.status !== 'found') return lookup;
    const containers = this.nearest(lookup.containers, from);
    if (containers.length === 1 && containers[0]) return this.resolveIn(containers[0], target.member, from);

    const results = containers.map((container) => this.resolveIn(container, target.member, from));
    const found = results.filter((result) => result.status === 'found');
    if (found.length > 1 && target.member !== undefined) {
      return { status: 'unverified', doubt: 'ambiguous', container: containers[0] };
    }
    return found[0] ?? results.find(({ status }) => status !== 'gone') ?? results[0] ?? { status: 'gone' };
  }

  resolveIn(container: Container, member: string | undefined, from: Source): Resolution {
    const lookup = member === undefined ? undefined : this.members.find(container, member);
    if (!container.source.isOwn) {
      const exists = !lookup || lookup.status === 'found';
      return exists
        ? { status: 'outside', container }
        : { status: 'unverified', doubt: 'unseen-class', container };
    }
    if (lookup?.status === 'broken') return lookup;
    if (lookup?.status === 'doubt') return { status: 'unverified', doubt: lookup.doubt, container };
    if (lookup?.status === 'gone') return { status: 'gone', container };
    if (container.source.side === from.side) return { status: 'same-side', container };
    const declarer = (lookup?.endpoint.container ?? container).source;
    if (!declarer.isOwn || declarer.side === from.side) return { status: 'outside', container };
    return { status: 'found', container, endpoint: lookup?.endpoint };
  }

  /** Whether the name that we would write for `to` leads back to it, and to nothing else. */
  canName(to: Endpoint, from: Source): boolean {
    if (to.name === undefined) return false;
    const resolution = this.resolve({ className: to.container.name, member: to.name }, from);
    return resolution.status === 'found' && resolution.endpoint === to;
  }

  /** Cuts the description off a `@see` tag's member, as the class that it names would read it. */
  withoutDescription(value: TargetValue, container: Container | undefined): TargetValue {
    const text = value.member;
    if (text === undefined) return value;
    const identifier = LEADING_IDENTIFIER.exec(text)?.[0];
    if (container?.declared) return (identifier ?? text) === text ? value : { ...value, member: identifier };
    // With no class to ask, only brackets show where a name ends.
    if (!container) {
      const isCall = identifier && /^\(\)(?! > )/.test(text.slice(identifier.length));
      return isCall ? { ...value, member: identifier } : value;
    }
    if (this.members.named(container, text).length > 0) return value;
    const names = this.members.testNames(container);
    if (names.exact(text).length > 0 || names.loose(text).length > 0) return value;
    const methodLike = identifier && /^(?:test|it)[_A-Z]/.test(identifier) ? identifier : undefined;
    return { ...value, member: names.longestPrefix(text) ?? methodLike ?? text };
  }

  /** Of several classes with one name, as in a monorepo, those that a file most plainly means. */
  nearest(containers: Container[], from: Source): Container[] {
    if (containers.length === 1) return containers;
    const { layout } = this.project;
    const preferences: ((container: Container) => boolean)[] = [
      ({ source }) => source.isOwn,
      ({ source }) => source.side !== from.side,
      ({ source }) => layout.packageOf(source.path) === layout.packageOf(from.path),
      ({ source, name, declared }) => !declared || layout.expectedPaths(name).includes(source.path),
    ];
    return preferences.reduce((rest, prefer) => (rest.some(prefer) ? rest.filter(prefer) : rest), containers);
  }
}
