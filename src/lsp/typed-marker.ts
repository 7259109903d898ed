// What is being typed at the cursor. A marker that is not finished is in no outline, so this goes by the text around it.
import type { Bytes } from '../core/bytes.js';
import { argumentFor, evaluate, readArguments, valueSource } from '../core/php/arguments.js';
import { resolveName } from '../core/php/names.js';
import type { Scope, Span } from '../core/php/outline.js';
import { Scanner } from '../core/php/scanner.js';
import { UnreadablePhp } from '../core/php/skip.js';
import { unquote } from '../core/php/strings.js';
import type { Side } from '../core/project/source.js';

/** The span is what a completion replaces. */
export interface TypedName extends Span {
  /** In a string with this quote, in a `@see` tag, or as bare code. */
  within: "'" | '"' | 'tag' | 'code';
  /** The class whose member it is. Undefined if it is itself a class or a placeholder. */
  className: Bytes | undefined;
  /** What must come before a member's name, if it is not there yet. */
  separator?: '::';
}

const LONGEST_MARKER = 2000;
const TAG =
  /(?:^|[\r\n])[ \t]*(?:\/\*\*|\*)[ \t]*@see[ \t]+(?:([\w\\\x80-\xff]+)::([^\r\n]*)|([\w\\@\x80-\xff-]*))$/;
const ATTRIBUTE = String.raw`(?:#\[|,)\s*[\w\\]*?\b`;
const OPENING: Record<Side, RegExp> = {
  production: new RegExp(String.raw`${ATTRIBUTE}TestedBy\s*\(`, 'gi'),
  test: new RegExp(String.raw`(?:->\s*|${ATTRIBUTE})links(?:AndCovers)?\s*\(`, 'gi'),
};
const IN_QUOTES = { "'": String.raw`(?:[^'\\\r\n]|\\.)*`, '"': String.raw`(?:[^"\\\r\n]|\\.)*` };
const ARGUMENTS = new RegExp(
  String.raw`^((?:'${IN_QUOTES["'"]}'|"${IN_QUOTES['"']}"|[^'"();])*)('${IN_QUOTES["'"]}\\?|"${IN_QUOTES['"']}\\?)?$`,
);

export function typedNameAt(text: Bytes, cursor: number, scope: Scope, side: Side): TypedName | undefined {
  const before = text.slice(Math.max(cursor - LONGEST_MARKER, 0), cursor);
  const around = (typed: string, rest: RegExp): Span => ({
    start: cursor - typed.length,
    end: cursor + (rest.exec(text.slice(cursor, cursor + LONGEST_MARKER))?.[0].length ?? 0),
  });

  const tag = TAG.exec(before);
  if (tag) {
    const [, written, member, name = ''] = tag;
    const className = written && resolveName(written, scope).text;
    return { within: 'tag', className, ...around(member ?? name, /^[\w\\\x80-\xff]*(?:\(\))?/) };
  }

  const opening = [...before.matchAll(OPENING[side])].at(-1);
  const match = opening && ARGUMENTS.exec(before.slice(opening.index + opening[0].length));
  if (!match) return undefined;
  const [, finished = '', open] = match;
  const bare = open === undefined ? /(?<=^|[\s,])[\w\\\x80-\xff]*$/.exec(finished)?.[0] : '';
  if (bare === undefined) return undefined;
  const context = contextOf(
    finished.slice(0, finished.length - bare.length),
    scope,
    !opening[0].startsWith('->'),
  );
  if (!context) return undefined;
  const { className, prefix } = context;
  if (open === undefined)
    return prefix
      ? undefined
      : { within: 'code', className, ...around(bare, /^[\w\\\x80-\xff]*(?:::class)?/) };

  const within = open.startsWith('"') ? '"' : "'";
  const typed = open.slice(1);
  const rest = new RegExp(String.raw`^${IN_QUOTES[within]}(?=${within}\s*[,)])`);
  if (className !== undefined) return prefix ? undefined : { within, className, ...around(typed, rest) };
  const cut = typed.indexOf('::');
  if (cut >= 0) {
    const written = prefix + unquote(within + typed.slice(0, cut) + within);
    return { within, className: written.replace(/^\\/, ''), ...around(typed.slice(cut + 2), rest) };
  }
  if (prefix) return { within, className: prefix, separator: '::', ...around(typed, rest) };
  return { within, className: undefined, ...around(typed, new RegExp(`^[^:'"\r\n]*(?=::)|${rest.source}`)) };
}

/** Ends the arguments with an empty string, and reads them: the class that an earlier one names, and what the last has so far. */
function contextOf(
  finished: Bytes,
  scope: Scope,
  isAttribute: boolean,
): { className: Bytes | undefined; prefix: Bytes } | undefined {
  const text = `(${finished}'')`;
  try {
    const args = readArguments(new Scanner(text, { start: 0, end: text.length }));
    const values = args.map((arg) => evaluate(valueSource(text, arg), scope)?.text);
    const prefix = values.at(-1);
    if (prefix === undefined) return undefined;
    const classArg = argumentFor(args, 0, 'class') ?? argumentFor(args, 0, 'testClass');
    if (!isAttribute || classArg === args.at(-1)) return { className: undefined, prefix };
    const className = classArg && values[args.indexOf(classArg)];
    return className === undefined ? undefined : { className: className.replace(/^\\/, ''), prefix };
  } catch (error) {
    if (error instanceof UnreadablePhp) return undefined;
    throw error;
  }
}
