// How code gets an object without naming its class, as in `$shop->cart()` and `$shop->cart`.
import type { Bytes } from '../bytes.js';
import type { Code } from '../calls/code.js';
import { typeOfProperty } from '../calls/fields.js';
import { type Part, textOfPart } from './parts.js';

/** The names that the part declares with this class as their type: `cart` for a method, `$cart` for a property. */
export function typedGetters({ kind, name, container, body }: Part, className: Bytes, code: Code): Bytes[] {
  if (kind === 'property' && container) {
    const { type, items } = typeOfProperty(code, container, name);
    return type === className || items === className ? [`$${name}`] : [];
  }
  if (body?.node.type !== 'method') return [];
  const { parameters, returns, returnsItems } = code.signatureOf(body.source, body.node);
  if (name !== '__construct') return returns === className || returnsItems === className ? [name] : [];
  return parameters.flatMap((each) => (each.type === className ? `$${each.name}` : []));
}

/** Whether it may return any object that it gets hold of. */
export function isUntypedGetter(part: Part, code: Code): boolean {
  const { source, body } = part;
  return (
    body?.node.type === 'method' &&
    code.bodyTellsResult(source, body.node) &&
    /\breturn\b/i.test(textOfPart(part))
  );
}
