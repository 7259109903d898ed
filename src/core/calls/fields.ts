// The constants and properties of a class, its own or inherited.
import type { Bytes } from '../bytes.js';
import { memoized } from '../multimap.js';
import { type Type, typesOfField } from '../php/declarations.js';
import type { Field } from '../php/outline.js';
import type { Container } from '../project/container.js';
import type { Code } from './code.js';

export function fieldOf(
  code: Code,
  container: Container | undefined,
  name: Bytes,
  isProperty: boolean,
): { owner: Container; field: Field } | undefined {
  for (const owner of container ? code.lineageOf(container) : [])
    for (const field of owner.declared?.fields ?? [])
      if (field.name === name && field.isProperty === isProperty) return { owner, field };
  return undefined;
}

interface PropertyType {
  type: Type;
  items?: Type;
  /** False if it is only that of the constructor's parameter of the same name, which is most likely assigned to it. */
  isDeclared: boolean;
}

export const typeOfProperty = (code: Code, container: Container, name: Bytes): PropertyType =>
  code.once(propertyTypes)(container)(name);

const propertyTypes = (code: Code) =>
  memoized((container: Container) => memoized((name: Bytes) => readType(code, container, name)));

function readType(code: Code, container: Container, name: Bytes): PropertyType {
  const { owner, field } = fieldOf(code, container, name, true) ?? {};
  const own = owner?.declared && field && typesOfField(owner.source.text, field, owner.declared.scope);
  if (own?.type !== undefined) return { type: own.type, items: own.items, isDeclared: true };
  const parameter = code
    .lineageOf(container)
    .flatMap(({ source, endpoints }) =>
      endpoints.flatMap(({ key, node }) =>
        key === '__construct' && node.type === 'method' ? code.signatureOf(source, node).parameters : [],
      ),
    )
    .find((each) => each.name === name);
  return { type: parameter?.type, isDeclared: !!parameter?.isPromoted };
}
