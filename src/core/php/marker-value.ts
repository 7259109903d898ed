import { evaluate, valueSource } from './arguments.js';
import { isClassName } from './names.js';
import type { Argument, MarkerValue, Scope } from './outline.js';

/** What a marker's arguments say: `(class, member)`, `'class::member'`, a class alone or a placeholder. */
export function markerValue(
  text: string,
  scope: Scope,
  classArg: Argument,
  memberArg?: Argument,
): MarkerValue {
  const memberSource = memberArg && valueSource(text, memberArg);
  const hasMember = memberSource !== undefined && !/^\\?null$/i.test(memberSource);
  const first = evaluate(valueSource(text, classArg), scope);
  const second = hasMember ? evaluate(memberSource, scope) : undefined;
  const unreadable = (type: 'computed' | 'malformed'): MarkerValue => ({
    type,
    source: valueSource(text, classArg) + (hasMember ? `, ${memberSource}` : ''),
  });

  if (!first || (hasMember && !second)) return unreadable('computed');
  if (first.text.startsWith('@'))
    return second ? unreadable('malformed') : { type: 'placeholder', id: first.text };

  const cut = first.text.indexOf('::');
  const written = cut < 0 ? first.text : first.text.slice(0, cut);
  const member = cut < 0 ? second?.text : first.text.slice(cut + 2);
  const isQualified = written.includes('\\');
  // A Pest file's class comes from its path, so it may hold characters that no PHP name can.
  const isPlausible = isClassName(written) || (isQualified && !/[\\/]$|\\\\/.test(written));
  if (!isPlausible || (cut >= 0 && second)) return unreadable('malformed');

  const isLiteral = /["']/.test(text.charAt(classArg.valueStart));
  return {
    type: 'target',
    className: written.startsWith('\\') ? written.slice(1) : written,
    member,
    unimported: isLiteral && !isQualified ? written : first.unimported,
  };
}
