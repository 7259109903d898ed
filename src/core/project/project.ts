import type { Bytes } from '../bytes.js';
import { cached } from '../multimap.js';
import { type Container, containersIn } from './container.js';
import { type FileSet, isPhpFile, isTemplate, isUnder } from './file-set.js';
import { type Formatter, formatterOf } from './formatter.js';
import { Layout } from './layout.js';
import { type Overrides, readSettings, type Settings } from './settings.js';
import { Source } from './source.js';

/** The PHP files that count. */
export class Project {
  private cachedFormatter: Formatter | undefined;
  private cachedByPath: Map<string, Source> | undefined;
  private cachedTemplates: Source[] | undefined;
  private constructor(
    readonly files: FileSet,
    readonly layout: Layout,
    /** In order of path. */
    readonly sources: Source[],
    /** Files that the user excluded. A link may still name a class in one. */
    readonly excluded: string[],
    readonly settings: Settings,
    private readonly containers: Map<Source, Container[]>,
  ) {}

  static open(files: FileSet, overrides: Overrides): Project {
    return Project.read(files, readSettings(files, overrides));
  }

  /** Files that are the same in `like` share its outlines. */
  private static read(files: FileSet, settings: Settings, like?: Project): Project {
    const { isExcluded } = settings;
    const layout = new Layout(
      files,
      files.paths.filter((path) => !isPhpFile(path) && !isTemplate(path) && !isExcluded(path)),
    );
    const vendors = layout.packages
      .map(({ vendorFolder }) => vendorFolder)
      .filter((path) => /[^/](?<!(?:^|\/)vendor)$/.test(path));
    const known = new Map(like?.sources.map((source) => [source.path, source]));

    const read = (path: string) => files.read(path);
    const sources: Source[] = [];
    const excluded: string[] = [];
    for (const path of files.paths) {
      if (!isPhpFile(path) || vendors.some((folder) => isUnder(path, folder))) continue;
      if (isExcluded(path)) {
        excluded.push(path);
        continue;
      }
      const source = new Source(path, layout.sideOf(path), true, read);
      const counterpart = known.get(path);
      sources.push(
        counterpart?.side === source.side && counterpart.text === source.text ? counterpart : source,
      );
    }
    return new Project(files, layout, sources, excluded, settings, new Map());
  }

  /** Blade's and Twig's. They hold no links, and are never outlined. */
  get templates(): Source[] {
    const { files, layout, settings } = this;
    return (this.cachedTemplates ??= files.paths
      .filter((path) => isTemplate(path) && !settings.isExcluded(path))
      .map((path) => new Source(path, layout.sideOf(path), true, () => files.read(path))));
  }

  get formatter(): Formatter {
    return (this.cachedFormatter ??= formatterOf(this.files));
  }

  /** The project as another commit has it, with today's settings. */
  at(files: FileSet): Project {
    return Project.read(files, this.settings, this);
  }

  /** The project as it would be with these files replaced. */
  with(changed: Source[]): Project {
    const byPath = new Map(changed.map((source) => [source.path, source]));
    const sources = this.sources.map((source) => byPath.get(source.path) ?? source);
    const kept = [...this.containers].filter(([{ path }]) => !byPath.has(path));
    const next = new Project(this.files, this.layout, sources, this.excluded, this.settings, new Map(kept));
    next.cachedTemplates = this.cachedTemplates;
    return next;
  }

  keepTexts(): Bytes[] {
    return this.sources.map(({ text }) => text);
  }

  sourceAt(path: string): Source | undefined {
    return (this.cachedByPath ??= new Map(this.sources.map((source) => [source.path, source]))).get(path);
  }

  containersIn(source: Source): Container[] {
    return (
      this.containers.get(source) ?? cached(this.containers, source, () => containersIn(source, this.layout))
    );
  }
}
