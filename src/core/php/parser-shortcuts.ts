// php-parser reads a byte at a time, and keeps lines, columns and comments, which we do not ask for.
// These shortcuts take the commonest code past that work, and leave the rest to it. The trees are the same.
import { cached } from '../multimap.js';
import { endOfWord, isWordByte } from './skip.js';

/** A number, or the punctuation itself. */
type Token = number | string;
type Tree = object;
type Builder = (...parts: unknown[]) => Tree;
type TokenName =
  | 'T_VARIABLE'
  | 'T_STRING'
  | 'T_LNUMBER'
  | 'T_CONSTANT_ENCAPSED_STRING'
  | 'T_OBJECT_OPERATOR'
  | 'T_DOUBLE_ARROW'
  | 'T_DOUBLE_COLON';

/** The inside of php-parser, which its typings leave out. */
export interface EngineParts {
  lexer: {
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
  };
  parser: {
    token: Token;
    next: () => unknown;
    node: (kind?: string) => Builder;
    read_argument: () => Tree;
    read_expr: (first?: Tree) => Tree;
    read_expr_item: () => Tree;
  };
  ast: { resolvePrecedence: (node: Tree, parser: unknown) => Tree };
}

export function addShortcuts(engine: EngineParts): void {
  shortenLexing(engine);
  shortenExpressions(engine);
  shortenBuilding(engine);
}

const IN_CODE = 'ST_IN_SCRIPTING';
const MAY_BE_CAST = /\([ \t]*[a-z]+[ \t]*\)/iy;
const PLAIN_STRING = /"[^"$\\{]*"/y;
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

function shortenLexing({ lexer, parser }: EngineParts): void {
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
        return next === '>'
          ? take(tok.T_DOUBLE_ARROW, start + 2)
          : next === '='
            ? lex()
            : take(char, start + 1);
      case ':':
        return next === ':' ? take(tok.T_DOUBLE_COLON, start + 2) : take(char, start + 1);
      default:
        return lex();
    }
  };
  parser.next = () => {
    parser.token = lexer.lex();
    return parser;
  };
}

function shortenExpressions({ lexer: { tok }, parser }: EngineParts): void {
  const readExpression = parser.read_expr.bind(parser);
  const readArgument = parser.read_argument.bind(parser);
  const ends = new Set<Token>([',', ')', ';', ']', tok.T_DOUBLE_ARROW]);
  const unnamed = new Set<Token>([tok.T_VARIABLE, tok.T_CONSTANT_ENCAPSED_STRING, tok.T_LNUMBER, '[']);

  // It tries every operator after each value.
  parser.read_expr = (first) => {
    if (first || parser.token === '@') return readExpression(first);
    const item = parser.read_expr_item();
    return ends.has(parser.token) ? item : readExpression(item);
  };
  // It lists all keywords, to see whether one is the argument's name.
  parser.read_argument = () => (unnamed.has(parser.token) ? parser.read_expr() : readArgument());
}

type Kind = new (...parts: unknown[]) => Tree;

const DISPOSABLE = { destroy: () => undefined };
const HAS_OPERATOR = new Set(['bin', 'silent', 'cast', 'unary', 'retif', 'assign']);

/** It makes a new builder for every node that it may need. Without positions, one for each kind will do. */
function shortenBuilding({ parser, ast }: EngineParts): void {
  const builders = new Map<string, Builder>();
  const newBuilder = (kind: string): Builder => {
    const Kind = (ast as unknown as Record<string, Kind>)[kind];
    if (!Kind) throw new Error('No such kind of node');
    const build: Builder = HAS_OPERATOR.has(kind)
      ? (...parts) => ast.resolvePrecedence(new Kind(...parts), parser)
      : (...parts) => new Kind(...parts);
    return Object.assign(build, DISPOSABLE);
  };
  const ofAnyKind: Builder = (kind, ...parts) => parser.node(kind as string)(...parts);
  Object.assign(ofAnyKind, DISPOSABLE);
  parser.node = (kind) =>
    kind === undefined ? ofAnyKind : (builders.get(kind) ?? cached(builders, kind, newBuilder));
}
