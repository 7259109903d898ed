// Follows the objects in a body, to tell which methods of which classes it calls.
import { posix } from 'node:path';
import { type Bytes, decodeForDisplay, foldCase } from '../bytes.js';
import { type Attribute, isClassType, signatureOf, type Type, typeOfField } from '../php/declarations.js';
import { shortName } from '../php/names.js';
import type { Field } from '../php/outline.js';
import { bodyOf, nameOf, type Node, parse } from '../php/parser.js';
import type { Container } from '../project/container.js';
import type { Source } from '../project/source.js';
import { type Body, bodyAt, type Code } from './code.js';
import type { Conventions, Reading } from './conventions.js';
import { Evaluator, type Frame, TooManySteps } from './evaluator.js';
import { PHP_FUNCTIONS } from './php-functions.js';
import { emptyTrace, type Trace } from './trace.js';
import {
  type Answer,
  type Call,
  isKnownText,
  itemsOf,
  objectIn,
  type ObjectValue,
  type Value,
} from './values.js';

export interface ReaderOptions {
  conventions: Conventions[];
  /** Whether what a called method or function does counts as part of the body. */
  follows: (body: Body) => boolean;
  mostSteps: number;
  /** Without it, no `require` is followed. It is told of each file that cannot be read. */
  onUnreadFile?: (path: string, why: string) => void;
}

const MOST_DEPTH = 40;
// A method this short may only build a URL or an object, so it is read to learn what it returns.
const LONGEST_SHORT_BODY = 600;
// These only look at a class or an object, and run nothing of it.
const INSPECTS_CLASS =
  /^(?:assert|expect|tobe|tothrow|toimplement|toextend|touse|covers|should|class_|is_|get_|json_|var_)|_exists$|serialize|fake/;

export class Reader extends Evaluator implements Reading {
  trace: Trace = emptyTrace();
  readonly self: ObjectValue;
  /** How many followed calls lead to the code that is being read. */
  private depth = 0;
  private readonly included = new Set<Source>();
  private readonly activeFields = new Set<Node>();
  private stepsForFiles: number;

  constructor(
    readonly code: Code,
    readonly source: Source,
    readonly container: Container | undefined,
    private readonly options: ReaderOptions,
  ) {
    super(options.mostSteps);
    this.stepsForFiles = options.mostSteps;
    this.self = { className: container?.name ?? '', properties: new Map() };
  }

  /** Reads a body whose caller is not known. False if it cannot be parsed, or not followed to its end. */
  readBody(body: Body, readsUncalledClosures = true): boolean {
    const tree = this.code.treeOf(body);
    if (!tree) return false;
    const frame = this.frameFor(body.source, body.node.scope, body.container, this.self);
    return this.withinLimits(() => {
      if (body.node.type === 'method') this.readFunction(tree, frame, []);
      else this.read(tree, frame);
      if (readsUncalledClosures) for (const closure of this.uncalled) closure([]);
    });
  }

