// Stands in for Laravel's `Route` facade, and notes the routes that it is given.
import { type Bytes, foldCase } from '../../bytes.js';
import type { Code } from '../../calls/code.js';
import type { Reading } from '../../calls/conventions.js';
import { emptyTrace, type Trace } from '../../calls/trace.js';
import {
  type Answer,
  argumentOf,
  arrayOf,
  type Call,
  type ClosureValue,
  isKnownText,
  itemsOf,
  knownTextsIn,
  type ObjectValue,
  standIn,
  textOf,
  UNKNOWN,
  type Value,
  VARYING,
} from '../../calls/values.js';
import type { Endpoint } from '../../project/container.js';
import type { Source } from '../../project/source.js';
import type { Route } from '../route.js';
import { isVerb, joinUrl, unreadRoutes } from '../route-table.js';
import { signalOfView } from './blade.js';
import { signalsIn } from './hooks.js';
import { resourceRoutes } from './resources.js';
import { type Group, groupOf, nested, withCall } from './route-groups.js';

const ROUTER = /(?:^|\\)(?:Route|Router|Registrar|Volt)$/;
const VERBS_WITHOUT_METHOD: Record<string, string[]> = {
  view: ['GET'],
  inertia: ['GET'],
  livewire: ['GET'],
  route: ['GET'],
  redirect: [],
  permanentredirect: [],
};

// These add no route. Any other call is a macro, which may be a package's.
const ADDS_NO_ROUTE =
  /^(?:as|name|prefix|domain|namespace|controller|can|missing|model|bind|macro|mixin|group|patterns?|resource\w+|singular\w+|matched|(?:where|with|scope|get|has|is|current|substitute)\w*|\w*middleware\w*)$/;

/** What a route runs besides its method. */
function traceOf(action: Value, middleware: Bytes | undefined, reading: Reading): Trace {
  const closure = itemsOf(action).find((item) => typeof item === 'function');
  const trace = closure ? reading.traceOf(closure) : emptyTrace();
  const [first, second] = itemsOf(action);
  if (first === null && isKnownText(second)) trace.signals.add(signalOfView(second));
  for (const name of knownTextsIn(action)) trace.handedOver.add(name);
  for (const name of middleware?.split(' ') ?? []) trace.signals.add(`middleware ${name.replace(/:.*/, '')}`);
  for (const signal of signalsIn(middleware?.replace(/\bcan (?=\w)/g, 'can:') ?? '', reading.code))
    trace.signals.add(signal);
  return trace;
}

const forEachVerb = (route: Route): Route[] =>
  (route.verbs.length > 0 ? route.verbs : ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']).map(
    (verb) => ({ ...route, verbs: [verb] }),
  );

export class Router {
  /** A route is only complete once the calls that are chained to it have been read. */
  private readonly pending: { isCertain: boolean; finish: () => Route[] }[] = [];
  private readonly patterns = new Map<Bytes, Bytes>();
  private readonly macros = new Map<Bytes, Value>();
  private readonly verbs = new Map<Bytes, Value>();
  private current: Group = {};

  constructor(private readonly code: Code) {}

  /** A later route with the same verb and path replaces the earlier one. */
  routes(): Route[] {
    const byKey = new Map<string, Route>();
    for (const { isCertain, finish } of this.pending) {
      for (const route of finish().flatMap(forEachVerb)) {
        const key = [route.verbs, route.domain, route.path].join(' ');
        const replaced = byKey.get(key);
        // Under a condition, or at an address that is not known, either of the two may answer.
        if (replaced && replaced.method !== route.method && !(isCertain && isKnownText(key)))
          route.method = undefined;
        // Its name still gives the URL.
        if (replaced?.name !== undefined && replaced.name !== route.name)
          byKey.set(`${key} ${replaced.name}`, { ...route, name: replaced.name });
        byKey.set(key, route);
      }
    }
    return [...byKey.values()];
  }

