// The methods that Symfony runs by itself, and what makes it do so.
import type { Bytes } from '../../bytes.js';
import type { Code } from '../../calls/code.js';
import { cached } from '../../multimap.js';
import { isClassType } from '../../php/declarations.js';
import type { Container, Endpoint } from '../../project/container.js';
import { ANY_REQUEST, ANY_START, type Trigger } from '../framework.js';
import { servesDependency } from '../others.js';
import { triggersOfExtension } from './twig.js';

const PERMISSION_WORDS = ['isGranted', 'is_granted', 'denyAccessUnlessGranted'];
const ASKS_PERMISSION = new RegExp(`(?:${PERMISSION_WORDS.join('|')})\\(`, 'i');

export const permissionsIn = (text: Bytes): Bytes[] => (ASKS_PERMISSION.test(text) ? ['vote'] : []);

const hasServices = ({ project }: Code): boolean =>
  project.files.paths.some((path) => /(?:^|\/)config\/(?:services\.\w+|bundles\.php)$/.test(path));

/** A voter's `vote` is Symfony's, and calls this. */
export const entryMethodsOf = (container: Container, code: Code): Bytes[] =>
  code.hasAncestor(container, /^Symfony.*\\Voter$/) ? ['voteonattribute'] : [];

const knownListeners = () => new Map<Container, boolean>();

const listens = (holder: Container, code: Code): boolean =>
  code.hasAncestor(holder, /^Symfony\\.*EventSubscriberInterface$/) ||
  holder.name.endsWith('Listener') ||
  /#\[As(?:EventListener|MessageHandler)/.test(holder.source.text);

export function triggersOf(method: Endpoint, holder: Container, code: Code): Trigger[] {
  const { key = '', container, node } = method;
  const ancestors = code.ancestorsOf(holder).filter((name) => name.startsWith('Symfony\\'));
  const descendsFrom = (end: RegExp) => ancestors.some((name) => end.test(name));
  const onUse: Trigger = { signal: holder, kind: 'runs' };
  const triggers = triggersOfExtension(method, code);

  if (/^(?:vote|supports)/.test(key) && descendsFrom(/Voter(?:Interface)?$/))
    triggers.push({ signal: 'vote', kind: 'may call', words: PERMISSION_WORDS }, onUse);
  if (key === 'validate' && descendsFrom(/ConstraintValidator$/)) {
    const constraint = code.classNamed(holder.name.replace(/Validator$/, ''), holder.source);
    triggers.push(ANY_REQUEST, onUse, ...(constraint ? [{ ...onUse, signal: constraint }] : []));
  }
  if (
    descendsFrom(
      /(?:Kernel|Bundle|CompilerPassInterface|DependencyInjection\\.*Extension|ConfigurationInterface)$/,
    ) ||
    key === 'getsubscribedevents'
  )
    triggers.push({ ...ANY_START, isFallback: key !== 'getsubscribedevents' });

  // The container finds such a service by its interface, so no code need name it.
  if (
    key !== '__construct' &&
    code.once(hasServices) &&
    servesDependency(holder, code) &&
    !descendsFrom(/Type(?:Interface)?$|Constraint$/)
  )
    triggers.push({ ...ANY_REQUEST, isFallback: true });

  // A listener or a message's handler takes what it is for.
  const type =
    cached(code.once(knownListeners), holder, () => listens(holder, code)) &&
    node.type === 'method' &&
    node.isPublic &&
    key !== '__construct' &&
    code.signatureOf(container.source, node).parameters[0]?.type;
  if (type && isClassType(type)) {
    const event = code.classNamed(type, holder.source);
    triggers.push(event?.source.isOwn ? { signal: event, kind: 'runs' } : ANY_REQUEST);
  }
  return triggers;
}
