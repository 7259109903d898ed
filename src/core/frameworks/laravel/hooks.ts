// The methods that Laravel runs by itself, and what makes it do so.
import { type Bytes, foldCase } from '../../bytes.js';
import type { Code } from '../../calls/code.js';
import { matchesIn } from '../../php/text-search.js';
import { isClassType } from '../../php/declarations.js';
import { shortName } from '../../php/names.js';
import type { Container, Endpoint } from '../../project/container.js';
import { ANY_REQUEST, ANY_START, type Trigger, wordsIn } from '../framework.js';
import { triggersOfView } from './blade.js';
import { isDeclarationOfModel, isModel } from './eloquent.js';
import { entryMethodsOf } from './entry-points.js';
import { keysOf } from './wiring.js';

const ends = (names: string) => new RegExp(String.raw`(?:^|\\)(?:${names})$`);
const hooks = (names: string) => new RegExp(`^(?:${wordsIn(names).join('|')})$`);

/** By the end of an ancestor's name. They run once code makes an object of the class, or hands the class over. */
const HOOKS_BY_ANCESTOR: [RegExp, RegExp][] = [
  [
    ends('ShouldQueue|Dispatchable|Queueable'),
    hooks('middleware backoff retryuntil tries uniqueid uniquefor tags displayname'),
  ],
  [ends('Notification'), hooks('via\\w* to\\w+ shouldsend withdelay databasetype')],
  [ends('Mailable'), hooks('build envelope content attachments headers')],
  [ends(String.raw`ShouldBroadcast\w*`), hooks('broadcast\\w+')],
  [
    ends('JsonResource|ResourceCollection'),
    hooks('toarray with withresponse toresponse paginationinformation'),
  ],
  [ends('Rule|DataAwareRule|ValidatorAwareRule'), hooks('message setdata setvalidator')],
  [ends(String.raw`Casts\w*Attributes|Castable`), hooks('get set serialize castusing')],
  [
    ends('Arrayable|Jsonable|Htmlable|Renderable|Responsable'),
    hooks('to(?:array|json|html|response) render'),
  ],
  [ends(String.raw`Eloquent\\Scope`), hooks('apply extend')],
  [ends('Factory|Seeder'), hooks('definition configure run')],
  [ends('Facade'), hooks('getfacadeaccessor')],
  [ends('Exception'), hooks('render report context')],
];
const MODEL_HOOKS =
  hooks(`boot\\w* initialize\\w+ casts get(?:casts|table|keyname|routekey\\w*|morphclass|auth\\w+|attribute)
  set\\w*attribute resolve\\w*routebinding\\w* to(?:searchable)?array serializedate new(?:eloquentbuilder|collection|factory)
  routenotificationfor\\w* send\\w+notification preferredlocale prunable delete save`);
const FORM_REQUEST_HOOKS = hooks(
  'rules authorize messages attributes after withvalidator validationdata preparefor\\w+ (?:passed|failed)\\w+',
);
const GUARD_HOOKS = hooks(
  'user id check guest setuser authenticate attempt login logout retrievebycredentials',
);
const MODEL_EVENTS = hooks(
  'retrieved (?:creat|updat|sav|delet|forcedelet|restor|replicat)(?:ing|ed) trashed',
);
const PERMISSION_WORDS = 'authorize can cannot cant canany allows denies inspect check any'.split(' ');

export function triggersOf(method: Endpoint, holder: Container, code: Code): Trigger[] {
  const { key = '' } = method;
  const ancestors = code.ancestorsOf(holder).filter((name) => /^(?:Illuminate\\|\w*Exception$)/.test(name));
  const descendsFrom = (end: RegExp) => ancestors.some((name) => end.test(name));
  const onUse: Trigger = { signal: holder, kind: 'runs' };
  const usesOf = (names: Bytes[]) => names.flatMap((name) => triggerOfClass(name, holder, code));

  const triggers =
    ancestors.length > 0 && HOOKS_BY_ANCESTOR.some(([end, names]) => names.test(key) && descendsFrom(end))
      ? [onUse]
      : [];
  if (ancestors.length > 0 && isModel(holder, code)) {
    if (MODEL_HOOKS.test(key)) triggers.push({ ...onUse, kind: 'may call' });
    if (isDeclarationOfModel(method, code)) triggers.push({ signal: `relation ${key}`, kind: 'may call' });
  }
  if (FORM_REQUEST_HOOKS.test(key) && descendsFrom(/\\FormRequest$/))
    triggers.push({ signal: `takes ${holder.name}`, kind: 'takes' }, onUse);
  if (/^(?:register|render|report|unauthenticated)$/.test(key) && descendsFrom(/\\Exceptions\\Handler$/))
    triggers.push(ANY_REQUEST);
  if (/^(?:definition|configure)$/.test(key) && descendsFrom(/\\Factory$/))
    triggers.push({ signal: `factory ${shortName(holder.name).replace(/Factory$/, '')}`, kind: 'calls' });
  // A provider's other hooks depend on its parent, which may be a package's.
  if (key !== '__construct' && code.hasAncestor(holder, /ServiceProvider$/))
    triggers.push({ ...ANY_START, isFallback: !/^(?:register|boot|map)$/.test(key) });
  if (GUARD_HOOKS.test(key) && descendsFrom(/(?:Guard|\\UserProvider)$/)) triggers.push(ANY_REQUEST);
  if (MODEL_EVENTS.test(key) && /Observer/.test(holder.name))
    triggers.push(
      ...usesOf([...keysOf(code, 'observer', holder.name), ...modelsNamedLike(holder, 'Observer', code)]),
    );
  if (/^(?:compose|create)$/.test(key))
    triggers.push(...keysOf(code, 'composer', holder.name).flatMap(triggersOfView));
  if (/Policy$/.test(holder.name)) triggers.push(...triggersOfPolicy(key, holder, code));
  if (/^(?:handle|terminate)$/.test(key)) triggers.push(...triggersOfMiddleware(holder, code));
  if (entryMethodsOf(holder, code).includes(key)) triggers.push(onUse);
  if (key === 'subscribe' && /Listener|Subscriber/.test(holder.name)) triggers.push(ANY_START);
  if (/^(?:handle|__invoke$|on[a-z])/.test(key)) triggers.push(...usesOf(eventsOf(method, holder, code)));
  return triggers;
}

