// Whose a class would be, if there were one. Only a missing class of the project's own is provably gone.
import { type Bytes, foldCase } from '../bytes.js';
import { cached } from '../multimap.js';
import { isBuiltinClass } from '../php/builtin-classes.js';
import { firstSegment, namespaceOf, shortName } from '../php/names.js';
import { fileNameOf, folderOf, isUnder, pathMatcher } from './file-set.js';
import { classNameOfPath } from './layout.js';
import type { Project } from './project.js';
import type { Side, Source } from './source.js';
import type { Vendor } from './vendor.js';

// A class here stands in for a dependency's, and does not make its namespace the project's.
const STAND_IN_FOLDER = /(?:^|\/)\.?(?:stubs?|polyfills?|overrides?|patches|shims?|compat|fixtures?)\//i;

interface Survey {
  /** The namespaces that hold a class, as prefixes in lower case. */
  withClasses: Set<Bytes>;
  /** Those of them that count even against a dependency. */
  certain: Set<Bytes>;
  /** Those of the certain ones that have a class directly in them. */
  direct: Set<Bytes>;
  /** Every declared namespace, and those above it. */
  all: Set<Bytes>;
}

export class Namespaces {
  private readonly surveys = new Map<Bytes, Survey>();

  constructor(
    private readonly project: Project,
    private readonly vendor: Vendor,
    /** The files that may have a namespace which begins with this word. */
    private readonly filesIn: (foldedWord: Bytes) => Source[],
  ) {}

  /** The longer prefix wins, and the project wins a tie. */
  owns(className: Bytes): boolean {
    const mapped = this.project.layout.ownPrefixLength(className);
    const claimed = this.vendor.prefixLength(className);
    if (mapped > 0 && mapped >= claimed) return true;
    if (!className.includes('\\')) return claimed === 0 && !isBuiltinClass(className);

    const isContested = claimed > 0 || this.vendor.looksRequired(className);
    const survey = this.surveyFor(className);
    const known = isContested ? survey.certain : survey.withClasses;
    const namespace = foldCase(namespaceOf(className));
    for (let name = namespace; name; name = namespaceOf(name)) {
      // `Drupal\` alone is shared with the framework.
      if (isContested && !name.includes('\\') && claimed === 0) return survey.direct.has(name);
      // `Drupal\Tests\parking` holds the tests of `Drupal\parking`.
      const isKnown = known.has(name) || known.has(name.replace(/\\tests?(?=\\)/, ''));
      if (isKnown) return name.length + 1 >= claimed;
    }
    return false;
  }

  /** Whether a dependency may have the class. */
  isClaimed(className: Bytes): boolean {
    return this.vendor.prefixLength(className) > 0;
  }

  /** Whether the name is that of a namespace in the project, or of one above it. */
  includes(name: Bytes): boolean {
    return (
      this.surveyFor(name).all.has(foldCase(name)) ||
      this.project.layout.ownPrefixLength(`${name}\\`) > name.length
    );
  }

  /** Of the namespaces that begin like the name. For a dependency's class, that seldom takes any file. */
  private surveyFor(name: Bytes): Survey {
    return cached(this.surveys, foldCase(firstSegment(name)), (word) => this.surveyOf(this.filesIn(word)));
  }

  private surveyOf(sources: Source[]): Survey {
    const survey: Survey = { withClasses: new Set(), certain: new Set(), direct: new Set(), all: new Set() };
    for (const { outline, side, path } of sources) {
      for (const { name } of outline.classes) {
        // Test code fakes other people's classes, so there only a test's own namespace counts.
        if (side === 'test' && !name.endsWith('Test')) continue;
        const names = [namespaceOf(name), rootNamespaceOf(name, path)].map(foldCase);
        for (const namespace of names) survey.withClasses.add(namespace);
        if (this.standsIn(name, path, side)) continue;
        for (const namespace of names) survey.certain.add(namespace);
        survey.direct.add(foldCase(namespaceOf(name)));
      }
      for (const { namespace } of outline.scopes) {
        for (let name = foldCase(namespace); name; name = namespaceOf(name)) survey.all.add(name);
      }
    }
    return survey;
  }

  /** A stub, a polyfill, a patched copy or an IDE's helper file. */
  private standsIn(className: Bytes, path: string, side: Side): boolean {
    if (STAND_IN_FOLDER.test(path)) return true;
    const { layout } = this.project;
    const isInMappedFolder = layout
      .packageOf(path)
      .autoload.mappings.some(({ folder }) => folder !== '' && isUnder(path, folder));
    if (side === 'production' && isInMappedFolder) return !layout.expectedPaths(className).includes(path);
    const isInClassmap = layout.classmapPaths.some((mapped) => mapped !== path && pathMatcher(mapped)(path));
    return !isInClassmap && foldCase(classNameOfPath(fileNameOf(path))) !== foldCase(shortName(className));
  }
}

/** `Acme\Shop`, for the class `Acme\Shop\Billing\Invoice` in `lib/Billing/Invoice.php`. */
function rootNamespaceOf(className: Bytes, path: string): Bytes {
  const segments = namespaceOf(className).split('\\');
  const folders = folderOf(path).split('/');
  const full = [...segments];
  while (segments.length > 0 && segments.at(-1) === folders.pop()) segments.pop();
  // With all of it in the path, the first segment is a vendor's name, which others may share.
  return (segments.length > 0 ? segments : full.slice(0, 2)).join('\\');
}
