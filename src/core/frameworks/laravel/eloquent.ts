import { type Bytes, foldCase } from '../../bytes.js';
import { bodyAt, type Code } from '../../calls/code.js';
import type { Reading } from '../../calls/conventions.js';
import { type Answer, type Call, type ObjectValue, standIn } from '../../calls/values.js';
import { signatureOf } from '../../php/declarations.js';
import { tokensOf } from '../../php/tokens.js';
import type { Container, Endpoint } from '../../project/container.js';

const MODEL = /^Illuminate\\(?:Database\\Eloquent\\(?:Model|Relations\\\w*Pivot)|Foundation\\Auth\\User)$/;
const MAKES_MODEL = /^(?:create|make)(?:one)?(?:quietly)?$/;
const KEEPS_MODEL =
  /^(?:create|forcecreate|make|find|first|firstwhere|sole|fresh|refresh|load|fill|forcefill)(?:orfail|orcreate)?$/;
const KEEPS_QUERY =
  /^(?:query|newquery|where\w*|orwhere\w*|orderby\w*|latest|oldest|with\w*|has|doesnthave|inrandomorder)$/;
const RELATION = /^(?:belongsTo|has(?:One|Many)|morph(?:To|One|Many|edBy))/;

const isModel = (container: Container | undefined, code: Code): boolean =>
  code.ancestorsOf(container).some((name) => MODEL.test(name));

export function onModelCall({ name, receiver, args }: Call, reading: Reading): Answer | undefined {
  const { code, source } = reading;
  if (!receiver?.className) return undefined;
  const { className } = receiver;
  if (name === 'factory' && args.length === 0 && code.classNamed(className, source))
    return { value: factoryOf(className) };
  if (
    !(KEEPS_MODEL.test(name) || KEEPS_QUERY.test(name)) ||
    !isModel(code.classNamed(className, source), code)
  )
    return undefined;
  for (const arg of args) if (typeof arg === 'function') arg([]);
  // Any other call on a query may be one of the model's scopes.
  const query = standIn((call, self) => {
    if (KEEPS_MODEL.test(call.name)) return { className };
    if (KEEPS_QUERY.test(call.name)) return self;
    reading.trace.calls.push({ className, method: call.name, how: 'implicit' });
    return undefined;
  });
  return { value: KEEPS_MODEL.test(name) ? { className } : query };
}

const factoryOf = (className: Bytes): ObjectValue =>
  standIn(({ name }, self) =>
    MAKES_MODEL.test(name) ? { className } : /^(?:count|times|createmany)/.test(name) ? undefined : self,
  );

/** Eloquent calls a relation's method when it is read as a property. */
export function onModelProperty(
  { className }: ObjectValue,
  name: Bytes,
  { code, source, trace }: Reading,
): void {
  if (isModel(code.classNamed(className, source), code))
    trace.calls.push({ className, method: foldCase(name), how: 'property' });
}

/** `active` for `scopeActive`, and `full_name` for `getFullNameAttribute` or `fullName`. */
export function otherNamesOfModelMethod({ name = '', container }: Endpoint, code: Code): Bytes[] {
  if (!isModel(container, code) && container.declared?.keyword !== 'trait') return [];
  const scope = /^scope([A-Z]\w*)/.exec(name)?.[1];
  if (scope) return [scope.charAt(0).toLowerCase() + scope.slice(1)];
  const attribute = foldCase(
    name.replace(/^[gs]et(\w+)Attribute$/, '$1').replace(/(?<=[a-z\d])(?=[A-Z])/g, '_'),
  );
  return attribute === name ? [] : [attribute];
}

/** A relation, or the list of casts. A trait may hold them for its models. */
export function isDeclarationOfModel(method: Endpoint, code: Code): boolean {
  const { container, key } = method;
  const { source, node } = bodyAt(method);
  if (node.type !== 'method' || !node.body) return false;
  if (signatureOf(source.text, node).returns?.startsWith('Illuminate\\Database\\Eloquent\\Relations\\'))
    return true;
  if (!isModel(container, code)) return false;
  const [, first, self, , relation = ''] = tokensOf(source.text, node.body, node.scope);
  return (
    key === 'casts' ||
    key === 'getcasts' ||
    (first === 'return' && self === '$this' && RELATION.test(relation))
  );
}
