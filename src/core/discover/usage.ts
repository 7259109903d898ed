// Follows the objects in a test's body, to tell which methods of which classes it calls.
import { foldCase, type Bytes } from '../bytes.js';
import type { Resolver } from '../links/resolve.js';
import { resolveName, shortName } from '../php/names.js';
import type { Scope } from '../php/outline.js';
import { childrenOf, isNode, nameOf, type Node } from '../php/parser.js';
import type { Container, Endpoint } from '../project/container.js';
import { ancestorNamesOf, classOf } from './classes.js';
import { functionReturnClassOf, returnClassOf } from './declared-types.js';
import { calledName, descendantsOf, variableNameOf } from './nodes.js';

/** An object of a known class, or something that stands for one. */
export interface Value {
  className: Bytes;
  wrapper?: 'livewire' | 'factory' | 'expectation';
  /** For an anonymous subclass: its own methods, in lower case. */
  overrides?: Bytes[];
}

/** By variable, with `this.name` for a property. */
export type Variables = Map<string, Value | undefined>;

/** What a test, or its set-up, has made so far. */
export interface State {
  variables: Variables;
  /** The classes and facades that Laravel now replaces by a mock or a fake, by short name in lower case. */
  replaced: Set<Bytes>;
}

export interface MethodCall {
  className: Bytes;
  /** In lower case. */
  method: Bytes;
  /** Livewire makes it, for any test of the component. */
  isImplicit?: boolean;
}

export interface Usage {
  /** In the order in which they run. */
  calls: MethodCall[];
  /** The classes that it hands to other code, as an object or as `X::class`, in lower case. */
  handedOver: Set<Bytes>;
  /** The names of the Artisan commands that it runs. */
  commands: Set<string>;
  replaced: State['replaced'];
}

const MAKES_INSTANCE = new Set(['app', 'resolve', 'make', 'makewith', 'get']);
const MAKES_MODEL = /^(?:create|make)(?:one)?(?:quietly)?$/;
const KEEPS_MODEL =
  /^(?:create|forcecreate|make|find|first|sole|fresh|refresh|load|fill|forcefill)(?:orfail|orcreate)?$/;
const MAKES_DOUBLE = /mock|stub|spy|prophe|reveal/;
const REPLACES_CLASS = /^(?:mock|partialmock|spy|instance|swap)$/;
// These only look at a class or an object, and run nothing of it.
const INSPECTS_CLASS =
  /^(?:assert|expect|tobe|tothrow|toimplement|toextend|touse|covers|should|reflection|class_|is_|get_|json_|var_)|_exists$|serialize|mock|stub|spy|prophe|fake/;

export class UsageReader {
  readonly usage: Usage;
  private readonly variables: Variables;

  constructor(
    private readonly resolver: Resolver,
    /** The class or Pest file whose code is read. */
    private readonly owner: Container,
    private readonly scope: Scope,
    { variables, replaced }: State,
  ) {
    this.variables = variables;
    this.usage = { calls: [], handedOver: new Set(), commands: new Set(), replaced };
  }

  /** Visits a piece of code in the order in which it runs, and says what it evaluates to. */
  read(node: Node): Value | undefined {
    switch (node.kind) {
      case 'variable':
        return node.name === 'this' ? { className: this.owner.name } : this.variables.get(nameOf(node) ?? '');
      case 'assign':
        return this.readAssignment(node);
      case 'new':
        return this.readNew(node);
      case 'call':
        return this.readCall(node);
      case 'propertylookup':
      case 'nullsafepropertylookup':
      case 'staticlookup':
        return this.readProperty(node);
      case 'parameter': {
        const className = isNode(node.type) ? this.classNamed(node.type) : undefined;
        this.variables.set(nameOf(node.name) ?? '', className ? { className } : undefined);
        return undefined;
      }
      case 'clone':
        return node.what && this.read(node.what);
      case 'cast': {
        const [value] = childrenOf(node).map((child) => this.read(child));
        if (node.type === 'string') this.record(value, '__tostring');
        return undefined;
      }
      default:
        if (node.kind === 'foreach') this.forget([node.key, node.value]);
        for (const child of childrenOf(node)) this.read(child);
        return undefined;
    }
  }

