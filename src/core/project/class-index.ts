import { decodeForDisplay, foldCase, type Bytes, utf8Bytes } from '../bytes.js';
import { append, cached, groupBy, memoized } from '../multimap.js';
import { intern } from '../php/intern.js';
import { namespaceOf, shortName } from '../php/names.js';
import { declaredNamesIn, declaredNamesInCode, functionsAndConstantsIn } from '../php/text-search.js';
import { MOST_WITHOUT_INDEX, rightSized } from '../small-lists.js';
import { isOneSlip } from '../spelling.js';
import { joinPath } from './composer.js';
import type { Container } from './container.js';
import { fileNameOf, inNfc } from './file-set.js';
import { classNameOfPath } from './layout.js';
import { Namespaces } from './namespaces.js';
import type { Project } from './project.js';
import { Source } from './source.js';
import { Vendor } from './vendor.js';

export type ClassLookup =
  | { status: 'found'; containers: Container[] }
  | { status: 'broken'; source: Source }
  /** Somewhere that we cannot see: in a dependency, in PHP itself, in a hidden file. */
  | { status: 'unseen'; isOwn: boolean }
  | { status: 'gone' };

/** The files that may declare a name, as far as a search of their text tells. */
interface Declaring {
  byShortName: Map<string, Source[]>;
  /** By its first word. */
  byNamespace: Map<string, Source[]>;
}

const fileKey = (path: string): string => foldCase(classNameOfPath(fileNameOf(path)));

const namesOf = ({ keys, otherKeys = [] }: Container): Bytes[] => keys.concat(otherKeys);
const hasExtension = (path: string): boolean => /\.\w+$/.test(path);

/** Finds classes and Pest files by name, and outlines as few files as it can to do so. */
export class ClassIndex {
  private cachedByFileName: Map<string, Source[]> | undefined;
  private readonly byKey = new Map<Source, Map<string, Container[]>>();
  private readonly byShortName = new Map<string, Container[]>();
  private readonly namesInCode = new Map<Source, Set<string>>();
  private readonly outside = new Map<string, Source[]>();
  private cachedDeclaring: Declaring | undefined;
  private cachedNamespaces: Namespaces | undefined;
  private cachedOtherNames: Set<string> | undefined;
  private cachedAliasCalls: string[] | undefined;
  private cachedVendor: Vendor | undefined;

  constructor(private readonly project: Project) {}

  readonly find = memoized((className: string): ClassLookup => this.lookUp(className));

  /** The project's classes and Pest files with this short name. */
  withShortName(name: string): Container[] {
    return cached(this.byShortName, foldCase(name), (key) =>
      this.candidates(key)
        .filter((source) => source.isOwn)
        .flatMap((source) => this.project.containersIn(source))
        .filter((container) => foldCase(shortName(container.name)) === key),
    );
  }

  /** The project's classes and Pest files whose short name is one slip of the keys from this one. */
  withSimilarName(name: string): Container[] {
    const typed = foldCase(name);
    return [...this.declaring.byShortName.keys()]
      .filter((key) => isOneSlip(typed, key))
      .flatMap((key) => this.withShortName(key));
  }

  get namespaces(): Namespaces {
    return (this.cachedNamespaces ??= new Namespaces(
      this.project,
      this.vendor,
      (word) => this.declaring.byNamespace.get(word) ?? [],
    ));
  }

  /** Whether the project declares a function or a constant with this short name. */
  declaresFunctionOrConstant(name: string): boolean {
    this.cachedOtherNames ??= new Set(
      this.project.sources.flatMap((source) => functionsAndConstantsIn(source.peek()).map(intern)),
    );
    return this.cachedOtherNames.has(name);
  }

