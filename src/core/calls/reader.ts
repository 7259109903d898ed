// Follows the objects in a body, to tell which methods of which classes it calls.
import { posix } from 'node:path';
import { type Bytes, decodeForDisplay, foldCase } from '../bytes.js';
import { cached } from '../multimap.js';
import { type Attribute, isClassType, type Type } from '../php/declarations.js';
import { bodyOf, nameOf, type Node, parseFile, parseStatement } from '../php/parser.js';
import type { Container } from '../project/container.js';
import { folderOf } from '../project/file-set.js';
import type { Source } from '../project/source.js';
import { type Body, bodyAt, type Code } from './code.js';
import { AllConventions, type Conventions, type Reading } from './conventions.js';
import { Evaluator, type Frame, TooManySteps } from './evaluator.js';
import { fieldOf, typeOfProperty } from './fields.js';
import type { KnownCalls } from './known-calls.js';
import { Origins } from './origins.js';
import { PHP_FUNCTIONS } from './php-functions.js';
import { emptyTrace, type Entry, type MethodCall, type Trace } from './trace.js';
import {
  type Answer,
  type ArrayValue,
  type Call,
  type ClosureValue,
  eitherOf,
  guessOf,
  isKnownText,
  itemsOf,
  objectIn,
  type ObjectValue,
  textOf,
  UNKNOWN,
  type Value,
  VARYING,
} from './values.js';
import { Variables } from './variables.js';

export interface ReaderOptions {
  conventions: Conventions[];
  /** Whether what a called method or function does counts as part of the body. */
  follows: (body: Body) => boolean;
  mostSteps: number;
  /** What earlier readings of the same file have learned. */
  knownCalls?: KnownCalls;
  /** Without it, no `require` is followed. It is told of each file that cannot be read, also if its path is not known. */
  onUnreadFile?: ((path: string | undefined, why: string, reading: Reading) => void) | undefined;
}

type Arguments = Pick<Call, 'args' | 'named'>;

/** What a call goes to, before its arguments are read. */
interface Target extends Pick<Call, 'kind' | 'name' | 'receiver'> {
  /** For `parent::`, where the search for the method begins. */
  parent: ObjectValue | undefined;
  closure: ClosureValue | undefined;
}

const targetOf = (kind: Call['kind'], name: Bytes, receiver: ObjectValue | undefined): Target => ({
  kind,
  name,
  receiver,
  parent: undefined,
  closure: undefined,
});

// Few calls have any, and a map takes long to make.
const NO_NAMED: Call['named'] = new Map();

const MOST_DEPTH = 40;
// PHP's own ways to look at a class or an object. They run nothing of it.
const INSPECTS_CLASS = /^(?:class_|is_|get_|var_)|_exists$/;
const CLASS_NAME = /^\\?([A-Z][\w\\]*)(?:(?:::|@)(\w+))?$/;

const combined = new WeakMap<Conventions[], AllConventions>();
const combine = (conventions: Conventions[]) => new AllConventions(conventions);

export class Reader extends Evaluator implements Reading {
  trace: Trace = emptyTrace();
  readonly self: ObjectValue;
  /** How many followed calls lead to the code that is being read. */
  private depth = 0;
  private readonly included: Source[] = [];
  private readonly activeFields = new Set<Node>();
  private stepsForFiles: number;
  private looksBack = 0;
  private readonly origins = new Origins();
  private readonly conventions: AllConventions;

  constructor(
    readonly code: Code,
    readonly source: Source,
    readonly container: Container | undefined,
    private options: ReaderOptions,
  ) {
    super(options.mostSteps);
    this.stepsForFiles = options.mostSteps;
    this.conventions = cached(combined, options.conventions, combine);
    this.self = { className: container?.name ?? '', properties: new Map() };
  }

  get file(): string {
    return (this.included.at(-1) ?? this.source).path;
  }

  get earlierEntries(): Entry[] {
    this.looksBack++;
    return this.trace.entries;
  }

  get unrepeatable(): number {
    return this.looksBack + this.cutShort + this.uncalled.size;
  }

