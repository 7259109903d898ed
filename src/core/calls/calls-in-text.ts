// The calls in code that is not parsed: a template, or a body that php-parser rejects.
import { type Bytes, foldCase } from '../bytes.js';
import { isRelativeClass, resolveName } from '../php/names.js';
import type { Scope } from '../php/outline.js';
import type { Code } from './code.js';
import { callOf, emptyTrace, type Trace } from './trace.js';

const USE =
  /(?<![\w\\$])(new\s+)?(\$?[\w\\]+)?(?:(?<=\))|(?<=\w))\s*(?:(?=(?:\?->|->|::)\s*(\w+)\s*(\()?)(\??->|::)|(\())/g;

export function callsInText(text: Bytes, scope: Scope | undefined, code: Code): Trace {
  const trace = emptyTrace();
  const classNamed = (name: Bytes) => (scope ? resolveName(name, scope).text : name.replace(/^\\/, ''));
  for (const [, isNew, name = '', member, isCall, operator] of text.matchAll(USE)) {
    const isClass = (!!isNew || operator === '::') && !name.startsWith('$') && !isRelativeClass(name);
    if (isClass) trace.handedOver.add(classNamed(name));
    if (isNew)
      trace.calls.push(callOf({ className: classNamed(name), method: '__construct', how: 'direct' }));
    else if (!member) trace.signals.add(`function ${foldCase(name.replace(/^.*\\/, ''))}`);
    if (member)
      noteMember(
        trace,
        code,
        isClass ? { className: classNamed(name) } : name,
        member,
        isCall ? 'direct' : 'property',
      );
  }
  return trace;
}

/** `owner` is a class, or else the name that the object goes by. */
export function noteMember(
  { calls }: Trace,
  code: Code,
  owner: { className: Bytes } | Bytes,
  member: Bytes,
  how: 'direct' | 'property',
): void {
  const method = foldCase(member);
  const isGuess = typeof owner === 'string';
  const className = isGuess ? code.classSuggestedBy(owner, method)?.name : owner.className;
  calls.push(callOf({ className, certainty: isGuess ? 'guess' : undefined, method, how, conditions: 1 }));
}
