// The code that names a class, a constant, a property or a dataset.
import type { Bytes } from '../bytes.js';
import type { Code } from '../calls/code.js';
import { shortName } from '../php/names.js';
import { type Part, textOfPart } from './parts.js';

export function names(user: Part, part: Part, code: Code): boolean {
  const { kind, name, container } = part;
  const className = container?.name ?? '';
  if (user === part || (kind === 'class' && user.container === container)) return false;
  if (user.kind === 'template')
    return textOfPart(user)
      .replaceAll('\\\\', '\\')
      .includes(kind === 'class' ? className : `${shortName(className)}::${name}`);
  const isRelated = () =>
    !!user.container && code.lineageOf(user.container).some((each) => each.name === className);
  return user.tokens().some((token: Bytes, index, tokens) => {
    if (kind === 'class')
      return token === `\\${className}` || token.replaceAll('\\\\', '\\').includes(`${className}'`);
    // A dataset, or a data provider.
    if (kind === 'dataset') return token.slice(1, -1) === name && user.kind !== 'dataset';
    if (kind === 'method')
      return (
        (token.slice(1, -1) === name || (token.startsWith('@') && token.split(/[ :]/).includes(name))) &&
        (isRelated() || textOfPart(user).includes(shortName(className)))
      );
    const before = tokens[index - 1] ?? '';
    const isMember =
      token === `$${name}` ? before === '::' : token === name && /^(?:->|\?->|::)$/.test(before);
    return isMember && (isRelated() || tokens[index - 2] === `\\${className}`);
  });
}
