import type { Code } from '../calls/code.js';
import { append, cached } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Container } from '../project/container.js';
import type { Source } from '../project/source.js';
import { isPestConfiguration } from '../project/test-files.js';
import type { WordIndex } from './word-index.js';

/** Finds what extends, implements or uses a class. */
export class Heirs {
  private readonly known = new Map<Container, Container[]>();
  private readonly byAncestor = new Map<Container, Container[]>();
  private readonly seeing = new Map<Container, Set<Source>>();
  private readonly listed = new Set<Source>();

  constructor(
    private readonly code: Code,
    private readonly words: WordIndex,
  ) {}

  /** The class itself, then the classes and Pest files that descend from it. */
  of(container: Container): Container[] {
    return cached(this.known, container, () => {
      const heirs = new Set([container]);
      for (const { name, declared } of heirs) {
        // Only a file that has the name can inherit from the class, or a Pest file that Pest.php binds to it.
        const naming = declared ? this.words.filesWith(shortName(name)) : [];
        const isBound = naming.some(({ path }) => isPestConfiguration(path));
        const bound = isBound ? this.code.project.sources.filter(({ side }) => side === 'test') : [];
        for (const source of [...naming, ...bound]) this.list(source);
        for (const heir of this.byAncestor.get(container) ?? []) heirs.add(heir);
      }
      return [...heirs].sort(
        (a, b) => Number(b === container) - Number(a === container) || (a.name < b.name ? -1 : 1),
      );
    });
  }

  /** Its heirs, and all that they inherit from. */
  familyOf(container: Container): Container[] {
    return [...new Set(this.of(container).flatMap((heir) => this.code.lineageOf(heir)))];
  }

  /** Only its own family can name a member without naming the class. */
  filesThatSee(container: Container): Set<Source> {
    return cached(this.seeing, container, () => {
      const ofFamily = this.familyOf(container).map(({ source }) => source);
      return new Set([...ofFamily, ...this.words.filesWith(shortName(container.name))]);
    });
  }

  private list(source: Source): void {
    if (this.listed.has(source) || this.code.project.sourceAt(source.path) !== source) return;
    this.listed.add(source);
    for (const heir of this.code.project.containersIn(source))
      for (const ancestor of this.code.lineageOf(heir).slice(1)) append(this.byAncestor, ancestor, heir);
  }
}
