import type { Bytes } from '../bytes.js';
import type { Resolver } from '../links/resolve.js';
import type { Container } from '../project/container.js';
import type { Source } from '../project/source.js';

export function classOf(resolver: Resolver, className: Bytes, from: Source): Container | undefined {
  const lookup = resolver.classes.find(className);
  const [only, other] = lookup.status === 'found' ? resolver.nearest(lookup.containers, from) : [];
  return other ? undefined : only;
}

/** The names of its parents, traits and interfaces, also of those that are not installed. */
export const ancestorNamesOf = ({ members }: Resolver, container: Container): Bytes[] =>
  members
    .lineageOf(container)
    .flatMap(({ declared }) =>
      declared ? [declared.parent ?? [], declared.traits, declared.interfaces].flat() : [],
    );
