// Finds an application's routes from config/routes.yaml and the files and folders that it imports.
import { type Bytes, decodeForDisplay, utf8Bytes } from '../../bytes.js';
import type { Code } from '../../calls/code.js';
import { arrayOf, knownTextsIn, type Value } from '../../calls/values.js';
import { messageOf } from '../../input-error.js';
import { isJsonMap, joinPath, objectIn } from '../../project/composer.js';
import { folderOf, pathMatcher } from '../../project/file-set.js';
import type { Route } from '../route.js';
import { joinUrl, RouteTable, type UnreadRouteFile } from '../route-table.js';
import { Configuration, readYaml } from './configuration.js';
import { attributeRoutesIn } from './route-attributes.js';
import { nested, type Options, routesOf } from './route-options.js';

// In the order in which Symfony's kernel loads them for a test.
const ROUTE_FILES = [/^routes\/test\/[^/]+\.ya?ml$/, /^routes\/[^/]+\.ya?ml$/, /^routes\.ya?ml$/];
// Far more than any application has.
const MOST_IMPORTS = 1000;
const MOST_ROUTES = 20_000;

export function readRoutes(code: Code): RouteTable[] {
  const { layout, files } = code.project;
  return layout.packages.flatMap(({ folder }) => {
    const config = `${joinPath(folder, 'config')}/`;
    const inConfig = files.paths.filter((path) => path.startsWith(config));
    const roots = ROUTE_FILES.flatMap((pattern) =>
      inConfig.filter((path) => pattern.test(path.slice(config.length))),
    );
    const configuration = new Configuration(files, folder);
    const imported = importsOfKernel(code, folder).flatMap((glob) => inConfig.filter(pathMatcher(glob)));
    const all =
      configuration.routeFile === undefined
        ? [...new Set([...imported, ...roots])]
        : [configuration.routeFile];
    return all.length > 0 ? new Importer(code, folder, configuration).tableOf(all) : [];
  });
}

/** The YAML that the kernel's own `configureRoutes` imports, as in `$routes->import('../config/{shop}/*.yaml')`. */
function importsOfKernel({ project }: Code, folder: string): string[] {
  const text = project.sourceAt(joinPath(folder, 'src/Kernel.php'))?.text ?? '';
  const imports = /function configureRoutes[^]*?(?=\bfunction\b|$)/.exec(text)?.[0] ?? '';
  return Array.from(imports.matchAll(/\/(config\/[\w/{}*-]+\.ya?ml)['"]/g), ([, glob = '']) =>
    joinPath(folder, glob.replace(/[{}]/g, '')),
  );
}

class Importer {
  private readonly byName = new Map<Bytes | undefined, Route & { priority: number }>();
  private imports = 0;
  private readonly unread: UnreadRouteFile[] = [];

  constructor(
    private readonly code: Code,
    private readonly folder: string,
    private readonly configuration: Configuration,
  ) {}

  tableOf(roots: string[]): RouteTable {
    for (const file of roots) this.readFile(file, new Map(), []);
    const routes = [...this.byName.values()].sort((a, b) => b.priority - a.priority);
    return new RouteTable(this.folder, routes, this.unread);
  }

  private readFile(file: string, outer: Options, importers: string[]): void {
    if (importers.includes(file) || ++this.imports > MOST_IMPORTS) return;
    for (const [name, given] of this.entriesIn(file)) {
      const options = valueOf(given);
      if (!(options instanceof Map)) continue;
      const { resource } = objectIn(given);
      const path = objectIn(resource).path ?? resource;
      if (path === undefined) this.add(file, this.routesOfEntry(utf8Bytes(name), nested(outer, options)));
      else if (typeof path === 'string') {
        const inner = nested(
          outer,
          new Map(options)
            .set('path', options.get('prefix') ?? '')
            .set('name', options.get('name_prefix') ?? ''),
        );
        this.readResource(path, file, inner, [...importers, file]);
      }
    }
  }

  private entriesIn(file: string): [string, unknown][] {
    try {
      const document = readYaml(this.code.project.files, file);
      if (!isJsonMap(document)) throw new Error('it must map names to routes');
      return Object.entries(objectIn(document)).flatMap(([name, entry]) =>
        name === 'when@test'
          ? Object.entries(objectIn(entry))
          : name.startsWith('when@')
            ? []
            : [[name, entry] as [string, unknown]],
      );
    } catch (error) {
      this.unread.push({ file, why: messageOf(error).replace(/:?\n[^]*/, '') });
      return [];
    }
  }

  /** One that begins with `@` is a bundle's, and has no method in the project. */
  private readResource(resource: string, file: string, options: Options, importers: string[]): void {
    const { code, folder } = this;
    if (resource.startsWith('@')) return;
    const path = resource === 'routing.controllers' ? folder : joinPath(folderOf(file), resource);
    const excluded = knownTextsIn(options.get('exclude')).map((each) =>
      pathMatcher(joinPath(folderOf(file), decodeForDisplay(each))),
    );
    const isIncluded = pathMatcher(path);
    const matches = (each: string) => isIncluded(each) && !excluded.some((isExcluded) => isExcluded(each));
    if (/\.ya?ml$/.test(path)) {
      for (const each of path.includes('*') ? code.project.files.paths.filter(matches) : [path])
        this.readFile(each, options, importers);
      return;
    }
    for (const source of code.project.sources.filter(
      (each) => each.side === 'production' && matches(each.path),
    )) {
      if (!/Route|Rest/.test(source.peek())) continue;
      if (source.problem) this.unread.push({ file: source.path, why: source.problem.why });
      this.add(source.path, attributeRoutesIn(source, options, code));
    }
  }

  private routesOfEntry(name: Bytes, options: Options) {
    const { code } = this;
    const defaults = options.get('defaults');
    const controller =
      options.get('controller') ?? (defaults instanceof Map ? defaults.get('_controller') : undefined);
    const [className, method = '__invoke'] =
      typeof controller === 'string' ? controller.replace(/^\\/, '').split('::') : [];
    const [from] = code.project.sources;
    const prefix = options.get('name');
    return routesOf(
      options,
      (typeof prefix === 'string' ? prefix : '') + name,
      from && code.methodOf(code.classNamed(className, from), method),
    );
  }

  /** A later route of the same name replaces the earlier one, and goes to the end. */
  private add(file: string, routes: ReturnType<typeof routesOf>): void {
    const expand = (text: Bytes) => this.configuration.expand(text);
    for (const route of routes.slice(0, Math.max(MOST_ROUTES - this.byName.size, 0))) {
      this.byName.delete(route.name);
      const patterns = new Map(Array.from(route.patterns, ([name, pattern]) => [name, expand(pattern)]));
      this.byName.set(route.name, {
        ...route,
        file,
        patterns,
        path: joinUrl(expand(route.path)),
        domain: route.domain && expand(route.domain),
      });
    }
  }
}

/** YAML in the form of PHP's values, so that both kinds of route are read alike. */
function valueOf(given: unknown, depth = 0): Value {
  if (typeof given === 'string' || typeof given === 'number') return utf8Bytes(String(given));
  if (typeof given !== 'object' || given === null || depth > 2) return null;
  if (Array.isArray(given)) return arrayOf(given.map((item) => valueOf(item, depth + 1)));
  return new Map(Object.entries(given).map(([key, item]) => [utf8Bytes(key), valueOf(item, depth + 1)]));
}
