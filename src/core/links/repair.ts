import type { Target } from '../php/outline.js';
import type { Endpoint } from '../project/container.js';
import type { Graph } from './graph.js';
import { targetKey } from './past.js';
import type { Reference } from './reference.js';

/** What a broken reference should name instead. */
export interface Repair extends Target {
  /** Undefined for a whole class, or for a method that its class inherits from outside the project. */
  to: Endpoint | undefined;
}

export type Repairs = Map<Reference, Repair>;

/** The repair that points a reference at `to`, unless no name leads there. It keeps the class if it can. */
export function repairTo({ resolver }: Graph, reference: Reference, to: Endpoint): Repair | undefined {
  const { source } = reference.from.container;
  const kept =
    to.name === undefined
      ? undefined
      : resolver.resolve({ className: reference.target.className, member: to.name }, source);
  if (kept?.status === 'found' && kept.endpoint === to)
    return { className: reference.target.className, member: to.name, to };
  return resolver.canName(to, source) ? { className: to.container.name, member: to.name, to } : undefined;
}

/** The reference, and the others on its method or test that have the same name, such as its `@see` tag. */
export function withRepeats({ references }: Graph, reference: Reference): Reference[] {
  const key = targetKey(reference.target);
  return (references.get(reference.from) ?? []).filter(
    ({ target }) => target.member === reference.target.member && targetKey(target) === key,
  );
}