  private lookUp(className: string): ClassLookup {
    const key = foldCase(className);
    const short = shortName(key);
    // Nearly every class is in a file of its name, which spares a search of all the others.
    let containers = this.containersNamed(key, this.byFileName.get(short) ?? []);
    if (containers.length > 0) return { status: 'found', containers };
    // A Pest file's class is in NFC, and a link may spell it as a disk did.
    const spelled = decodeForDisplay(className);
    const composed = inNfc(spelled) === spelled ? undefined : this.find(utf8Bytes(inNfc(spelled)));
    if (composed?.status === 'found' && !composed.containers[0]?.declared) return composed;

    const hiddenPaths = this.possiblePaths(className).filter((path) => this.project.files.hides(path));
    const beyond = [...hiddenPaths, ...this.vendor.pathsFor(className)].flatMap((path) =>
      this.readOutside(path),
    );
    const candidates = this.candidates(short);
    containers = this.containersNamed(key, candidates);
    if (containers.length === 0) containers = this.containersNamed(key, beyond);
    if (containers.length > 0) return { status: 'found', containers };

    const isOwn = this.namespaces.owns(className);
    const namespace = namespaceOf(key);
    const broken = candidates.find(
      (source) => source.problem && (isOwn || foldCase(source.text).includes(`namespace ${namespace};`)),
    );
    if (broken?.isOwn) return { status: 'broken', source: broken };
    if (!isOwn) return { status: 'unseen', isOwn: false };
    const mayExist =
      broken !== undefined ||
      hiddenPaths.length + beyond.length > 0 ||
      candidates.some((source) => this.declaresInBody(source, namespace, short)) ||
      this.classAliasCalls.some((text) => text.includes(short));
    return mayExist ? { status: 'unseen', isOwn } : { status: 'gone' };
  }

  /** Where Composer would look. A class that no namespace maps may be in any folder of the class map. */
  private possiblePaths(className: Bytes): string[] {
    const { layout } = this.project;
    const expected = layout.expectedPaths(className);
    if (expected.length > 0) return expected;
    const folders = layout.classmapPaths.filter((path) => !hasExtension(path) && !path.includes('*'));
    return folders.map((folder) => joinPath(folder, `${decodeForDisplay(shortName(className))}.php`));
  }

  /** Those that have this name come before Pest files that once had it, or can merely be spelled so. */
  private containersNamed(key: string, sources: Source[]): Container[] {
    const containers = sources.flatMap((source) => {
      const all = this.project.containersIn(source);
      if (all.length <= MOST_WITHOUT_INDEX)
        return all.filter((container) => namesOf(container).includes(key));
      const index = cached(this.byKey, source, () => {
        const byKey = new Map<string, Container[]>();
        for (const container of all) {
          for (const name of new Set(namesOf(container))) append(byKey, name, container);
        }
        return byKey;
      });
      return index.get(key) ?? [];
    });
    const [today, once] = [
      containers.filter(({ keys }) => keys[0] === key),
      containers.filter(({ keys }) => keys.includes(key)),
    ];
    return rightSized([today, once].find(({ length }) => length > 0) ?? containers);
  }

  private candidates(short: string): Source[] {
    return this.declaring.byShortName.get(short) ?? [];
  }

  private get declaring(): Declaring {
    if (this.cachedDeclaring) return this.cachedDeclaring;
    const declaring: Declaring = { byShortName: new Map(), byNamespace: new Map() };
    const { sources, excluded, layout, files } = this.project;
    // A class map may name a file of any extension.
    const unlisted = layout.classmapPaths.filter((path) => hasExtension(path) && files.hides(path));
    for (const source of [
      ...sources,
      ...[...excluded, ...unlisted].flatMap((path) => this.readOutside(path)),
    ]) {
      const { classes, namespaces } = declaredNamesIn(source.peek());
      for (const name of classes.add(fileKey(source.path))) append(declaring.byShortName, name, source);
      if (source.isOwn) for (const word of namespaces) append(declaring.byNamespace, word, source);
    }
    return (this.cachedDeclaring = declaring);
  }

  private readOutside(path: string): Source[] {
    return cached(this.outside, path, () => {
      const { files, layout } = this.project;
      const source = new Source(path, layout.sideOf(path), false, () => files.read(path));
      return source.text || source.isUnopened ? [source] : [];
    });
  }

  private declaresInBody(source: Source, namespace: string, short: string): boolean {
    if (source.problem || !source.outline.scopes.some((scope) => foldCase(scope.namespace) === namespace))
      return false;
    const isOutlined = source.outline.classes.some(({ name }) => foldCase(shortName(name)) === short);
    return !isOutlined && cached(this.namesInCode, source, () => declaredNamesInCode(source.text)).has(short);
  }

  /** The folded text of every `class_alias` call: each makes a class that no file declares. */
  private get classAliasCalls(): string[] {
    return (this.cachedAliasCalls ??= this.project.sources.flatMap((source) =>
      (source.peek().match(/class_alias\s*\([^;]{0,500}/g) ?? []).map(foldCase),
    ));
  }

  private get byFileName(): Map<string, Source[]> {
    return (this.cachedByFileName ??= groupBy(this.project.sources, ({ path }) => fileKey(path)));
  }

  private get vendor(): Vendor {
    return (this.cachedVendor ??= new Vendor(this.project.files, this.project.layout.packages));
  }
}