  onCall(call: Call, reading: Reading): Answer | undefined {
    if (/^(?:app|make|resolve)$/.test(call.name) && call.args[0] === 'router')
      return { value: this.registrar({}, reading) };
    const isOurs = call.kind !== 'new' && ROUTER.test(call.receiver?.className ?? '');
    return isOurs ? this.registrar({}, reading).answer?.(call) : undefined;
  }

  /** Notes that there are routes here which cannot be read. */
  addUnread(reading: Reading, path = UNKNOWN): void {
    const route = unreadRoutes(reading.file, joinUrl(this.current.prefix ?? '', path));
    this.defer(reading, () => [route]);
  }

  /** Each of `bodies` is a closure, or the path of a file. */
  group(group: Group, bodies: Value[], reading: Reading): void {
    const outer = this.current;
    this.current = nested(outer, group);
    try {
      for (const body of bodies) {
        if (typeof body === 'function') body([this.registrar({}, reading)]);
        else reading.include(body, new Map([['router', this.registrar({}, reading)]]));
      }
    } finally {
      this.current = outer;
    }
  }

  private registrar(group: Group, reading: Reading): ObjectValue {
    return standIn((call) => {
      const { name, args } = call;
      const [first, second, third] = args;
      const add = (verbs: string[], path: Value, action: Value, own = group) =>
        this.add(own, verbs, path, action, reading);
      if (isVerb(name))
        return add([name.toUpperCase()], argumentOf(call, 0, 'uri'), argumentOf(call, 1, 'action'));
      if (name === 'any') return add([], first, second);
      if (name === 'match')
        return add(
          itemsOf(first).map((verb) => textOf(verb).toUpperCase()),
          second,
          third,
        );
      if (name === 'fallback')
        return add(['GET'], '{fallback}', first, {
          ...group,
          isFallback: true,
          patterns: new Map([['fallback', '.*']]),
        });
      const verbs = Object.hasOwn(VERBS_WITHOUT_METHOD, name) && VERBS_WITHOUT_METHOD[name];
      // With null in place of a class, as a view's name is none.
      if (verbs) return add(verbs, first, arrayOf([null, ...args.slice(1)]));
      if (/^(?:api)?(?:resource|singleton)$/.test(name))
        return this.addResource(group, name, first, second, third, reading);
      if (/^(?:api)?(?:resource|singleton)s$/.test(name) && first instanceof Map)
        for (const [resource, controller] of first)
          this.addResource(group, name.slice(0, -1), resource, controller, second, reading);
      else if (name === 'pattern' || name === 'patterns')
        for (const [key, pattern] of withCall({}, { ...call, name: 'where' }).patterns ?? [])
          this.patterns.set(key, pattern);
      else if (name === 'group')
        this.group(args.length > 1 ? nested(group, groupOf(first)) : group, itemsOf(args.at(-1)), reading);
      else if (name === 'macro') this.macros.set(foldCase(textOf(first)), second);
      else if (name === 'resourceverbs' && first instanceof Map)
        for (const [verb, word] of first) this.verbs.set(verb, word);
      else if (!ADDS_NO_ROUTE.test(name)) this.group(group, [this.macroOf(call, reading)], reading);
      return this.registrar(withCall(group, call), reading);
    });
  }

  private macroOf({ name, args }: Call, reading: Reading): ClosureValue {
    return () => {
      const [macro, { length }] = [this.macros.get(name), this.pending];
      if (typeof macro === 'function') macro(args);
      // A package's macro adds its routes below the path that it is given, or under a word of its own.
      const [path] = knownTextsIn(args[0]);
      const unread = path === undefined ? (macro ? UNKNOWN : VARYING) : `${path}/${UNKNOWN}`;
      if (this.pending.length === length) this.addUnread(reading, unread);
      return undefined;
    };
  }

