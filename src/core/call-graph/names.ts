// The code that names a class, a constant, a property, a dataset or a data provider.
import type { Bytes } from '../bytes.js';
import type { Code } from '../calls/code.js';
import { cached } from '../multimap.js';
import { shortName } from '../php/names.js';
import { dependsByTag } from '../project/test-methods.js';
import { type Part, textOfPart } from './parts.js';

const knownTokens = new WeakMap<Part, Bytes[]>();

export function names(user: Part, part: Part, code: Code): boolean {
  const { kind, name, container } = part;
  const className = container?.name ?? '';
  if (user === part || (kind === 'class' && user.container === container)) return false;
  const text = textOfPart(user);
  if (user.kind === 'template')
    return text
      .replaceAll('\\\\', '\\')
      .includes(kind === 'class' ? className : `${shortName(className)}::${name}`);
  const isRelated = () =>
    !!user.container && code.lineageOf(user.container).some((each) => each.name === className);
  const isQuoted = text.includes(`'${name}'`) || text.includes(`"${name}"`);
  if (kind === 'dataset') return isQuoted && user.kind !== 'dataset';
  if (kind === 'method')
    return (isQuoted || dependsByTag(text, name)) && (isRelated() || text.includes(shortName(className)));
  return cached(knownTokens, user, user.tokens).some((token, index, tokens) => {
    if (kind === 'class')
      return (
        token.includes(name) &&
        (token === `\\${className}` || token.replaceAll('\\\\', '\\').includes(`${className}'`))
      );
    const before = tokens[index - 1] ?? '';
    const isMember =
      token === `$${name}` ? before === '::' : token === name && /^(?:->|\?->|::)$/.test(before);
    return isMember && (isRelated() || tokens[index - 2] === `\\${className}`);
  });
}
