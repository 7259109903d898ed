import type { Reading } from '../../calls/conventions.js';
import {
  type Answer,
  argumentOf,
  type Call,
  isKnownText,
  objectIn,
  standIn,
  type Value,
} from '../../calls/values.js';
import { runCommand, triggersOfCommand } from '../commands.js';
import { type Framework, wordsIn } from '../framework.js';
import { tableFor } from '../route-table.js';
import { entryMethodsOf, permissionsIn, triggersOf } from './hooks.js';
import { readRoutes } from './route-files.js';
import { readTemplate, templatesIn, triggersOfTemplate } from './twig.js';

const SENDS_REQUEST = /^(?:request|jsonrequest|xmlhttprequest)$/;
// Where these lead, only the page knows.
const LEAVES_PAGE = /^(?:submit|submitform|click|clicklink)$/;

export const symfony: Framework = {
  testBases: wordsIn(String.raw`
    Symfony\Bundle\FrameworkBundle\Test\ Symfony\Bridge\PhpUnit\ Symfony\Component\Panther\
    Symfony\Component\Form\Test\ Symfony\Component\Validator\Test\ Symfony\Component\VarDumper\Test\
    Symfony\Component\Clock\Test\ Symfony\UX\LiveComponent\Test\ Symfony\UX\TwigComponent\Test\
    ApiPlatform\Symfony\Bundle\Test\ Zenstruck\ Liip\FunctionalTestBundle\ `),
  inheritedMethods: wordsIn('execute run find findall findby findoneby'),
  onCall: (call, reading) =>
    reading.source.side === 'test'
      ? (onBrowserCall(call, reading) ?? onConsoleCall(call, reading))
      : undefined,
  entryMethodsOf,
  otherNamesOf: ({ key = '', container }, code) =>
    key === 'voteonattribute' && entryMethodsOf(container, code).length > 0 ? ['vote'] : [],
  routesOf: (code) => code.once(readRoutes),
  declaresRoutes: /(?:^|\/)rout(?:es?|ing)\w*[/.].*ya?ml$/,
  routeAttribute: /Route\(/,
  commonWords: ['controller', 'twig'],
  requestWords: wordsIn('request jsonRequest xmlHttpRequest'),
  triggersOf: (method, holder, code) => [
    ...triggersOfCommand(method, holder, code),
    ...triggersOf(method, holder, code),
  ],
  triggersOfTemplate,
  signalsIn: (text) => [...templatesIn(text), ...permissionsIn(text)],
  readTemplate,
  startsApplication: (container, code) => code.hasAncestor(container, /(?:Kernel|Web|Api|Panther)TestCase$/),
};

function onBrowserCall(call: Call, { code, source, container, trace }: Reading): Answer | undefined {
  const { kind, name, args } = call;
  if (kind !== 'method' || !(SENDS_REQUEST.test(name) || LEAVES_PAGE.test(name) || name === 'generate'))
    return undefined;
  if (!code.hasAncestor(container, /(?:Web|Api|Panther)TestCase$/)) return undefined;
  const table = tableFor(code, readRoutes, source);
  if (name === 'generate') return { value: table.urlOfName(args[0]) };
  const url = argumentOf(call, 1, 'uri') ?? call.named.get('url');
  trace.entries.push(
    SENDS_REQUEST.test(name)
      ? table.entryFor(argumentOf(call, 0, 'method'), url, trace.host)
      : { way: 'request', method: undefined, label: 'a form or a link' },
  );
  return { value: undefined };
}

/** `$application->find('name')` runs nothing. A tester's `execute()` or `run()` does. */
function onConsoleCall({ kind, name, receiver, args }: Call, reading: Reading): Answer | undefined {
  const className = receiver?.className ?? '';
  if (!className.startsWith('Symfony\\')) return undefined;
  const [first] = args;
  if (className.endsWith('\\Application') && (name === 'find' || name === 'get') && isKnownText(first))
    return { value: { className: first } };
  if (kind !== 'new' || !/\\(?:Command|Application)Tester$/.test(className)) return undefined;
  const commandIn = (input: Value) =>
    objectIn(first)?.className ?? (input instanceof Map ? input.get('command') : undefined);
  return {
    value: standIn(({ name: method, args: [input] }, self) => {
      if (method === 'execute') runCommand(commandIn(input), reading);
      if (method === 'run' && input instanceof Map)
        runCommand(input.get('command') ?? input.get('0'), reading);
      return method === 'setinputs' ? self : undefined;
    }),
  };
}
