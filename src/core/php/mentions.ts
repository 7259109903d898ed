import { foldCase } from '../bytes.js';
import { firstSegment } from './names.js';
import type { Scope, Span } from './outline.js';
import { Scanner } from './scanner.js';

/** A name that an import would change the meaning of. */
export interface Mention {
  /** Its first segment, folded. */
  alias: string;
  at: number;
}

const FIRST_TAG = /(?<![^\s*{/])@[A-Za-z]/;
// In a tag, a class is a capitalised word, or any word where the type stands.
const NAME_IN_TAGS =
  /(?<![\w\x80-\xff$\\]|::)[A-Z\x80-\xff][\w\x80-\xff]*|(?<=@[\w-]{1,30}[ \t]\??)[a-z_]\w*/g;
const NAME_IN_STRING =
  /(?<![\w\x80-\xff$\\])[\w\x80-\xff]+(?=::|\\)|(?<=\b(?:new|instanceof) )[\w\x80-\xff]+/g;

/** Every place in a scope, bodies and docblock tags included, that may name a class. */
export function mentionsIn(text: string, scope: Scope): Mention[] {
  const mentions: Mention[] = [];
  const search = (pattern: RegExp, { start, end }: Span): void => {
    for (const match of text.slice(start, end).matchAll(pattern)) {
      mentions.push({ alias: foldCase(match[0]), at: start + match.index });
    }
  };
  const scanner = new Scanner(text, scope, ({ start, end }) => {
    const tag = text.slice(start, end).search(FIRST_TAG);
    if (tag >= 0) search(NAME_IN_TAGS, { start: start + tag, end });
  });

  const brackets: string[] = [];
  let previousWord = '';
  while (!scanner.is('end') && previousWord !== '__halt_compiler') {
    const { start, end, kind, previousKind } = scanner;
    const name = scanner.source();
    const isName = kind === 'name' && !scanner.isMember() && !name.startsWith('\\');
    if (kind === 'string' && !name.startsWith("'") && /\{\$|\$\{/.test(name))
      search(NAME_IN_STRING, { start, end });
    else if (kind === '(' || kind === '[' || kind === '#[') brackets.push(kind);
    else if (kind === ')' || kind === ']') brackets.pop();
    scanner.next();

    const isCall =
      scanner.is('(') && previousWord !== 'new' && brackets.at(-1) !== '#[' && !name.includes('\\');
    const isLabel = scanner.is(':') && (previousKind === '(' || previousKind === ',');
    if (isName && !isCall && !isLabel) mentions.push({ alias: foldCase(firstSegment(name)), at: start });
    previousWord = isName ? name.toLowerCase() : '';
  }
  return mentions;
}