  private readAssignment({ left, right }: Node): Value | undefined {
    const value = right && this.read(right);
    const key = left && variableNameOf(left);
    if (left?.kind === 'list') this.forget([left]);
    if (!key) return left && this.read(left) && undefined;
    // A property keeps its declared class, unless it is given a test double.
    const isDouble = right?.kind === 'call' && MAKES_DOUBLE.test(calledName(right));
    if (value ?? (isDouble || !key.startsWith('this.'))) this.variables.set(key, value);
    return value;
  }

  /** For variables that a loop or a `[$a, $b] =` gives a value of no known class. */
  private forget(targets: unknown[]): void {
    for (const node of targets.filter(isNode)) {
      const name = variableNameOf(node);
      if (name) this.variables.set(name, undefined);
      else this.forget(childrenOf(node));
    }
  }

  private readNew(node: Node): Value | undefined {
    const { what } = node;
    const isAnonymous = what?.kind === 'class';
    const className = this.classNamed(isAnonymous ? what.extends : what);
    this.readArguments(node, className?.startsWith('Reflection') ? 'reflection' : '');
    const overrides = isAnonymous ? what.body?.map(({ name }) => foldCase(nameOf(name) ?? '')) : undefined;
    return className ? this.record({ className, overrides }, '__construct') : undefined;
  }

  private readProperty(node: Node): Value | undefined {
    const key = variableNameOf(node);
    if (key) return this.variables.get(key);
    if (node.kind === 'staticlookup') return undefined;
    const value = node.what && this.read(node.what);
    // Eloquent calls a relation's method when it is read as a property.
    if (value && this.isModel(value.className)) this.record(value, foldCase(nameOf(node.offset) ?? ''));
    return value?.wrapper === 'expectation' && node.offset?.name === 'not' ? value : undefined;
  }

  private readCall(node: Node): Value | undefined {
    const { what } = node;
    if (!what) return undefined;
    const name = calledName(node);
    const isMethod = what.kind.endsWith('lookup');
    const staticClass = what.kind === 'staticlookup' ? this.classNamed(what.what) : undefined;
    const receiver = staticClass
      ? { className: staticClass }
      : isMethod
        ? what.what && this.read(what.what)
        : undefined;
    const callee = isMethod || what.kind === 'name' ? undefined : this.read(what);
    const [firstValue] = this.readArguments(node, name);
    if (callee) return this.callMethod(callee, '__invoke');

    const first = node.arguments?.[0];
    const firstClass = first && this.classConstant(first);
    const firstString = first?.kind === 'string' ? String(first.value) : undefined;
    if (firstString && (name === 'artisan' || (name === 'call' && staticClass?.endsWith('Artisan'))))
      this.usage.commands.add(firstString.split(' ', 1)[0] ?? '');
    const replaced = name === 'fake' ? staticClass : REPLACES_CLASS.test(name) && firstClass;
    if (replaced) this.usage.replaced.add(foldCase(shortName(replaced)));
    if (receiver?.wrapper === 'livewire') {
      if (name === 'call' && firstString) this.record(receiver, foldCase(firstString));
      return name === 'instance' ? { className: receiver.className } : name === 'get' ? undefined : receiver;
    }
    if (firstClass && ((isMethod && name === 'test') || name === 'livewire')) {
      for (const method of ['mount', 'render'])
        this.usage.calls.push({ className: firstClass, method, isImplicit: true });
      return { className: firstClass, wrapper: 'livewire' };
    }
    if ((name === 'expect' && !isMethod) || (name === 'and' && isMethod))
      return firstValue && { className: firstValue.className, wrapper: 'expectation' };
    if (receiver && this.declarationOf(receiver.className, name)) return this.callMethod(receiver, name);
    if (firstClass && MAKES_INSTANCE.has(name))
      return this.usage.replaced.has(foldCase(shortName(firstClass))) ? undefined : { className: firstClass };
    if (receiver) return this.callInherited(receiver, name, node);
    const className = isMethod
      ? undefined
      : functionReturnClassOf(this.owner.source, nameOf(what) ?? '', this.scope);
    return className ? { className } : undefined;
  }

