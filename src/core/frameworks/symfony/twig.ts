// Twig's templates, by the names that code and other templates give them.
import { type Bytes, foldCase, type Text, utf8Bytes } from '../../bytes.js';
import { noteMember } from '../../calls/calls-in-text.js';
import type { Code } from '../../calls/code.js';
import { emptyTrace, type Trace } from '../../calls/trace.js';
import { groupBy } from '../../multimap.js';
import type { Endpoint } from '../../project/container.js';
import type { Source } from '../../project/source.js';
import type { Trigger } from '../framework.js';

const TAG = /\{\{[^]*?\}\}|\{%[^]*?%\}/g;
const STRING = /'[^']*'|"[^"#]*"/g;
const TEMPLATE_NAME = /['"](?:@!?\w+\/)?([\w./-]+\.twig)['"]/g;

export const templatesIn = (text: Bytes): Bytes[] =>
  text.includes('.twig') ? Array.from(text.matchAll(TEMPLATE_NAME), ([, name]) => `view ${name ?? ''}`) : [];

/** A bundle's template, or one that overrides it, goes without the bundle's name. */
export function triggersOfTemplate(path: Text): Trigger[] {
  const name = utf8Bytes(path.replace(/^(?:.*\/)?(?:templates|views)\/(?:bundles\/\w+\/|\w+Bundle\/)?/, ''));
  return path.endsWith('.twig') ? [{ signal: `view ${name}`, kind: 'renders' }] : [];
}

export function readTemplate({ path, text }: Source, code: Code): Trace | undefined {
  if (!path.endsWith('.twig')) return undefined;
  const trace = emptyTrace();
  const expressions = (text.match(TAG) ?? []).join('').replace(STRING, '');
  const members = new Set(
    Array.from(
      expressions.matchAll(/(?<!\w)(\w+|\))(?=(\.[a-z_]\w*))/gi),
      ([, owner, member]) => `${owner ?? ''}${member ?? ''}`,
    ),
  );
  for (const [owner = '', member = ''] of Array.from(members, (each) => each.split('.')))
    for (const prefix of ['', 'get', 'is', 'has']) noteMember(trace, code, owner, prefix + member, 'direct');
  for (const [, filter, test, called] of expressions.matchAll(
    /\|\s*(\w+)|\bis (?:not )?(\w+)|(?<![\w.])(\w+)\s*\(/g,
  ))
    trace.signals.add(`filter ${filter ?? test ?? called ?? ''}`);
  return trace;
}

/** The filters, functions and tests for which an extension names the method. */
export function triggersOfExtension({ container, node, key = '' }: Endpoint, code: Code): Trigger[] {
  const lead = node.type === 'method' ? container.source.text.slice(node.start, node.at) : '';
  const byAttribute = lead.match(/(?<=AsTwig\w+\((?:name: )?['"])\w+/g) ?? [];
  const registered = code.once(extensionsByMethod).get(key) ?? [];
  return [...byAttribute, ...registered.map(({ name }) => name)].map((name) => ({
    signal: `filter ${name}`,
    kind: 'calls',
  }));
}

const extensionsByMethod = (code: Code) => groupBy(extensionMethods(code), ({ method }) => method);

const extensionMethods = ({ project }: Code): { name: Bytes; method: Bytes }[] =>
  project.templates.some(({ path }) => path.endsWith('.twig'))
    ? project.sources
        .filter(({ side, path }) => side === 'production' && /Twig|Extension/.test(path))
        .flatMap(({ text }) => [
          ...text.matchAll(/new Twig\w+\(\s*['"](\w+)['"],\s*(?:\[[^,]+,\s*['"]|\$this->)(\w+)/g),
        ])
        .map(([, name = '', method = '']) => ({ name, method: foldCase(method) }))
    : [];
