import { evaluate, valueSource } from './arguments.js';
import { intern } from './intern.js';
import { isClassName } from './names.js';
import type { Argument, MarkerValue, Role, Scope } from './outline.js';

/** What a marker's arguments say: `(class, member)`, `'class::member'`, a class alone or a placeholder. */
export function markerValue(
  text: string,
  scope: Scope,
  role: Role,
  classArg: Argument,
  memberArg?: Argument,
): MarkerValue {
  const memberSource = memberArg && valueSource(text, memberArg);
  const hasMember = memberSource !== undefined && !/^\\?null$/i.test(memberSource);
  const classSource = valueSource(text, classArg);
  const first = evaluate(classSource, scope);
  const second = hasMember ? evaluate(memberSource, scope) : undefined;
  const source = hasMember ? `${classSource}, ${memberSource}` : classSource;

  if (!first || (hasMember && !second)) return { type: 'computed', source };
  if (first.text.startsWith('@'))
    return second ? { type: 'malformed', source } : { type: 'placeholder', id: intern(first.text) };

  const cut = first.text.indexOf('::');
  const written = cut < 0 ? first.text : first.text.slice(0, cut);
  const member = cut < 0 ? second?.text : first.text.slice(cut + 2);
  const isQualified = written.includes('\\');
  // A Pest file's class comes from its path, so it may hold characters that no PHP name can.
  const isPlausible =
    isQualified && role === 'tested-by'
      ? !written.endsWith('\\') && !written.includes('\\\\')
      : isClassName(written);
  if (!isPlausible || (cut >= 0 && second)) return { type: 'malformed', source };

  const isLiteral = classSource.startsWith("'") || classSource.startsWith('"');
  return {
    type: 'target',
    className: intern(written.startsWith('\\') ? written.slice(1) : written),
    member: member && intern(member),
    unimported: isLiteral && !isQualified ? written : first.unimported,
  };
}
