// The constants and properties of a class, its own or inherited.
import type { Bytes } from '../bytes.js';
import { cached } from '../multimap.js';
import { itemTypeOf, type Type, typeOfField } from '../php/declarations.js';
import type { Field } from '../php/outline.js';
import type { Container } from '../project/container.js';
import type { Code } from './code.js';

export function fieldOf(
  code: Code,
  container: Container | undefined,
  name: Bytes,
  isProperty: boolean,
): { owner: Container; field: Field } | undefined {
  for (const owner of container ? code.lineageOf(container) : []) {
    const field = owner.declared?.fields.find((each) => each.name === name && each.isProperty === isProperty);
    if (field) return { owner, field };
  }
  return undefined;
}

interface PropertyType {
  type: Type;
  items?: Type;
  /** False if it is only that of the constructor's parameter of the same name, which is most likely assigned to it. */
  isDeclared: boolean;
}

const knownTypes = () => new Map<Container, Map<Bytes, PropertyType>>();
const newTypes = () => new Map<Bytes, PropertyType>();

export const typeOfProperty = (code: Code, container: Container, name: Bytes): PropertyType =>
  cached(cached(code.once(knownTypes), container, newTypes), name, () => {
    const { owner, field } = fieldOf(code, container, name, true) ?? {};
    const type = owner?.declared && field && typeOfField(owner.source.text, field, owner.declared.scope);
    if (type !== undefined)
      return {
        type,
        items: field && owner?.declared && itemTypeOf(owner.source.text, field, 'var', owner.declared.scope),
        isDeclared: true,
      };
    const parameter = code
      .lineageOf(container)
      .flatMap(({ source, endpoints }) =>
        endpoints.flatMap(({ key, node }) =>
          key === '__construct' && node.type === 'method' ? code.signatureOf(source, node).parameters : [],
        ),
      )
      .find((each) => each.name === name);
    return { type: parameter?.type, isDeclared: !!parameter?.isPromoted };
  });