  /** Reads a body whose caller is not known. False if it cannot be parsed, or not followed to its end. */
  readBody(body: Body, readsUncalledClosures = true): boolean {
    const tree = this.code.treeOf(body);
    if (!tree) return false;
    const frame = this.frameFor(body.source, body.node.scope, body.container, this.self);
    return this.withinLimits(() => {
      if (body.node.type === 'method') this.readFunction(tree, frame, []);
      else this.read(tree, frame);
      if (readsUncalledClosures)
        for (const closure of this.uncalled) this.withoutCertainty(() => closure([]));
    });
  }

  traceOf(closure: ClosureValue): Trace {
    this.trace = emptyTrace();
    this.stepsLeft = this.options.mostSteps / 100;
    // From here on it reads what a request runs, and no longer what sets the application up.
    this.options = { ...this.options, follows: () => false, onUnreadFile: undefined };
    this.withinLimits(() => closure([]));
    return this.trace;
  }

  include(path: Value, variables?: ArrayValue): Value {
    return this.readFile(path, new Variables(variables));
  }

  private readFile(path: Value, variables: Variables): Value {
    const onUnreadFile = (unread: string | undefined, why: string) =>
      this.options.onUnreadFile?.(unread, why, this);
    if (!this.options.onUnreadFile) return undefined;
    if (!isKnownText(path)) {
      onUnreadFile(undefined, 'its path is not known');
      return undefined;
    }
    // PHP looks for a bare name beside the file that requires it.
    const file = posix.resolve('/', folderOf(this.file), decodeForDisplay(path)).slice(1);
    const source = this.code.project.sourceAt(file);
    if (source && this.included.includes(source)) return undefined;
    const [scope] = source?.outline.scopes ?? [];
    const tree = source && scope && this.code.parsed(scope, () => blockOf(parseFile(source.text)));
    if (!tree) {
      onUnreadFile(
        file,
        source ? (source.problem?.why ?? 'it cannot be parsed') : 'it is missing, or excluded',
      );
      return undefined;
    }
    this.included.push(source);
    // Each file has steps of its own, so that one endless loop costs only its own file.
    const { stepsLeft } = this;
    this.stepsLeft = Math.min(this.stepsForFiles, this.options.mostSteps / 20);
    this.stepsForFiles -= this.stepsLeft;
    const frame = { ...this.frameFor(source, scope, this.container, this.self), variables };
    if (!this.withinLimits(() => this.read(tree, frame)))
      onUnreadFile(file, 'its loops are too long to follow');
    this.stepsForFiles += this.stepsLeft;
    this.stepsLeft = stepsLeft;
    this.included.pop();
    return eitherOf(frame.returns);
  }

  /** The arguments of an attribute on a class or on one of its methods. */
  argumentsOf({ args }: Attribute, owner: Container): Arguments {
    const { source, declared } = owner;
    const tree = args && parseStatement(`f${source.text.slice(args.start, args.end)};`)?.expression;
    let read: Arguments = { args: [], named: NO_NAMED };
    if (tree && declared) {
      const frame = this.frameFor(source, declared.scope, owner, { className: owner.name });
      this.withinLimits(() => (read = this.readArguments(tree.arguments ?? [], frame)));
    }
    return read;
  }

