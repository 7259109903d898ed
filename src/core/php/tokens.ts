// Code as the tokens that decide what it does: the one form in which two pieces of code are compared.
import type { Bytes } from '../bytes.js';
import { isRelativeClass, resolveName, shortName } from './names.js';
import type { Scope, Span } from './outline.js';
import { Scanner } from './scanner.js';
import { UnreadablePhp } from './skip.js';

/**
 * Without comments, layout, trailing commas, line ends and the `skipped` spans. A class has its full name
 * with a leading backslash, so an import changes the tokens only if it changes what a name means.
 */
export function tokensOf(text: Bytes, span: Span, scope: Scope | undefined, skipped: Span[] = []): Bytes[] {
  const tokens: Bytes[] = [];
  try {
    readTokens(new Scanner(text, span), scope, skipped, tokens);
  } catch (error) {
    // Of a broken file, what comes before the fault still tells which file it is.
    if (!(error instanceof UnreadablePhp)) throw error;
  }
  return tokens;
}

function readTokens(scanner: Scanner, scope: Scope | undefined, skipped: Span[], tokens: Bytes[]): void {
  const skippedEnds = new Map(skipped.map(({ start, end }) => [start, end]));
  let skippedEnd = 0;
  let previousWord = '';
  while (!scanner.is('end') && previousWord !== '__halt_compiler') {
    const { start, kind, previousKind, previousEnd } = scanner;
    skippedEnd = Math.max(skippedEnds.get(start) ?? 0, skippedEnd);
    if (start < skippedEnd) {
      if (kind === '{') scanner.skip();
      else scanner.next();
      continue;
    }
    const source = scanner.source();
    const word = scanner.word();
    const isMember = scanner.isMember();
    scanner.next();

    // Formatters make a closure static if it has no use for `$this`.
    if (previousWord === 'static' && (word === 'fn' || word === 'function') && scanner.is('(')) tokens.pop();
    if (previousKind === ',' && ')]}'.includes(kind)) tokens.pop();
    if (kind === 'name' && !isMember && scope)
      tokens.push(meaningOf(source, previousWord, scanner.kind, scope));
    // `+ +` is not `++`, and the scanner reads operators a character at a time.
    else if (start > previousEnd && kind === previousKind && '+-&'.includes(kind)) tokens.push(` ${kind}`);
    else tokens.push(kind === 'string' ? source.replace(/\r\n?/g, '\n') : source);
    previousWord = isMember ? '' : word;
  }
}

const DECLARES = new Set(['function', 'const', 'case', 'class', 'trait', 'enum', 'interface']);
const TAKES_CLASS = new Set(['new', 'instanceof', 'extends', 'implements']);

function meaningOf(name: Bytes, previousWord: string, nextKind: string, scope: Scope): Bytes {
  if (DECLARES.has(previousWord) && nextKind !== '::') return name;
  const isClass =
    nextKind === '::' ||
    nextKind === 'variable' ||
    TAKES_CLASS.has(previousWord) ||
    /^[A-Z].*[a-z]/.test(shortName(name));
  if (isClass && /[A-Z\\]/.test(name) && !isRelativeClass(name)) return `\\${resolveName(name, scope).text}`;
  return importedFunction(name, scope) ?? name.replace(/^\\/, '');
}

/** The full name of a function or constant that the file imports. */
function importedFunction(name: Bytes, { statements }: Scope): Bytes | undefined {
  for (const { items } of statements)
    for (const item of items) if (!item.isClass && item.alias === name) return item.name;
  return undefined;
}

// To tell what code has become, a class goes by its short name, as a move changes the rest.
const withShortName = (token: Bytes): Bytes => (token.startsWith('\\') ? shortName(token) : token);

/** Each two neighbouring tokens. */
export function tokenPairs(tokens: Bytes[]): Set<string> {
  const short = tokens.map(withShortName);
  return new Set(short.map((token, index) => `${short[index - 1] ?? ''} ${token}`));
}

export function countShared<Item>(ours: Set<Item>, theirs: Set<Item>): number {
  let shared = 0;
  for (const item of ours) if (theirs.has(item)) shared++;
  return shared;
}

/** From 0 to 1: the share of their pairs of tokens that both have. */
export const likenessOf = (ours: Set<string>, theirs: Set<string>): number =>
  ours.size + theirs.size === 0 ? 1 : (2 * countShared(ours, theirs)) / (ours.size + theirs.size);

/** As git tells a renamed file: more than half of the statements are the same. Imports and brackets say nothing. */
export function isMostlySame(one: Bytes[], other: Bytes[]): boolean {
  const statementsOf = (tokens: Bytes[]) =>
    new Set(
      tokens
        .map(withShortName)
        .join(' ')
        .split(/ ?[;{}] ?/)
        .filter((text) => /\w/.test(text) && !/^(?:use|namespace|declare) /.test(text)),
    );
  const [ours, theirs] = [statementsOf(one), statementsOf(other)];
  return countShared(ours, theirs) * 2 > Math.max(ours.size, theirs.size);
}
