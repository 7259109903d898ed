import { type Bytes, decodeForDisplay } from '../bytes.js';
import { joinPath } from './composer.js';
import { folderOf, pathMatcher } from './file-set.js';
import type { Project } from './project.js';
import type { Source } from './source.js';
import { isPestConfiguration } from './test-files.js';

/** The classes and traits that a Pest file's tests get, from its own `uses()` and from a `Pest.php` above it. */
export class PestBindings {
  private cachedShared: { appliesTo: (path: string) => boolean; classNames: Bytes[] }[] | undefined;

  constructor(private readonly project: Project) {}

  classesOf(source: Source): Bytes[] {
    this.cachedShared ??= this.project.sources
      .filter(({ path }) => isPestConfiguration(path))
      .flatMap(({ path, outline }) =>
        outline.bindings.flatMap(({ classNames, folders = [''] }) =>
          folders.map((folder) => ({
            appliesTo: pathMatcher(joinPath(folderOf(path), decodeForDisplay(folder))),
            classNames,
          })),
        ),
      );
    const shared = this.cachedShared.filter(({ appliesTo }) => appliesTo(source.path));
    return [...source.outline.bindings, ...shared].flatMap(({ classNames }) => classNames);
  }
}