/** Any request may lead to an event of the framework's own. */
function triggerOfClass(name: Bytes, from: Container, code: Code): Trigger {
  const container = code.classNamed(name, from.source);
  return container?.source.isOwn ? { signal: container, kind: 'runs' } : ANY_REQUEST;
}

/** Those that it is registered for, and the one that Laravel discovers from a listener's parameter. */
function eventsOf({ container, node }: Endpoint, holder: Container, code: Code): Bytes[] {
  const type =
    node.type === 'method' ? code.signatureOf(container.source, node).parameters[0]?.type : undefined;
  const registered = keysOf(code, 'listener', holder.name);
  const isListener = registered.length > 0 || /Listener|Subscriber/.test(holder.name);
  return isListener && isClassType(type) ? [type] : registered;
}

const modelsNamedLike = ({ name }: Container, suffix: string, code: Code): Bytes[] =>
  code.resolver.classes
    .withShortName(shortName(name).replace(suffix, ''))
    .flatMap((model) => (isModel(model, code) ? model.name : []));

function triggersOfMiddleware({ name }: Container, code: Code): Trigger[] {
  // A group may list an alias, or another group.
  const names = new Set([name]);
  for (const each of names) for (const key of keysOf(code, 'middleware', each)) names.add(key);
  return Array.from(names, (each) =>
    each === ''
      ? ANY_REQUEST
      : {
          signal: `middleware ${each}`,
          kind: /^(?:web|api)$/.test(each) ? 'boots' : 'runs',
          words: [`middleware ${shortName(each)}`],
        },
  );
}

function triggersOfPolicy(ability: Bytes, policy: Container, code: Code): Trigger[] {
  const models = [
    ...keysOf(code, 'policy', policy.name).map(shortName),
    shortName(policy.name).replace(/Policy$/, ''),
  ];
  const isKnown = models.some((name) => code.resolver.classes.withShortName(name).length > 0);
  const subjects = isKnown ? ['', ...models.map(foldCase)] : ['*'];
  const resources = /^(?:view|viewany|create|update|delete|before)$/.test(ability) ? ['resource'] : [];
  return [ability === 'before' ? '*' : ability, ...resources].flatMap((name) =>
    subjects.map((subject): Trigger => ({
      signal: `can ${name} ${subject}`,
      kind: 'runs',
      words: name === 'resource' ? ['authorizeResource'] : PERMISSION_WORDS,
    })),
  );
}

const ASKS_PERMISSION = new RegExp(
  String.raw`\b(?:${PERMISSION_WORDS.join('|')})(?:\(\s*['"]([\w-]+)['"]|:([\w-]+))(?:\s*,\s*\[?\$?([\w\\]+)(?![\w-]))?|\bauthorize(resource)\(\s*([\w\\]+)`,
  'gi',
);
const NAMES_RELATIONS =
  /(?:->|::)(?:with|load|has|doesntHave|(?:or)?[wW]here(?:Has|Doesnt|Relation))\w*\(([^()]*)|\$(?:with|touches)\b([^;]*)/g;

/** The permissions that code asks about, and the relations that it names in a string. */
export function signalsIn(text: Bytes, code: Code): Bytes[] {
  const signals: Bytes[] = [];
  for (const [, called, listed, given, resource, model] of matchesIn(text, ASKS_PERMISSION)) {
    const ability = foldCase(called ?? listed ?? resource ?? '').replace(/[-_]/g, '');
    const written = shortName(given ?? model ?? '');
    const classes = [
      ...code.resolver.classes.withShortName(written),
      code.classSuggestedBy(written, undefined) ?? [],
    ].flat();
    const models =
      classes.length > 0
        ? classes.flatMap((each) => code.lineageOf(each)).map(({ name }) => foldCase(shortName(name)))
        : [''];
    for (const each of [...models, '*']) signals.push(`can ${ability} ${each}`, `can * ${each}`);
  }
  for (const [, given, listed] of matchesIn(text, NAMES_RELATIONS))
    for (const name of (given ?? listed ?? '').match(/(?<=['".])\w+(?=['".: ])/g) ?? [])
      signals.push(`relation ${foldCase(name)}`);
  return signals;
}
