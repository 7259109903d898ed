// Takes the commonest code past work that php-parser does for positions, comments and rare syntax.
// It accepts the same code, and gives the same trees.
import { cached } from '../multimap.js';
import { type Lexer, shortenLexing, type Token } from './lexer-shortcuts.js';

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
