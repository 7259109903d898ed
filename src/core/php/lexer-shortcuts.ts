// php-parser reads a byte at a time, and counts lines and columns, which we do not ask for.
// The commonest tokens are taken here in one step, and all others are left to it.
import { endOfWord, isWordByte } from './skip.js';

/** A number, or the punctuation itself. */
export type Token = number | string;

type TokenName =
  | 'T_VARIABLE'
  | 'T_STRING'
  | 'T_ELLIPSIS'
  | 'T_CONSTANT_ENCAPSED_STRING'
  | 'T_OBJECT_OPERATOR'
  | 'T_DOUBLE_ARROW'
  | 'T_DOUBLE_COLON';

/** The inside of php-parser's lexer, which its typings leave out. */
export interface Lexer {
  _input: string;
  offset: number;
  yytext: string;
  yylloc: { first_offset: number };
  /** Whether it is in code, in a string or in HTML, and in what that lies. */
  curCondition: string;
  conditionStack: string[];
  /** Those that the parser has put back. */
  tokens: unknown[];
  tok: Record<TokenName, number>;
  keywords: Record<string, number>;
  lex: () => Token;
}

const IN_CODE = 'ST_IN_SCRIPTING';
const MAY_BE_CAST = /\([ \t]*[a-z]+[ \t]*\)/iy;
const PLAIN_STRING = /"[^"$\\{]*"/y;
// A `?` may begin the closing tag, which ends a comment.
const COMMENTS = /(?:\/\/[^?\r\n]*\n[ \t\n]*){1,100}(?=[^ \t\n][^])/y;
// The version or the next token decides what these are, as in `b'…'`, `enum Suit` and `yield from`.
const UNSURE_WORDS = ['b', 'enum', 'fn', 'yield'];

const startsName = (code: number): boolean => code > 57 && isWordByte(code);

function endOfBlanks(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== 32 && code !== 10 && code !== 9 && code !== 13) return at;
  }
  return start;
}

/** The first character after the last token. Empty if a comment may hide the next token. */
export function characterAhead({ _input: text, offset }: Lexer): string {
  const char = text.charAt(endOfBlanks(text, offset));
  return char === '/' || char === '#' ? '' : char;
}

export function shortenLexing(lexer: Lexer): void {
  const { tok } = lexer;
  const lex = lexer.lex.bind(lexer);
  const keywords = new Map<string, number | null>(Object.entries(lexer.keywords));
  for (const word of UNSURE_WORDS) keywords.set(word, null);

  const take = (token: Token, end: number): Token => {
    // It must see the last token, to know that it is done.
    if (end >= lexer._input.length) return lex();
    lexer.yytext = lexer._input.slice(lexer.offset, end);
    lexer.yylloc.first_offset = lexer.offset;
    lexer.offset = end;
    return token;
  };
  const takeName = (text: string, start: number): Token => {
    const end = endOfWord(text, start + 1);
    // After an arrow, a keyword is just a name.
    if (lexer.yytext === '->') return take(tok.T_STRING, end);
    const keyword = keywords.get(text.slice(start, end).toLowerCase());
    return keyword === null || text[end] === '\\' ? lex() : take(keyword ?? tok.T_STRING, end);
  };

  lexer.lex = () => {
    if (lexer.curCondition !== IN_CODE || lexer.tokens.length > 0) return lex();
    const text = lexer._input;
    const start = (lexer.offset = endOfBlanks(text, lexer.offset));
    if (start >= text.length - 2) return lex();
    if (startsName(text.charCodeAt(start))) return takeName(text, start);
    const char = text.charAt(start);
    const next = text.charAt(start + 1);
    switch (char) {
      case '$':
        return startsName(text.charCodeAt(start + 1))
          ? take(tok.T_VARIABLE, endOfWord(text, start + 1))
          : lex();
      case '(':
        MAY_BE_CAST.lastIndex = start;
        return MAY_BE_CAST.test(text) ? lex() : take(char, start + 1);
      case ')':
      case ',':
      case ';':
      case '[':
      case ']':
        return take(char, start + 1);
      case '{':
        lexer.conditionStack.push(IN_CODE);
        return take(char, start + 1);
      case '}':
        if (lexer.conditionStack.at(-2) !== IN_CODE) return lex();
        lexer.conditionStack.pop();
        return take(char, start + 1);
      case '-':
        return next === '>' && startsName(text.charCodeAt(start + 2))
          ? take(tok.T_OBJECT_OPERATOR, start + 2)
          : lex();
      case "'": {
        const end = text.indexOf(char, start + 1);
        return end < 0 || text[end - 1] === '\\' ? lex() : take(tok.T_CONSTANT_ENCAPSED_STRING, end + 1);
      }
      case '!':
      case '.':
        return next === ' ' || next === '$' ? take(char, start + 1) : lex();
      case '"':
        PLAIN_STRING.lastIndex = start;
        return PLAIN_STRING.test(text) ? take(tok.T_CONSTANT_ENCAPSED_STRING, PLAIN_STRING.lastIndex) : lex();
      case '/':
        COMMENTS.lastIndex = start;
        if (!COMMENTS.test(text)) return lex();
        lexer.offset = COMMENTS.lastIndex;
        return lexer.lex();
      case '=':
        if (next === '=') return lex();
        return next === '>' ? take(tok.T_DOUBLE_ARROW, start + 2) : take(char, start + 1);
      case ':':
        return next === ':' ? take(tok.T_DOUBLE_COLON, start + 2) : take(char, start + 1);
      default:
        return lex();
    }
  };
}