  /** The value that a class, or one of its parents, declares for a constant or a property. */
  valueOfField(container: Container | undefined, name: Bytes, isProperty: boolean): Value {
    const found = fieldOf(this.code, container, name, isProperty);
    if (!found?.owner.declared) return undefined;
    const { owner, field } = found;
    const tree = this.code.parsed(field, () => {
      const statement = bodyOf(
        parseStatement(`class C { ${owner.source.text.slice(field.start, field.end)} }`),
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
    return this.conventions.onCall(call, this);
  }

  /** A body's own calls all count. Code that it leads to is read only as far as it runs with what it is given. */
  protected get skipsBranches(): boolean {
    return this.depth > 0 || !!this.options.onUnreadFile;
  }

  protected readInclude(path: Value, frame: Frame): void {
    this.readFile(path, frame.variables);
  }

  protected readMember({ kind, what, offset }: Node, frame: Frame): Value {
    const name = nameOf(offset) ?? '';
    const isConstant = kind === 'staticlookup' && offset?.kind === 'identifier';
    if (offset?.kind !== 'identifier') this.read(offset, frame);
    const object = kind === 'staticlookup' ? this.staticReceiver(what, frame) : this.receiverOf(what, frame);
    if (kind !== 'staticlookup' && !object?.answer && object !== frame.self)
      this.noteCall(object, this.code.foldedName(name), 'property');
    if (!object?.className) return object?.keptBy?.includes(name) ? object : undefined;
    const className = (isConstant && this.classNamed(what, frame)) || object.className;
    if (isConstant && name === 'class') return className;
    const container = this.classOf({ className }, frame);
    if (isConstant) {
      if (container?.declared?.keyword === 'enum') return { className };
      let value = this.valueOfField(container, name, false);
      for (const { constantOf } of this.options.conventions) value ??= constantOf?.(className, name);
      return value;
    }
    if (object === frame.self && !fieldOf(this.code, container, name, true))
      this.noteCall(object, this.code.foldedName(name), 'property');
    const { properties } = object;
    const { type, items, isDeclared } = container ? typeOfProperty(this.code, container, name) : {};
    const typed = objectOfType(type, items, object);
    // In production code, any method may have changed a property since it got its value.
    if (!properties || (this.source.side === 'production' && !this.options.onUnreadFile))
      return isDeclared && typed ? typed : guessOf(properties?.get(name) ?? typed);
    const value = properties.has(name) ? properties.get(name) : this.valueOfField(container, name, true);
    return objectIn(value)?.certainty === 'guess' ? (typed ?? value) : (value ?? typed);
  }

  protected readCall(node: Node, frame: Frame): Value {
    const { what, arguments: given = [] } = node;
    if (!what) return undefined;
    const target = this.readTarget(node, what, frame);
    if (given[0]?.kind === 'variadicplaceholder') return this.closureFor(target, frame);
    const isCheck = this.source.side === 'test' && this.conventions.checks(target.name);
    return this.callTarget(
      target,
      isCheck ? this.readChecked(given, frame) : this.readArguments(given, frame),
      frame,
    );
  }

  private readTarget(node: Node, what: Node, frame: Frame): Target {
    if (node.kind === 'new') return targetOf('new', '__construct', this.newObject(what, frame));
    // `($this->pay)()` calls what the property holds, and no method of that name.
    switch (what.parenthesizedExpression ? 'value' : what.kind) {
      case 'propertylookup':
      case 'nullsafepropertylookup': {
        const name = this.memberName(what, frame);
        return targetOf('method', name, this.receiverOf(what.what, frame, name));
      }
      case 'staticlookup': {
        const target = targetOf(
          'static',
          this.memberName(what, frame),
          this.staticReceiver(what.what, frame),
        );
        if (what.what?.kind === 'parentreference')
          target.parent = { className: frame.owner?.declared?.parent ?? '', certainty: 'exact' };
        return target;
      }
      case 'name':
        return targetOf('function', this.code.foldedName(nameOf(what) ?? ''), undefined);
      default: {
        const callee = this.read(what, frame);
        const receiver = objectIn(callee);
        const target = targetOf('function', receiver ? '__invoke' : '', receiver);
        if (typeof callee === 'function') target.closure = callee;
        return target;
      }
    }
  }

  private callTarget(target: Target, { args, named }: Arguments, frame: Frame): Value {
    const { kind, name, receiver, parent, closure } = target;
    if (closure) return closure(args);
    return this.makeCall(
      { kind: name === '__invoke' ? 'method' : kind, name, receiver, args, named },
      frame,
      parent,
    );
  }

  /** `->remove(...)` makes a closure, which other code may call. */
  private closureFor(target: Target, frame: Frame): ClosureValue {
    const { kind, name, receiver, parent } = target;
    if (kind === 'function') this.trace.signals.add(`function ${name}`);
    else if (!receiver?.answer) this.noteCall(parent ?? receiver, name, 'callback');
    return (args) =>
      args.length > 0 ? this.callTarget(target, { args, named: NO_NAMED }, frame) : undefined;
  }

  private readChecked(given: Node[], frame: Frame): Arguments {
    return this.origins.readChecked(this.trace, () => this.readArguments(given, frame));
  }

  protected noteRead(variable: Bytes): void {
    if (this.depth === 0) this.origins.noteRead(variable);
  }

  protected readAssigned(assignment: Node, frame: Frame): Value {
    const variable = nameOf(assignment.left);
    const read = () => this.readAssignment(assignment, frame);
    const isInTest = variable !== undefined && this.source.side === 'test' && this.depth === 0;
    return isInTest ? this.origins.readAssigned(variable, this.trace, read) : read();
  }

  protected noteUseAsText(object: ObjectValue): void {
    if (object.className && !object.answer) this.noteCall(object, '__tostring', 'implicit');
  }

  /** `[$this, 'price']` and `[Cart::class, 'make']`. */
  protected noteArray(array: ArrayValue, frame: Frame): void {
    const method = array.size === 2 && array.get('1');
    if (typeof method !== 'string' || !/^[a-z_][\w\ufffe\uffff]*$/i.test(method)) return;
    const owner = array.get('0');
    const isClass = isKnownText(owner) && this.code.classNamed(CLASS_NAME.exec(owner)?.[1], frame.source);
    const mayBeObject =
      owner === undefined || owner === VARYING || (!!objectIn(owner) && !objectIn(owner)?.answer);
    if (isClass || mayBeObject)
      this.noteCall(isClass ? { className: isClass.name } : objectIn(owner), foldCase(method), 'callback');
  }

  private noteCall(
    object: ObjectValue | undefined,
    method: Bytes,
    how: MethodCall['how'],
    isOnThis = object === this.self,
  ): void {
    this.trace.calls.push({
      className: object?.className === '' ? undefined : object?.className,
      certainty: object?.certainty,
      method,
      how,
      isInHelper: this.depth > 0,
      isOnThis,
      isChecked: false,
      conditions: this.conditions,
    });
  }

  /** Of an object that is not known, the name may tell the class. */
  private receiverOf(node: Node | undefined, frame: Frame, member?: Bytes): ObjectValue | undefined {
    const object = objectIn(this.read(node, frame));
    if (object || this.options.onUnreadFile) return object;
    const named = node?.kind === 'call' ? node.what : node;
    const suggested = this.code.classSuggestedBy(nameOf(named?.offset ?? named) ?? '', member);
    return suggested && { className: suggested.name, certainty: 'guess' };
  }

  private makeCall(call: Call, frame: Frame, parent: ObjectValue | undefined): Value {
    const { kind, name, args } = call;
    const answer = call.receiver?.answer?.(call);
    if (answer) return answer.value;
    const receiver = kind === 'static' && !parent ? this.objectBehind(call, frame) : call.receiver;
    const method = receiver && this.code.methodOf(this.classOf(parent ?? receiver, frame), name);
    const body = kind === 'function' ? this.code.functionNamed(name, frame.source) : method && bodyAt(method);
    const isAskedFor = body?.node.type === 'method' && !body.node.body && body.source.side === 'test';
    // A project's own `route()` or `app()` stands in for the framework's.
    const isOwn = body && !isAskedFor && (kind !== 'function' || body.source.side === 'test');
    if (kind === 'function' && body) this.trace.signals.add(`function ${name}`);
    const known = isOwn ? undefined : this.notify(call);
    const given = call.named.size > 0 ? [...args, ...call.named.values()] : args;
    // What a test inherits from its framework, such as an assertion, leads nowhere.
    const isInherited = !body && receiver === this.self && this.source.side === 'test' && isKnownText(name);
    if (!known && kind !== 'function' && !isInherited)
      this.noteCall(parent ?? receiver, name, 'direct', receiver === this.self);
    if (body?.node.type === 'method' && this.code.signatureOf(body.source, body.node).takesReference)
      frame.variables.share(given);
    if (!known && given.length > 0 && !this.onlyInspects(call)) this.handOver(given);

    const value = known
      ? known.value
      : body
        ? this.resultOf(body, receiver === call.receiver ? call : { ...call, receiver })
        : kind === 'function'
          ? PHP_FUNCTIONS.get(name)?.(...args)
          : undefined;
    // Code that is not followed may call any closure that it is given.
    if (!known) for (const arg of given) if (typeof arg === 'function' && this.uncalled.has(arg)) arg([]);
    if (kind === 'new' && !known) return receiver;
    // A method from a dependency's class may well return its object, as a query builder's does.
    if (!known && !body && receiver && this.classOf(receiver, frame)?.source.side === 'production')
      return guessOf(receiver);
    // What reflection gives is reflection again.
    if (receiver?.className.startsWith('Reflection') && name.startsWith('get'))
      return { className: 'Reflection' };
    // What a container gives for a class's name does not depend on the container's own class.
    const isGuess = receiver?.certainty === 'guess' && objectIn(value)?.className !== args[0];
    return isGuess && objectIn(value) ? guessOf(value) : value;
  }

  private objectBehind({ receiver, name }: Call, frame: Frame): ObjectValue | undefined {
    const container = receiver && this.classOf(receiver, frame);
    if (!container || this.code.methodOf(container, name)) return receiver;
    for (const { classBehind } of this.options.conventions) {
      const behind = classBehind?.(container, this.code);
      if (behind && this.code.methodOf(behind, name)) return { className: behind.name };
    }
    return receiver;
  }

  private onlyInspects(call: Call): boolean {
    return (
      (call.kind === 'function' && INSPECTS_CLASS.test(call.name)) ||
      !!call.receiver?.className.startsWith('Reflection') ||
      (this.source.side === 'test' && this.conventions.onlyInspects(call.name))
    );
  }

  private resultOf(body: Body, call: Call): Value {
    const { source, node } = body;
    const { kind, receiver } = call;
    if (node.type !== 'method') return undefined;
    const isFollowed = this.options.follows(body);
    if (kind === 'new' && !isFollowed) return undefined;
    const { returns, returnsItems } = this.code.signatureOf(source, node);
    // What a subclass's method returns is not known, so production code goes by declared types alone.
    const mayTell =
      (this.source.side === 'test' || !!this.options.onUnreadFile) && this.code.bodyTellsResult(source, node);
    if (this.depth >= MOST_DEPTH) this.cutShort++;
    const tree =
      (isFollowed || mayTell) && node.body && this.depth < MOST_DEPTH ? this.code.treeOf(body) : undefined;
    if (!tree && isFollowed && node.body)
      this.trace.entries.push({ way: 'unread', method: undefined, label: '' });
    if (!tree) return objectOfType(returns, returnsItems, receiver);
    const read = () => this.readCalled(body, tree, call, isFollowed);
    const { knownCalls } = this.options;
    const value = knownCalls ? knownCalls.resultOf(node, call, this, read) : read();
    return value ?? objectOfType(returns, returnsItems, receiver);
  }

  private readCalled({ source, container, node }: Body, tree: Node, call: Call, isFollowed: boolean): Value {
    const { trace, active } = this;
    const entered = trace.entries.length;
    if (!isFollowed) this.trace = emptyTrace(trace);
    const uncalled = isFollowed ? undefined : new Set(this.uncalled);
    // What a helper does must not depend on the test that calls it.
    if (this.depth++ === 0) this.active = [];
    try {
      const frame = this.frameFor(source, node.scope, container, call.receiver);
      return this.readFunction(tree, frame, call.args, call.named);
    } finally {
      this.depth--;
      this.trace = trace;
      this.active = active;
      for (const entry of trace.entries.slice(entered)) entry.isInHelper = true;
      for (const closure of uncalled ? [...this.uncalled, ...uncalled] : []) {
        if (uncalled?.has(closure)) this.uncalled.add(closure);
        else this.uncalled.delete(closure);
      }
    }
  }

  private readArguments(given: Node[], frame: Frame): Arguments {
    const args: Value[] = [];
    let named = NO_NAMED;
    for (const arg of given) {
      const { kind } = arg;
      if (kind === 'namedargument')
        named = new Map(named).set(nameOf(arg) ?? '', this.read(arg.value, frame));
      else if (kind === 'variadic') args.push(...itemsOf(this.read(arg.what, frame)));
      else args.push(this.read(arg, frame));
    }
    return { args, named };
  }

  /** Through arrays too, as in `['name' => [new Username]]`. */
  private handOver(values: Iterable<Value>): void {
    for (const value of values) {
      if (--this.stepsLeft < 0) throw new TooManySteps();
      if (typeof value === 'string') {
        const written = CLASS_NAME.exec(value);
        if (written?.[2]) this.noteCall({ className: written[1] ?? '' }, foldCase(written[2]), 'callback');
        else if (written?.[1]) this.trace.handedOver.add(written[1]);
      } else if (value instanceof Map) this.handOver(value.values());
      else {
        const object = objectIn(value);
        if (object?.className && !object.answer && object !== this.self)
          this.trace.handedOver.add(object.className);
      }
    }
  }

  private memberName({ offset }: Node, frame: Frame): Bytes {
    if (offset?.kind === 'identifier') return this.code.foldedName(nameOf(offset) ?? UNKNOWN);
    const name = this.read(offset?.kind === 'encapsedpart' ? offset.expression : offset, frame);
    return foldCase(textOf(name).replace(/[\ufffe\uffff]+/g, UNKNOWN));
  }

  private staticReceiver(node: Node | undefined, frame: Frame): ObjectValue | undefined {
    if (node?.kind.endsWith('reference')) return frame.self;
    const named = this.classNamed(node, frame) ?? this.read(node, frame);
    return isKnownText(named) ? { className: named, certainty: 'exact' } : objectIn(named);
  }

  private newObject(what: Node, frame: Frame): ObjectValue | undefined {
    const className =
      what.kind === 'class'
        ? this.classNamed(what.extends, frame)
        : (this.classNamed(what, frame) ?? this.read(what, frame));
    if (what.kind !== 'class') {
      // `new $this->article` makes another of its class.
      if (!isKnownText(className)) return objectIn(className);
      return what.kind === 'staticreference' ? { className } : { className, certainty: 'exact' };
    }
    for (const method of bodyOf(what).filter(({ kind }) => kind === 'method'))
      this.closureOf(method, {
        ...frame,
        owner: undefined,
        self: isKnownText(className) ? { className } : undefined,
      });
    // An anonymous subclass runs its own methods, and not those of its parent.
    const own = bodyOf(what).map(({ name }) => foldCase(nameOf(name) ?? ''));
    const traits = bodyOf(what).flatMap(({ traits: used = [] }) =>
      used.flatMap((each) => this.classNamed(each, frame) ?? []),
    );
    const self: ObjectValue = {
      className: isKnownText(className) ? className : '',
      answer: ({ kind, name }) => {
        if (own.includes(name)) return { value: kind === 'new' ? self : undefined };
        const trait = traits.find((each) =>
          this.code.methodOf(this.classOf({ className: each }, frame), name),
        );
        if (trait !== undefined) this.noteCall({ className: trait }, name, 'direct');
        return trait === undefined ? undefined : { value: undefined };
      },
    };
    return self;
  }

  private classOf({ className }: ObjectValue, frame: Frame): Container | undefined {
    return className === this.container?.name
      ? this.container
      : this.code.classNamed(className, frame.source);
  }

  private frameFor(
    source: Source,
    scope: Frame['scope'],
    owner: Container | undefined,
    self: ObjectValue | undefined,
  ): Frame {
    return { source, scope, owner, self, variables: new Variables(), returns: [], hasLeft: undefined };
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

function objectOfType(type: Type, items: Type, receiver: ObjectValue | undefined): Value {
  if (isClassType(items) && type !== 'self')
    return { className: isClassType(type) ? type : '', item: { className: items, certainty: 'guess' } };
  if (type === 'self') return receiver;
  return isClassType(type) ? { className: type } : undefined;
}