  include(path: Value, variables = new Map<Bytes, Value>()): void {
    if (!isKnownText(path)) return;
    const file = decodeForDisplay(posix.normalize(path).replace(/^\//, ''));
    const source = this.code.project.sourceAt(file);
    const { onUnreadFile } = this.options;
    if (!onUnreadFile || (source && this.included.has(source))) return;
    const [scope] = source?.outline.scopes ?? [];
    const tree = source && scope && this.code.parsed(scope, () => blockOf(parse(source.text)));
    if (!tree) {
      onUnreadFile(
        file,
        source ? (source.problem?.why ?? 'it cannot be parsed') : 'it is missing, or excluded',
      );
      return;
    }
    this.included.add(source);
    // Each file has steps of its own, so that one endless loop costs only its own file.
    const { stepsLeft } = this;
    this.stepsLeft = Math.min(this.stepsForFiles, this.options.mostSteps / 20);
    this.stepsForFiles -= this.stepsLeft;
    const frame = { ...this.frameFor(source, scope, this.container, this.self), variables };
    if (!this.withinLimits(() => this.read(tree, frame)))
      onUnreadFile(file, 'its loops are too long to follow');
    this.stepsForFiles += this.stepsLeft;
    this.stepsLeft = stepsLeft;
    this.included.delete(source);
  }

  /** The arguments of an attribute on a class or on one of its methods. */
  argumentsOf({ args }: Attribute, owner: Container): Pick<Call, 'args' | 'named'> {
    const { source, declared } = owner;
    const tree = args && parse(`<?php f${source.text.slice(args.start, args.end)};`)?.[0]?.expression;
    let read: Pick<Call, 'args' | 'named'> = { args: [], named: new Map() };
    if (tree && declared)
      this.withinLimits(
        () =>
          (read = this.readArguments(
            tree,
            this.frameFor(source, declared.scope, owner, { className: owner.name }),
          )),
      );
    return read;
  }

  /** The value that a class, or one of its parents, declares for a constant or a property. */
  valueOfField(container: Container | undefined, name: Bytes, isProperty: boolean): Value {
    const found = this.fieldOf(container, name, isProperty);
    if (!found?.owner.declared) return undefined;
    const { owner, field } = found;
    const tree = this.code.parsed(field, () => {
      const statement = bodyOf(
        parse(`<?php class C { ${owner.source.text.slice(field.start, field.end)} }`)?.[0],
      )[0];
      return [statement?.constants ?? statement?.properties ?? []]
        .flat()
        .find((each) => nameOf(each.name) === name);
    });
    if (!tree || this.activeFields.has(tree)) return undefined;
    this.activeFields.add(tree);
    try {
      return this.read(
        tree.value,
        this.frameFor(owner.source, found.owner.declared.scope, owner, { className: owner.name }),
      );
    } finally {
      this.activeFields.delete(tree);
    }
  }

  notify(call: Call): Answer | undefined {
    for (const { onCall } of this.options.conventions) {
      const answer = onCall?.(call, this);
      if (answer) return answer;
    }
    return undefined;
  }

  protected readInclude(path: Value, frame: Frame): void {
    this.include(path, frame.variables);
  }

  protected readMember({ kind, what, offset }: Node, frame: Frame): Value {
    const name = nameOf(offset) ?? '';
    const isConstant = kind === 'staticlookup' && offset?.kind === 'identifier';
    const object =
      kind === 'staticlookup' ? this.staticReceiver(what, frame) : objectIn(this.read(what, frame));
    if (!object?.className) return name === 'not' ? object : undefined;
    const className = (isConstant && this.classNamed(what, frame)) || object.className;
    if (isConstant && name === 'class') return className;
    const container = this.classOf({ className }, frame);
    if (isConstant) {
      if (container?.declared?.keyword === 'enum') return { className };
      let value = this.valueOfField(container, name, false);
      for (const { constantOf } of this.options.conventions) value ??= constantOf?.(className, name);
      return value;
    }
    for (const { onProperty } of this.options.conventions) onProperty?.(object, name, this);
    const { properties } = object;
    // In production code, any method may have changed a property since it got its first value.
    const trustsDefault = properties && (this.source.side === 'test' || this.options.onUnreadFile);
    const value = properties?.has(name)
      ? properties.get(name)
      : trustsDefault
        ? this.valueOfField(container, name, true)
        : undefined;
    return value ?? objectOfType(this.typeOfProperty(container, name), object);
  }

  protected readCall(node: Node, frame: Frame): Value {
    const { what } = node;
    if (!what) return undefined;
    const kind =
      node.kind === 'new'
        ? 'new'
        : what.kind === 'staticlookup'
          ? 'static'
          : what.kind.endsWith('propertylookup')
            ? 'method'
            : 'function';
    let name = foldCase(
      kind === 'new'
        ? '__construct'
        : kind === 'function'
          ? shortName(what.kind === 'name' ? (nameOf(what) ?? '') : '')
          : this.memberName(what, frame),
    );
    const callee = kind === 'function' && what.kind !== 'name' ? this.read(what, frame) : undefined;
    let receiver = objectIn(callee);
    if (kind === 'new') receiver = this.newObject(what, frame);
    else if (kind === 'static') receiver = this.staticReceiver(what.what, frame);
    else if (kind === 'method') receiver = objectIn(this.read(what.what, frame));
    else if (receiver) name = '__invoke';

    const parent =
      what.what?.kind === 'parentreference' ? { className: frame.owner?.declared?.parent ?? '' } : undefined;
    const make = (given: Pick<Call, 'args' | 'named'>) =>
      typeof callee === 'function'
        ? callee(given.args)
        : this.makeCall(
            { kind: name === '__invoke' ? 'method' : kind, name, receiver, ...given },
            frame,
            parent,
          );
    // `->remove(...)` calls nothing. It makes a closure that would.
    if (node.arguments?.[0]?.kind === 'variadicplaceholder')
      return (args) => (args.length > 0 ? make({ args, named: new Map() }) : undefined);
    return make(this.readArguments(node, frame));
  }

  protected noteCall(object: Value, method: Bytes): void {
    const className = objectIn(object)?.className;
    this.trace.calls.push({
      className: className === '' ? undefined : className,
      method,
      how: this.depth > 0 ? 'helper' : 'direct',
    });
  }

  private makeCall(call: Call, frame: Frame, parent: ObjectValue | undefined): Value {
    const { kind, name, receiver, args } = call;
    const answer = receiver?.answer?.(call);
    if (answer) return answer.value;
    const method = receiver && this.code.methodOf(this.classOf(parent ?? receiver, frame), name);
    const body = kind === 'function' ? this.code.functionNamed(name, frame.source) : method && bodyAt(method);
    const isAskedFor = body?.node.type === 'method' && !body.node.body && body.source.side === 'test';
    const known = body && !isAskedFor ? undefined : this.notify(call);
    if (known) return known.value;
    if (kind !== 'function') this.noteCall(parent ?? receiver, name);
    if (!INSPECTS_CLASS.test(name) && !receiver?.className.startsWith('Reflection'))
      this.handOver([...args, ...call.named.values()]);

    const value = body
      ? this.resultOf(body, call)
      : kind === 'function'
        ? PHP_FUNCTIONS.get(name)?.(...args)
        : undefined;
    // Code that is not followed may call any closure that it is given.
    for (const arg of [...args, ...call.named.values()])
      if (typeof arg === 'function' && this.uncalled.has(arg)) arg([]);
    return kind === 'new' ? receiver : value;
  }

  private resultOf(body: Body, { kind, receiver, args, named }: Call): Value {
    const { source, container, node } = body;
    if (node.type !== 'method') return undefined;
    const isFollowed = this.options.follows(body);
    if (kind === 'new' && !isFollowed) return undefined;
    const { returns } = signatureOf(source.text, node);
    const isShort = !!node.body && node.body.end - node.body.start <= LONGEST_SHORT_BODY;
    const mayTell = isShort && (returns === undefined || returns === 'string');
    const tree =
      (isFollowed || mayTell) && node.body && this.depth < MOST_DEPTH ? this.code.treeOf(body) : undefined;
    if (!tree && isFollowed && node.body)
      this.trace.entries.push({ way: 'unread', method: undefined, label: '' });
    if (!tree) return objectOfType(returns, receiver);

    const { trace } = this;
    if (!isFollowed) this.trace = emptyTrace(new Set(trace.replaced));
    const uncalled = new Set(this.uncalled);
    this.depth++;
    try {
      const value = this.readFunction(
        tree,
        this.frameFor(source, node.scope, container, receiver),
        args,
        named,
      );
      return value ?? objectOfType(returns, receiver);
    } finally {
      this.depth--;
      this.trace = trace;
      for (const closure of isFollowed ? [] : [...this.uncalled, ...uncalled]) {
        if (uncalled.has(closure)) this.uncalled.add(closure);
        else this.uncalled.delete(closure);
      }
    }
  }

  private readArguments({ arguments: given = [] }: Node, frame: Frame): Pick<Call, 'args' | 'named'> {
    const args: Value[] = [];
    const named = new Map<Bytes, Value>();
    for (const arg of given) {
      if (arg.kind === 'namedargument') named.set(nameOf(arg) ?? '', this.read(arg.value, frame));
      else if (arg.kind === 'variadic') args.push(...itemsOf(this.read(arg.what, frame)));
      else args.push(this.read(arg, frame));
    }
    return { args, named };
  }

  /** Through arrays too, as in `['name' => [new Username]]`. */
  private handOver(values: Value[]): void {
    for (const value of values) {
      if (--this.stepsLeft < 0) throw new TooManySteps();
      const className =
        typeof value === 'string' ? /^[A-Z][\w\\]*$/.exec(value)?.[0] : objectIn(value)?.className;
      if (value instanceof Map) this.handOver([...value.values()]);
      else if (className && !objectIn(value)?.answer) this.trace.handedOver.add(foldCase(className));
    }
  }

  private memberName({ offset }: Node, frame: Frame): Bytes {
    const name =
      offset?.kind === 'identifier'
        ? nameOf(offset)
        : this.read(offset?.kind === 'encapsedpart' ? offset.expression : offset, frame);
    return isKnownText(name) ? name : '';
  }

  private staticReceiver(node: Node | undefined, frame: Frame): ObjectValue | undefined {
    if (node?.kind.endsWith('reference')) return frame.self;
    const named = this.classNamed(node, frame) ?? this.read(node, frame);
    return isKnownText(named) ? { className: named } : objectIn(named);
  }

  private newObject(what: Node, frame: Frame): ObjectValue | undefined {
    const className =
      what.kind === 'class'
        ? this.classNamed(what.extends, frame)
        : (this.classNamed(what, frame) ?? this.read(what, frame));
    if (!isKnownText(className)) return undefined;
    if (what.kind !== 'class') return { className };
    // An anonymous subclass runs its own methods, and not those of its parent.
    const own = bodyOf(what).map(({ name }) => foldCase(nameOf(name) ?? ''));
    return {
      className,
      answer: ({ kind, name }) =>
        own.includes(name) ? { value: kind === 'new' ? { className } : undefined } : undefined,
    };
  }

  private classOf({ className }: ObjectValue, frame: Frame): Container | undefined {
    return className === this.container?.name
      ? this.container
      : this.code.classNamed(className, frame.source);
  }

  private fieldOf(
    container: Container | undefined,
    name: Bytes,
    isProperty: boolean,
  ): { owner: Container; field: Field } | undefined {
    for (const owner of container ? this.code.lineageOf(container) : []) {
      const field = owner.declared?.fields.find(
        (each) => each.name === name && each.isProperty === isProperty,
      );
      if (field) return { owner, field };
    }
    return undefined;
  }

  private typeOfProperty(container: Container | undefined, name: Bytes): Type {
    const { owner, field } = this.fieldOf(container, name, true) ?? {};
    const type = owner?.declared && field && typeOfField(owner.source.text, field, owner.declared.scope);
    if (type !== undefined) return type;
    // A constructor's parameter of the same name is promoted, or else most likely assigned to it.
    const { container: declarer, node } = this.code.methodOf(container, '__construct') ?? {};
    const parameters =
      declarer && node?.type === 'method' ? signatureOf(declarer.source.text, node).parameters : [];
    return parameters.find((parameter) => parameter.name === name)?.type;
  }

  private frameFor(
    source: Source,
    scope: Frame['scope'],
    owner: Container | undefined,
    self: ObjectValue | undefined,
  ): Frame {
    return { source, scope, owner, self, variables: new Map(), returns: [] };
  }

  private withinLimits(read: () => unknown): boolean {
    try {
      read();
      return true;
    } catch (error) {
      // A RangeError is code that nests more deeply than the stack allows.
      if (error instanceof TooManySteps || error instanceof RangeError) return false;
      throw error;
    }
  }
}

const blockOf = (children: Node[] | undefined): Node | undefined => children && { kind: 'block', children };

function objectOfType(type: Type, receiver: ObjectValue | undefined): Value {
  if (type === 'self') return receiver;
  return isClassType(type) ? { className: type } : undefined;
}
