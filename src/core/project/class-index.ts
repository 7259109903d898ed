import { isBuiltinClass } from '../php/builtin-classes.js';
import { fold } from '../php/bytes.js';
import { namespaceOf, shortName } from '../php/names.js';
import { declaredNamesIn, declaredNamesInCode, functionsAndConstantsIn } from '../php/traces.js';
import type { Holder } from './holder.js';
import { classNameOfPath } from './layout.js';
import { append, cached, groupBy } from './multimap.js';
import type { Project } from './project.js';
import { Source } from './source.js';
import { Vendor } from './vendor.js';

export type ClassLookup =
  | { status: 'found'; holders: Holder[] }
  | { status: 'broken'; source: Source }
  /** Somewhere that we cannot see: in a dependency, in PHP itself, in a hidden file. */
  | { status: 'unseen'; isOwn: boolean }
  | { status: 'gone' };

const fileKey = (path: string): string => fold(classNameOfPath(path.slice(path.lastIndexOf('/') + 1)));

/** Finds classes and Pest files by name, and outlines as few files as it can to do so. */
export class ClassIndex {
  private readonly byFileName: Map<string, Source[]>;
  private readonly lookups = new Map<string, ClassLookup>();
  private readonly byKey = new Map<Source, Map<string, Holder[]>>();
  private readonly namesakes = new Map<string, Holder[]>();
  private readonly namesInCode = new Map<Source, Set<string>>();
  private readonly outside = new Map<string, Source[]>();
  private cachedDeclarers: Map<string, Source[]> | undefined;
  private cachedNamespaces: { withClasses: Set<string>; all: Set<string> } | undefined;
  private cachedOtherNames: Set<string> | undefined;
  private cachedAliasers: string[] | undefined;
  private cachedVendor: Vendor | undefined;

  constructor(private readonly project: Project) {
    this.byFileName = groupBy(project.sources, ({ path }) => fileKey(path));
  }

  find(className: string): ClassLookup {
    return this.lookups.get(className) ?? cached(this.lookups, className, (name) => this.lookUp(name));
  }

  /** The project's classes and Pest files with this short name. */
  withShortName(name: string): Holder[] {
    return cached(this.namesakes, fold(name), (key) =>
      this.candidates(key)
        .filter((source) => source.isOwn)
        .flatMap((source) => this.project.holdersIn(source))
        .filter((holder) => fold(shortName(holder.name)) === key),
    );
  }

  /** Whether the name is that of a namespace in the project, or of one above it. */
  isNamespace(name: string): boolean {
    return (
      this.namespaces.all.has(fold(name)) || this.project.layout.ownPrefixLength(`${name}\\`) > name.length
    );
  }

  /** Whether the project declares a function or a constant with this short name. */
  declaresFunctionOrConstant(name: string): boolean {
    this.cachedOtherNames ??= new Set(
      this.project.sources.flatMap(({ text }) => functionsAndConstantsIn(text)),
    );
    return this.cachedOtherNames.has(name);
  }

  private lookUp(className: string): ClassLookup {
    const key = fold(className);
    const short = shortName(key);
    // Nearly every class is in a file of its name, which spares a search of all the others.
    let holders = this.holdersNamed(key, this.byFileName.get(short) ?? []);
    if (holders.length > 0) return { status: 'found', holders };

    const hiddenPaths = this.project.layout
      .expectedPaths(className)
      .filter((path) => this.project.files.hides(path));
    const beyond = [...hiddenPaths, ...this.vendor.pathsFor(className)].flatMap((path) =>
      this.readOutside(path),
    );
    const candidates = this.candidates(short);
    holders = this.holdersNamed(key, candidates);
    if (holders.length === 0) holders = this.holdersNamed(key, beyond);
    if (holders.length > 0) return { status: 'found', holders };

    const isOwn = this.owns(className);
    const namespace = namespaceOf(key);
    const broken = candidates.find(
      (source) => source.problem && (isOwn || fold(source.text).includes(`namespace ${namespace};`)),
    );
    if (broken?.isOwn) return { status: 'broken', source: broken };
    if (!isOwn) return { status: 'unseen', isOwn: false };
    const mayExist =
      broken !== undefined ||
      hiddenPaths.length + beyond.length > 0 ||
      candidates.some((source) => this.declaresInBody(source, namespace, short)) ||
      this.aliasers.some((text) => text.includes(short));
    return mayExist ? { status: 'unseen', isOwn } : { status: 'gone' };
  }

