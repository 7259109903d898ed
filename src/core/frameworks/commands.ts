// Console commands by name. Laravel's are Symfony's underneath.
import { type Bytes, decodeForDisplay } from '../bytes.js';
import { bodyAt, type Code } from '../calls/code.js';
import type { Conventions, Reading } from '../calls/conventions.js';
import { Reader } from '../calls/reader.js';
import { argumentOf, isKnownText, knownTextsIn, textOf, type Value } from '../calls/values.js';
import { append } from '../multimap.js';
import { attributesOf } from '../php/declarations.js';
import { shortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Trigger } from './framework.js';

const ENTRY_METHODS = ['handle', 'execute', '__invoke'];
const firstWord = (line: Bytes): Bytes => /[^ \t\r\n{]+/.exec(line)?.[0] ?? '';

/** Notes that the test runs a command, given its class or its command line. One of the framework's own only sets the scene. */
export function runCommand(command: Value, { code, source, trace }: Reading): void {
  const name = firstWord(textOf(command));
  const [named, other] = code.once(commandsByName).get(name) ?? [];
  const container = other ? undefined : (named ?? code.classNamed(name, source));
  const [method] = ENTRY_METHODS.flatMap((entry) => code.methodOf(container, entry) ?? []);
  if (isKnownText(name) && (!container?.source.isOwn || container.source.side !== 'production')) return;
  if (container) trace.signals.add(`command ${container.name}`);
  // An inherited entry, such as a template method, is the parent's work.
  trace.entries.push({
    way: 'command',
    method: method?.container === container ? method : undefined,
    label: decodeForDisplay(name),
  });
}

export function triggersOfCommand({ key = '' }: Endpoint, holder: Container, code: Code): Trigger[] {
  const isEntry = ENTRY_METHODS.includes(key);
  const names =
    isEntry || /^(?:configure|initialize|interact)$/.test(key) ? commandNamesOf(holder, code) : [];
  const [name] = names;
  if (name === undefined) return [];
  const words = [...names, shortName(holder.name)];
  return [
    {
      signal: `command ${holder.name}`,
      kind: isEntry ? 'starts' : 'runs',
      words,
      label: decodeForDisplay(name),
    },
  ];
}

/** The names that run a class, if it is a command. */
function commandNamesOf(container: Container, code: Code): Bytes[] {
  const { source, declared } = container;
  if (!declared || declared.isAbstract) return [];
  const names: Value[] = [];
  const onCall: Conventions['onCall'] = ({ name, args }) => {
    if (name === 'setname') names.push(args[0]);
    return undefined;
  };
  const reader = new Reader(code, source, container, {
    conventions: [{ onCall }],
    follows: () => false,
    mostSteps: 10_000,
  });
  for (const attribute of attributesOf(source.text, declared).filter(({ name }) =>
    /\\(?:AsCommand|Signature)$/.test(name),
  ))
    names.push(argumentOf(reader.argumentsOf(attribute, container), 0, 'name'));
  if (code.hasAncestor(container, /Command$/)) {
    for (const property of ['signature', 'name', 'defaultName'])
      names.push(reader.valueOfField(container, property, true));
    const configure = names.some(Boolean) ? undefined : code.methodOf(container, 'configure');
    if (configure) reader.readBody(bodyAt(configure));
  }
  return [...new Set(knownTextsIn(...names).flatMap((name) => firstWord(name).split('|')))];
}

function commandsByName(code: Code): Map<Bytes, Container[]> {
  const commands = new Map<Bytes, Container[]>();
  for (const source of code.project.sources) {
    if (source.side !== 'production' || !/Command\b/.test(source.peek())) continue;
    for (const container of code.project.containersIn(source))
      for (const name of commandNamesOf(container, code)) append(commands, name, container);
  }
  return commands;
}