  private callMethod(receiver: Value, name: Bytes): Value | undefined {
    if (receiver.wrapper === 'factory') return receiver;
    this.record(receiver, name);
    const method = this.declarationOf(receiver.className, name);
    const className = method && returnClassOf(method, receiver.className);
    return className ? { className } : undefined;
  }

  /** A method that the project does not declare, so that only a framework's conventions tell what it returns. */
  private callInherited(receiver: Value, name: Bytes, { arguments: args = [] }: Node): Value | undefined {
    const { className, wrapper } = receiver;
    if (wrapper === 'expectation') return receiver;
    if (wrapper === 'factory')
      return MAKES_MODEL.test(name) ? { className } : name === 'count' ? undefined : receiver;
    this.record(receiver, name);
    if (name === 'factory') return args[0]?.kind === 'number' ? undefined : { className, wrapper: 'factory' };
    return KEEPS_MODEL.test(name) && this.isModel(className) ? { className } : undefined;
  }

  private readArguments({ arguments: args = [] }: Node, calledName: string): (Value | undefined)[] {
    return args.map((arg) => {
      const value = this.read(arg);
      for (const inner of [arg, ...childrenOf(arg).flatMap(descendantsOf)]) {
        const className =
          this.classConstant(inner) ?? (inner === arg ? value?.className : this.objectIn(inner));
        const isOnlyMade = inner === args[0] && MAKES_INSTANCE.has(calledName);
        if (className && !INSPECTS_CLASS.test(calledName) && !isOnlyMade)
          this.usage.handedOver.add(foldCase(className));
      }
      return value;
    });
  }

  /** In an array, as in `['name' => [new Username]]`. */
  private objectIn(node: Node): Bytes | undefined {
    return node.kind === 'new'
      ? this.classNamed(node.what)
      : this.variables.get(variableNameOf(node) ?? '')?.className;
  }

  private record(value: Value | undefined, method: Bytes): Value | undefined {
    if (value && !value.overrides?.includes(method))
      this.usage.calls.push({ className: value.className, method });
    return value;
  }

  private classNamed(node: Node | null | undefined): Bytes | undefined {
    if (node?.kind === 'selfreference' || node?.kind === 'staticreference') return this.owner.name;
    const name = node?.kind === 'name' ? nameOf(node) : undefined;
    return name && resolveName(name, this.scope).text;
  }

  private classConstant({ kind, what, offset }: Node): Bytes | undefined {
    return kind === 'staticlookup' && offset?.kind === 'identifier' && offset.name === 'class'
      ? this.classNamed(what)
      : undefined;
  }

  private declarationOf(className: Bytes, method: Bytes): Endpoint | undefined {
    const container = classOf(this.resolver, className, this.owner.source);
    const lookup = container?.declared && this.resolver.members.find(container, method);
    return lookup?.status === 'found' && lookup.endpoint.container.source.isOwn ? lookup.endpoint : undefined;
  }

  private isModel(className: Bytes): boolean {
    const container = classOf(this.resolver, className, this.owner.source);
    return (
      container !== undefined && ancestorNamesOf(this.resolver, container).some((name) => ELOQUENT.test(name))
    );
  }
}

const ELOQUENT = /^Illuminate\\(?:Database\\Eloquent\\(?:Model|Relations\\\w*Pivot)|Foundation\\Auth\\User)$/;
