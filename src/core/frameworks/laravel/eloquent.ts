import { type Bytes, foldCase } from '../../bytes.js';
import { bodyAt, type Code } from '../../calls/code.js';
import type { Reading } from '../../calls/conventions.js';
import { callOf } from '../../calls/trace.js';
import { type Answer, type Call, type ObjectValue, standIn } from '../../calls/values.js';
import { shortName } from '../../php/names.js';
import { tokensOf } from '../../php/tokens.js';
import type { Container, Endpoint } from '../../project/container.js';

const MODEL = /^Illuminate\\(?:Database\\Eloquent\\(?:Model|Relations\\\w*Pivot)|Foundation\\Auth\\User)$/;
const MAKES_MODEL = /^(?:create|make)(?:one)?(?:quietly)?$/;
const KEEPS_MODEL =
  /^(?:create|forcecreate|make|find|first|firstwhere|sole|fresh|refresh|load|fill|forcefill)(?:orfail|orcreate)?$/;
const KEEPS_QUERY =
  /^(?:query|newquery|where\w*|orwhere\w*|orderby\w*|latest|oldest|with\w*|has|doesnthave|inrandomorder)$/;
const RELATION = /^(?:belongsTo|has(?:One|Many)|morph(?:To|One|Many|edBy))/;

export const isModel = (container: Container | undefined, code: Code): boolean =>
  code.hasAncestor(container, MODEL);

export function onModelCall(call: Call, reading: Reading): Answer | undefined {
  const { name, receiver, args } = call;
  const { code, source } = reading;
  if (!receiver?.className) return undefined;
  const { className } = receiver;
  if (name === 'factory' && code.classNamed(className, source)) {
    reading.trace.calls.push(callOf({ className, method: name, how: 'implicit' }));
    const factory = factoryOf(className, reading);
    // With a number, it makes a collection.
    return { value: args.length === 0 ? factory : undefined };
  }
  const model = code.classNamed(className, source);
  if (
    !isModel(model, code) ||
    !(KEEPS_MODEL.test(name) || KEEPS_QUERY.test(name) || code.methodOf(model, `scope${name}`))
  )
    return undefined;
  // Any other call on a query may be one of the model's scopes.
  const query = standIn((call, self) => {
    for (const arg of call.args) if (typeof arg === 'function') arg([self]);
    // A scope's name may begin like one of the query's own methods.
    const isScope = !!code.methodOf(model, `scope${call.name}`);
    reading.trace.calls.push(callOf({ className, method: call.name, how: isScope ? 'direct' : 'implicit' }));
    return isScope || KEEPS_QUERY.test(call.name)
      ? self
      : KEEPS_MODEL.test(call.name)
        ? { className }
        : undefined;
  });
  return query.answer?.(call);
}

function factoryOf(className: Bytes, { code, trace }: Reading): ObjectValue {
  const factories = code.resolver.classes.withShortName(`${shortName(className)}Factory`);
  const note = (method: Bytes) => {
    for (const { name } of factories)
      trace.calls.push(
        callOf({
          className: name,
          certainty: factories.length > 1 ? 'guess' : 'exact',
          method,
          how: 'implicit',
        }),
      );
  };
  trace.signals.add(`factory ${shortName(className)}`);
  return standIn(({ name, args }, self) => {
    note(name);
    for (const arg of args) if (typeof arg === 'function') arg([]);
    return MAKES_MODEL.test(name)
      ? { className }
      : /^(?:count|times|createmany)/.test(name)
        ? undefined
        : self;
  });
}

/** `active` for `scopeActive`. Any other may be read as a property, as `full_name` is for `getFullNameAttribute` or `fullName`. */
export function otherNamesOfModelMethod({ name = '', container }: Endpoint, code: Code): Bytes[] {
  if (!isModel(container, code) && container.declared?.keyword !== 'trait') return [];
  const scope = /^scope([A-Z]\w*)/.exec(name)?.[1];
  if (scope) return [foldCase(scope)];
  const attribute = name.replace(/^get(\w+)Attribute$/, '$1');
  return [...new Set([attribute, attribute.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_')])].map(
    (each) => `$${foldCase(each)}`,
  );
}

/** A relation, or the list of casts. A trait may hold them for its models. */
export function isDeclarationOfModel(method: Endpoint, code: Code): boolean {
  const { container, key } = method;
  const { source, node } = bodyAt(method);
  if (node.type !== 'method' || !node.body) return false;
  if (code.signatureOf(source, node).returns?.startsWith('Illuminate\\Database\\Eloquent\\Relations\\'))
    return true;
  if (!isModel(container, code)) return false;
  const [, first, self, , relation = ''] = tokensOf(source.text, node.body, node.scope);
  return (
    key === 'casts' ||
    key === 'getcasts' ||
    (first === 'return' && self === '$this' && RELATION.test(relation))
  );
}
