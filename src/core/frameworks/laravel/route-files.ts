// Finds an application's routes by reading what Laravel would run: bootstrap/app.php, and the providers.
import { posix } from 'node:path';
import { decodeForDisplay, utf8Bytes } from '../../bytes.js';
import { type Body, bodyAt, type Code } from '../../calls/code.js';
import type { Conventions, Reading } from '../../calls/conventions.js';
import { Reader } from '../../calls/reader.js';
import { arrayOf, type Call, isKnownText, itemsOf, textOf } from '../../calls/values.js';
import { groupBy } from '../../multimap.js';
import { joinPath } from '../../project/composer.js';
import { isUnder, pathMatcher } from '../../project/file-set.js';
import type { Source } from '../../project/source.js';
import { RouteTable, type UnreadRouteFile } from '../route-table.js';
import { signalOfView } from './blade.js';
import { Configuration } from './configuration.js';
import { Router } from './router.js';
import { PROVIDER_FILE } from './wiring.js';

const MOST_STEPS = 3_000_000;
const mentionsRoutes = (source: Source): boolean => /route/i.test(source.peek());

export function readRoutes(code: Code): RouteTable[] {
  const { project } = code;
  const bootstrapOf = (folder: string) => project.sourceAt(joinPath(folder, 'bootstrap/app.php'));
  const folders = project.layout.packages
    .map(({ folder }) => folder)
    .filter((folder) => !folder || bootstrapOf(folder));
  const providers = groupBy(
    project.sources.filter(
      (source) => source.side === 'production' && PROVIDER_FILE.test(source.path) && mentionsRoutes(source),
    ),
    ({ path }) => folders.findLast((folder) => isUnder(path, folder)),
  );
  return folders.map((folder) =>
    readApplication(code, folder, bootstrapOf(folder), providers.get(folder) ?? []),
  );
}

function readApplication(
  code: Code,
  folder: string,
  bootstrap: Source | undefined,
  providers: Source[],
): RouteTable {
  const router = new Router(code);
  const unread: UnreadRouteFile[] = [];
  const configuration = new Configuration(code, folder);
  const onCall: Conventions['onCall'] = (call, reading) =>
    call.kind === 'function' && call.name === 'config'
      ? { value: configuration.textAt(call.args[0]) }
      : (router.onCall(call, reading) ?? onSetUpCall(call, reading, folder, router));
  const options = {
    conventions: [{ onCall }],
    follows: ({ source }: Body) => mentionsRoutes(source),
    mostSteps: MOST_STEPS,
    onUnreadFile(file: string | undefined, why: string, reading: Reading) {
      if (/route/i.test(file ?? reading.file)) router.addUnread(reading);
      if (file !== undefined && (/route/i.test(file) || file === bootstrap?.path)) unread.push({ file, why });
    },
  };
  for (const source of providers) {
    for (const container of code.project.containersIn(source)) {
      if (container.declared?.isAbstract || !code.hasAncestor(container, /ServiceProvider$/)) continue;
      const reader = new Reader(code, source, container, options);
      for (const method of ['boot', 'map'].flatMap((name) => code.methodOf(container, name) ?? [])) {
        if (!reader.readBody(bodyAt(method), false))
          unread.push({ file: source.path, why: 'it cannot be parsed, or followed to its end' });
      }
    }
    if (source.problem) unread.push({ file: source.path, why: source.problem.why });
  }
  if (bootstrap) new Reader(code, bootstrap, undefined, options).include(`/${utf8Bytes(bootstrap.path)}`);
  return new RouteTable(folder, router.routes(), unread);
}

function onSetUpCall({ kind, name, args, named }: Call, reading: Reading, folder: string, router: Router) {
  const [first, second] = args;
  const below = (...parts: string[]) => ({ value: posix.join('/', utf8Bytes(folder), ...parts) });
  if (name === 'base_path' || name === 'basepath') return below(textOf(first ?? ''));
  if (kind === 'function' && name === 'app_path') return below('app', textOf(first ?? ''));
  if (kind === 'function' && name === 'module_path')
    return below('Modules', textOf(first), textOf(second ?? ''));
  if (name === 'view' && isKnownText(first)) reading.trace.signals.add(signalOfView(first));
  if (name === 'glob' && isKnownText(first)) {
    const pattern = decodeForDisplay(posix.normalize(first)).slice(1);
    const paths = reading.code.project.files.paths.filter(pathMatcher(pattern));
    const atThatDepth = paths.filter((path) => path.split('/').length === pattern.split('/').length);
    return { value: arrayOf(atThatDepth.map((path) => `/${utf8Bytes(path)}`)) };
  }
  if (name === 'loadroutesfrom') reading.include(first);
  if (name !== 'withrouting') return undefined;

  const [using, then] = [named.get('using') ?? first, named.get('then')];
  if (typeof using === 'function') using([]);
  else {
    router.group(
      { prefix: textOf(named.get('apiPrefix') ?? 'api'), middleware: 'api' },
      itemsOf(named.get('api')),
      reading,
    );
    router.group({ middleware: 'web' }, itemsOf(named.get('web')), reading);
    if (typeof then === 'function') then([]);
  }
  return { value: undefined };
}
