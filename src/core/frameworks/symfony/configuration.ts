// What an application's YAML says of its routes: the file that has them, and the parameters that they use.
import { type Bytes, decodeForDisplay, utf8Bytes } from '../../bytes.js';
import { UNKNOWN } from '../../calls/values.js';
import load from '../../libraries.cjs';
import { joinPath, objectIn, readConfiguration } from '../../project/composer.js';
import type { FileSet } from '../../project/file-set.js';

/** Throws if the file is missing or is no YAML. */
export function readYaml(files: FileSet, file: string): unknown {
  const text = readConfiguration(files, file);
  if (text === undefined) throw new Error('it is missing');
  return load.yaml().parse(decodeForDisplay(text), { merge: true, logLevel: 'error' }) ?? {};
}

export class Configuration {
  /** `framework.router.resource`. */
  readonly routeFile: string | undefined;
  private readonly parameters = new Map<string, unknown>();

  constructor(files: FileSet, folder: string) {
    const folders = ['config/', 'app/config/'].map((each) => `${joinPath(folder, each.slice(0, -1))}/`);
    const isForTests = (path: string) => /[/_]test[/.]/.test(path.slice(folder.length));
    const paths = files.paths
      .filter((path) => /\.ya?ml$/.test(path) && folders.some((each) => path.startsWith(each)))
      .filter((path) => !/[/_](?:dev|prod)[/.]/.test(path.slice(folder.length)))
      .sort((a, b) => Number(isForTests(a)) - Number(isForTests(b)));
    for (const section of paths.flatMap((path) => sectionsOf(files, path))) {
      for (const [name, value] of Object.entries(objectIn(section.parameters)))
        this.parameters.set(name, value);
      const { resource } = objectIn(objectIn(section.framework).router);
      const [, base, path] =
        (typeof resource === 'string' && /^%kernel\.(project|root)_dir%\/(.*\.ya?ml)$/.exec(resource)) || [];
      if (path) this.routeFile = joinPath(folder, base === 'root' ? `app/${path}` : path);
    }
  }

  /** With each `%name%` filled in, as far as it is known. */
  expand(text: Bytes): Bytes {
    return text.replace(/%([^%\s/]+)%/g, (_, name: string) => {
      const value = this.parameters.get(name);
      return typeof value === 'string' && !value.includes('%') ? utf8Bytes(value) : UNKNOWN;
    });
  }
}

/** What holds in any environment, and then in that of the tests. A file that cannot be read leaves its parameters unknown. */
function sectionsOf(files: FileSet, path: string): Record<string, unknown>[] {
  try {
    if (!/^\s*(?:parameters|router):/m.test(files.read(path) ?? '')) return [];
    const document = objectIn(readYaml(files, path));
    return [document, objectIn(document['when@test'])];
  } catch {
    return [];
  }
}
