import { type Bytes, foldCase } from '../bytes.js';
import type { Resolver } from '../links/resolve.js';
import { cached, groupBy, memoized } from '../multimap.js';
import { parametersStart, signatureOf } from '../php/declarations.js';
import { shortName } from '../php/names.js';
import type { Method, PestCall, PestTest, Span } from '../php/outline.js';
import { type Node, parseStatement } from '../php/parser.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { wordsOf } from '../words.js';

/** A piece of code that can be followed: a method, a function, a Pest test or a hook. */
export interface Body {
  source: Source;
  /** Undefined for a function. */
  container: Container | undefined;
  node: Method | PestTest | PestCall;
}

export const bodyAt = ({ container, node }: Endpoint): Body => ({
  source: container.source,
  container,
  node,
});

// A file that has not changed keeps its outline, and so its trees, from one commit or edit to the next.
const trees = new WeakMap<Span, Node | null>();

// It begins with the word, which is far quicker to find than a line's start.
const DECLARES_FUNCTION = /function \w(?<=\n(?: {4}|\t)?function \w)/;

// A method this short may only build a URL or an object.
const LONGEST_SHORT_BODY = 600;

type AncestorTest = (container: Container | undefined) => boolean;

/** A project's classes, methods and functions by name, each parsed when it is first needed. */
export class Code {
  readonly project: Project;
  private readonly results = new Map<unknown, unknown>();
  private readonly signatures = new Map<Method, ReturnType<typeof signatureOf>>();
  private readonly ancestorTests = new Map<string, AncestorTest>();
  private cachedFunctions: Map<Bytes, Body[]> | undefined;

  constructor(readonly resolver: Resolver) {
    this.project = resolver.project;
  }

  /** What `make` gives for this project, such as its routes. */
  once<Result>(make: (code: Code) => Result): Result {
    return cached(this.results, make, () => make(this)) as Result;
  }

  /** A method's or a function's name in lower case. Equal names give the very same string, which is quicker to look up. */
  readonly foldedName = memoized((name: Bytes) => foldCase(shortName(name)));

  classNamed(className: Bytes | undefined, from: Source): Container | undefined {
    const { resolver } = this;
    const lookup = className ? resolver.classes.find(className) : undefined;
    if (lookup?.status !== 'found') return undefined;
    const nearest = resolver.nearest(lookup.containers, from);
    return nearest.length === 1 ? nearest[0] : undefined;
  }

  /** The method that a call runs, if the project declares it. */
  methodOf(container: Container | undefined, name: Bytes): Endpoint | undefined {
    return container && (this.methodsOf(container)(name) || undefined);
  }

  private readonly methodsOf = memoized((container: Container) =>
    memoized((name: Bytes) => this.findMethod(container, name) ?? false),
  );

  private findMethod(container: Container, name: Bytes): Endpoint | undefined {
    for (const owner of container.declared ? [container] : this.lineageOf(container).slice(1)) {
      const lookup = this.resolver.members.find(owner, name);
      if (lookup.status === 'found' && lookup.endpoint.container.source.isOwn) return lookup.endpoint;
    }
    return undefined;
  }

  /** A function of the same file, or else the only one of that name that the file can see. */
  functionNamed(foldedName: Bytes, from: Source): Body | undefined {
    const functionsIn = (source: Source) =>
      source.outline.functions.map((node) => ({ source, container: undefined, node }));
    const own = from.outline.functions.find(({ name }) => foldCase(name) === foldedName);
    if (own) return { source: from, container: undefined, node: own };
    this.cachedFunctions ??= groupBy(
      this.project.sources.filter((source) => DECLARES_FUNCTION.test(source.text)).flatMap(functionsIn),
      ({ node }) => foldCase(node.name),
    );
    const visible = this.cachedFunctions
      .get(foldedName)
      ?.filter(({ source }) => source.side === 'production' || from.side === 'test');
    return visible?.length === 1 ? visible[0] : undefined;
  }

  /** The production class that a name such as `$order` or `currentOrder()` suggests, if only one with that member fits. */
  classSuggestedBy(name: Bytes, member: Bytes | undefined): Container | undefined {
    const candidates = this.classesSuggestedBy(name);
    const fitting =
      candidates.length > 1 && member ? candidates.filter((each) => this.methodOf(each, member)) : candidates;
    return fitting.length === 1 ? fitting[0] : undefined;
  }

  private readonly classesSuggestedBy = memoized((name: Bytes) => {
    const words = wordsOf(name.replace(/\d+$|(?<=[a-z])[A-Z]$/, ''));
    return (
      words
        .map((_, start) => this.resolver.classes.withShortName(words.slice(start).join('')))
        .map((classes) => classes.filter(({ source, declared }) => declared && source.side === 'production'))
        .find(({ length }) => length > 0) ?? []
    );
  });

  signatureOf(source: Source, method: Method): ReturnType<typeof signatureOf> {
    return cached(this.signatures, method, () => signatureOf(source.text, method));
  }

  /** Whether it is worth reading to learn what it returns. */
  bodyTellsResult(source: Source, method: Method): boolean {
    const { returns } = this.signatureOf(source, method);
    const isShort = !!method.body && method.body.end - method.body.start <= LONGEST_SHORT_BODY;
    return isShort && (returns === undefined || returns === 'string');
  }

  /** The class, then those of its traits, parents and interfaces that are the project's own. */
  readonly lineageOf = memoized((container: Container) =>
    this.resolver.hierarchy.lineageOf(container).filter(({ source }) => source.isOwn),
  );

  /** The names of its parents, traits and interfaces, also of those that are not installed. */
  readonly ancestorsOf = memoized((container: Container | undefined): Bytes[] => {
    const { hierarchy } = this.resolver;
    return (container ? hierarchy.lineageOf(container) : []).flatMap(({ declared, source }) =>
      declared
        ? [declared.parent ?? [], declared.traits, declared.interfaces].flat()
        : hierarchy.bindings.classesOf(source),
    );
  });

  hasAncestor(container: Container | undefined, pattern: RegExp): boolean {
    return cached(this.ancestorTests, pattern.source, (): AncestorTest =>
      memoized((each) => this.ancestorsOf(each).some((name) => pattern.test(name))),
    )(container);
  }

  /** A method as a `function` node, and a Pest call or test as a `call`. Undefined if php-parser rejects it. */
  treeOf({ source: { text }, node }: Body): Node | undefined {
    return this.parsed(node, () => {
      // Only a function of this name may have a constructor's `readonly` parameters.
      if (node.type === 'method')
        return parseStatement(`function __construct${text.slice(parametersStart(text, node), node.end)}`);
      const closure = node.type === 'pest' && node.body;
      const code = closure
        ? `f(${text.slice(closure.start, closure.end)}\n)`
        : text.slice(node.start, node.end);
      return parseStatement(`${code};`)?.expression;
    });
  }

  parsed(key: Span, read: () => Node | undefined): Node | undefined {
    return cached(trees, key, () => read() ?? null) ?? undefined;
  }

  /** A tree takes a hundred times the memory of its text, and a test's is needed once. */
  forget({ node }: Body): void {
    trees.delete(node);
  }
}
