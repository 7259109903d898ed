// Takes the commonest code past work that php-parser does for positions, comments and rare syntax.
// It accepts the same code, and gives the same trees.
import { cached } from '../multimap.js';
import { characterAhead, type Lexer, shortenLexing, type Token } from './lexer-shortcuts.js';

type Tree = object;
type Builder = (...parts: unknown[]) => Tree;

/** The inside of php-parser, which its typings leave out. */
export interface EngineParts {
  lexer: Lexer;
  parser: {
    token: Token;
    next: () => unknown;
    node: (kind?: string) => Builder;
    read_argument: () => Tree;
    read_expr: (first?: Tree) => Tree;
    read_expr_item: () => Tree;
    read_variable: (isReadOnly: boolean, isInString: boolean) => Tree;
    recursive_variable_chain_scan: (first: Tree, isReadOnly: boolean, isInString: boolean) => Tree;
    read_simple_variable: () => Tree;
    read_dereferencable_scalar: () => Tree;
    handleDereferencable: (tree: Tree) => Tree;
    expectEndOfStatement: () => boolean;
    resolve_special_chars: (text: string, isDoubleQuoted: boolean) => string;
  };
  ast: { resolvePrecedence: (node: Tree, parser: unknown) => Tree };
}

export function addShortcuts(engine: EngineParts): void {
  const { lexer, parser } = engine;
  shortenLexing(lexer);
  parser.next = () => {
    parser.token = lexer.lex();
    return parser;
  };
  shortenExpressions(engine);
  shortenBuilding(engine);
}

function shortenExpressions({ lexer, parser }: EngineParts): void {
  const { tok } = lexer;
  const readExpression = parser.read_expr.bind(parser);
  const readArgument = parser.read_argument.bind(parser);
  const readVariable = parser.read_variable.bind(parser);
  const unescape = parser.resolve_special_chars.bind(parser);
  const ends = new Set<Token>([',', ')', ';', ']', tok.T_DOUBLE_ARROW]);

  // It tries every keyword before a value.
  const readItem = () => {
    if (parser.token === tok.T_CONSTANT_ENCAPSED_STRING)
      return parser.handleDereferencable(parser.read_dereferencable_scalar());
    const isAlone = parser.token === tok.T_VARIABLE && ends.has(characterAhead(lexer));
    return isAlone ? parser.read_simple_variable() : parser.read_expr_item();
  };
  // It tries every operator after each value.
  parser.read_expr = (first) => {
    if (first || parser.token === '@') return readExpression(first);
    const item = readItem();
    return ends.has(parser.token) ? item : readExpression(item);
  };
  // It tries names and older syntax before `$cart->`.
  parser.read_variable = (isReadOnly, isInString) =>
    parser.token === tok.T_VARIABLE && characterAhead(lexer) === '-'
      ? parser.recursive_variable_chain_scan(parser.read_simple_variable(), isReadOnly, isInString)
      : readVariable(isReadOnly, isInString);
  // It lists all keywords, to see whether one is the argument's name.
  parser.read_argument = () => {
    const ahead = characterAhead(lexer);
    const mayBeNamed = ahead === '' || ahead === ':';
    return mayBeNamed || parser.token === tok.T_ELLIPSIS ? readArgument() : parser.read_expr();
  };
  parser.resolve_special_chars = (text, isDoubleQuoted) =>
    text.includes('\\') ? unescape(text, isDoubleQuoted) : text;
}

type Kind = new (...parts: unknown[]) => Tree;

const DISPOSABLE = { destroy: () => undefined };
const HAS_OPERATOR = new Set(['bin', 'silent', 'cast', 'unary', 'retif', 'assign']);

/** Its own constructors pass each of these up through three or four others. */
const COMMONEST: Record<string, Builder> = {
  variable: (name, curly) => ({ kind: 'variable', name, curly }),
  identifier: (name) => ({ kind: 'identifier', name }),
  string: (isDoubleQuote, value, unicode, raw) => ({ kind: 'string', value, raw, unicode, isDoubleQuote }),
  call: (what, given) => ({ kind: 'call', what, arguments: given }),
  propertylookup: (what, offset) => ({ kind: 'propertylookup', what, offset }),
  staticlookup: (what, offset) => ({ kind: 'staticlookup', what, offset }),
  entry: (key, value, byRef, unpack) => ({ kind: 'entry', key, value, byRef, unpack }),
  expressionstatement: (expression) => ({ kind: 'expressionstatement', expression }),
};

/** It makes a new builder for every node that it may need. Without positions, one for each kind will do. */
function shortenBuilding({ parser, ast }: EngineParts): void {
  const builders = new Map<string, Builder>();
  const newBuilder = (kind: string): Builder => {
    const Kind = (ast as unknown as Record<string, Kind>)[kind];
    if (!Kind) throw new Error('No such kind of node');
    const build: Builder = HAS_OPERATOR.has(kind)
      ? (...parts) => ast.resolvePrecedence(new Kind(...parts), parser)
      : (COMMONEST[kind] ?? ((...parts) => new Kind(...parts)));
    return Object.assign(build, DISPOSABLE);
  };
  // Given the statement's node, it would have that note a position.
  const expectEnd = parser.expectEndOfStatement.bind(parser);
  parser.expectEndOfStatement = () => expectEnd();
  const ofAnyKind: Builder = (kind, ...parts) => parser.node(kind as string)(...parts);
  Object.assign(ofAnyKind, DISPOSABLE);
  parser.node = (kind) =>
    kind === undefined ? ofAnyKind : (builders.get(kind) ?? cached(builders, kind, newBuilder));
}