  /** Those whose first name it is come before Pest files that merely answer to it. */
  private holdersNamed(key: string, sources: Source[]): Holder[] {
    const holders = sources.flatMap((source) => {
      const index = cached(this.byKey, source, () => {
        const byKey = new Map<string, Holder[]>();
        for (const holder of this.project.holdersIn(source)) {
          for (const name of new Set(holder.keys)) append(byKey, name, holder);
        }
        return byKey;
      });
      return index.get(key) ?? [];
    });
    const exact = holders.filter((holder) => holder.keys[0] === key);
    return exact.length > 0 ? exact : holders;
  }

  private candidates(short: string): Source[] {
    if (!this.cachedDeclarers) {
      this.cachedDeclarers = new Map();
      for (const source of [
        ...this.project.sources,
        ...this.project.excluded.flatMap((path) => this.readOutside(path)),
      ]) {
        for (const name of declaredNamesIn(source.text).add(fileKey(source.path)))
          append(this.cachedDeclarers, name, source);
      }
    }
    return this.cachedDeclarers.get(short) ?? [];
  }

  private readOutside(path: string): Source[] {
    return cached(this.outside, path, () => {
      const { files, layout } = this.project;
      const source = new Source(path, layout.sideOf(path), false, () => files.read(path));
      return source.text || source.isUnopened ? [source] : [];
    });
  }

  /** Whether a class of this name, if there were one, would be the project's. */
  private owns(className: string): boolean {
    const namespace = fold(namespaceOf(className));
    const own = this.project.layout.ownPrefixLength(className);
    const absent = this.vendor.absentPrefixLength(className);
    if (absent > 0 && absent >= own) return false;
    if (own > 0) return true;
    if (!namespace) return !isBuiltinClass(className);
    // A stub or a polyfill in a dependency's namespace does not make that namespace ours.
    if (this.vendor.looksRequired(className)) return false;
    for (let name = namespace; name; name = namespaceOf(name))
      if (this.namespaces.withClasses.has(name)) return true;
    return false;
  }

  private declaresInBody(source: Source, namespace: string, short: string): boolean {
    if (source.problem || !source.outline.scopes.some((scope) => fold(scope.namespace) === namespace))
      return false;
    const isOutlined = source.outline.classes.some(({ name }) => fold(shortName(name)) === short);
    return !isOutlined && cached(this.namesInCode, source, () => declaredNamesInCode(source.text)).has(short);
  }

  /** The folded text of every `class_alias` call: each makes a class that no file declares. */
  private get aliasers(): string[] {
    return (this.cachedAliasers ??= this.project.sources.flatMap(({ text }) =>
      text.includes('class_alias') ? (text.match(/class_alias\s*\([^;]{0,500}/g) ?? []).map(fold) : [],
    ));
  }

  private get namespaces(): { withClasses: Set<string>; all: Set<string> } {
    if (this.cachedNamespaces) return this.cachedNamespaces;
    const [withClasses, all] = [new Set<string>(), new Set<string>()];
    for (const { outline, side } of this.project.sources) {
      for (const { name } of outline.classes) {
        // Test code fakes other people's classes, so there only a test's own namespace counts.
        if (side === 'production' || name.endsWith('Test')) withClasses.add(fold(namespaceOf(name)));
      }
      for (const { namespace } of outline.scopes) {
        for (let name = fold(namespace); name; name = namespaceOf(name)) all.add(name);
      }
    }
    return (this.cachedNamespaces = { withClasses, all });
  }

  private get vendor(): Vendor {
    return (this.cachedVendor ??= new Vendor(this.project.files, this.project.layout.packages));
  }
}