  private add(group: Group, verbs: string[], path: Value, action: Value, reading: Reading): ObjectValue {
    const outer = nested(this.current, group);
    const hasOptions = action instanceof Map && (action.has('uses') || action.has('as'));
    let [own, uses] = hasOptions ? [groupOf(action), action.get('uses')] : [{} as Group, action];
    this.defer(reading, () => {
      const { prefix = '', ...rest } = own;
      // A prefix that is chained to a route goes before those of its groups.
      const all = { ...nested(outer, rest), prefix: joinUrl(prefix, outer.prefix ?? '') };
      const isNamed = group.name !== undefined || own.name !== undefined;
      const method = this.methodOf(uses, all, reading.source);
      return [
        { ...this.routeOf(all, verbs, textOf(path), isNamed ? all.name : undefined, method), action: uses },
      ];
    });
    return standIn((call, self) => {
      if (call.name === 'uses') [uses] = call.args;
      own = call.name === 'fallback' ? { ...own, isFallback: true } : withCall(own, call);
      return self;
    });
  }

  private addResource(
    group: Group,
    kind: string,
    resource: Value,
    controller: Value,
    given: Value,
    reading: Reading,
  ): ObjectValue {
    let all = nested(this.current, group);
    const options = new Map(given instanceof Map ? given : []);
    this.defer(reading, () =>
      resourceRoutes(kind, textOf(resource), options, this.verbs).map(({ verbs, path, name, method }) =>
        this.routeOf(
          all,
          verbs,
          path,
          (all.name ?? '') + name,
          this.methodOf(`${textOf(controller)}@${method}`, all, reading.source),
        ),
      ),
    );
    return standIn((call, self) => {
      const { name, args } = call;
      if (/^where|middleware$/.test(name)) all = withCall(all, call);
      else if (name === 'name' || name === 'parameter') {
        const known = options.get(`${name}s`);
        options.set(`${name}s`, new Map(known instanceof Map ? known : []).set(textOf(args[0]), args[1]));
      } else
        options.set(
          name,
          args.length > 1 ? new Map(args.map((arg, index) => [String(index), arg])) : (args[0] ?? true),
        );
      return self;
    });
  }

  private defer(reading: Reading, make: () => Omit<Route, 'file'>[]): void {
    const { isCertain, file } = reading;
    const finish = () =>
      make().map((route) => ({
        ...route,
        file,
        trace: () => traceOf(route.action, route.middleware, reading),
      }));
    this.pending.push({ isCertain, finish });
  }

  private routeOf(
    group: Group,
    verbs: string[],
    written: Bytes,
    name: Bytes | undefined,
    method: Endpoint | undefined,
  ): Omit<Route, 'file'> {
    const optional = new Set<Bytes>();
    const path = joinUrl(group.prefix ?? '', written).replace(
      /\{(\w+)(?::\w+)?(\?)?\}/g,
      (_, parameter: string, mark?: string) => {
        if (mark) optional.add(parameter);
        return `{${parameter}}`;
      },
    );
    const { domain, isFallback, middleware } = group;
    return {
      verbs,
      path,
      name,
      optional,
      domain,
      isFallback,
      middleware,
      method,
      patterns: new Map([...this.patterns, ...(group.patterns ?? [])]),
    };
  }

  /** `[Controller::class, 'show']`, `'Controller@show'`, an invokable class, or a method of the group's controller. */
  private methodOf(action: Value, { namespace, controller }: Group, from: Source): Endpoint | undefined {
    const { code } = this;
    if (!itemsOf(action).every(isKnownText)) return undefined;
    const [first = '', method] = knownTextsIn(action).flatMap((text) => text.split('@'));
    const classOf = (name: Bytes) =>
      (namespace && !(action instanceof Map) ? code.classNamed(`${namespace}\\${name}`, from) : undefined) ??
      code.classNamed(name.replace(/^\\/, ''), from);
    return (
      code.methodOf(classOf(first), method ?? '__invoke') ??
      (controller && method === undefined ? code.methodOf(classOf(controller), first) : undefined)
    );
  }
}
