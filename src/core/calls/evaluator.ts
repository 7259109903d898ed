// Goes through statements and expressions in the order in which they would run, and keeps what is known of each
// variable. Nothing is executed. What a call does is its subclass's business.
import type { Bytes } from '../bytes.js';
import { resolveName } from '../php/names.js';
import type { Scope } from '../php/outline.js';
import { bodyOf, childrenOf, isNode, nameOf, type Node } from '../php/parser.js';
import { unquote } from '../php/strings.js';
import type { Container } from '../project/container.js';
import { folderOf } from '../project/file-set.js';
import type { Source } from '../project/source.js';
import {
  type ArrayValue,
  arrayOf,
  type Call,
  type ClosureValue,
  eitherOf,
  guessOf,
  isKnownText,
  objectIn,
  type ObjectValue,
  textOf,
  UNKNOWN,
  type Value,
  VARYING,
} from './values.js';
import { Variables } from './variables.js';

/** One method, function, closure or file, with its own variables. */
export interface Frame {
  source: Source;
  scope: Scope;
  /** The class that the code stands in, and `$this`. */
  owner: Container | undefined;
  self: ObjectValue | undefined;
  variables: Variables;
  returns: Value[];
  /** What this path has left: its function, by `return` or `throw`, or only its loop or `switch`. */
  hasLeft?: 'function' | 'block' | undefined;
}

interface Branch extends Pick<Frame, 'hasLeft'> {
  value: Value;
  assigned: ReturnType<Variables['takeBack']>;
}

/** The code loops or recurses for longer than is worth following. */
export class TooManySteps extends Error {}

// No URL or path is longer, and a loop that doubles a string must not fill the memory.
const LONGEST_TEXT = 2000;

// Each round makes a variable less sure, so few loops need more than two.
const MOST_ROUNDS = 8;

const MAY_SKIP_RIGHT = new Set<unknown>(['&&', '||', 'and', 'or']);

const isTrue = (value: Value): boolean | undefined => {
  if (value === undefined || (typeof value === 'string' && !isKnownText(value))) return undefined;
  // An object may be null where its type allows that.
  if (value instanceof Map || objectIn(value)) return undefined;
  return value !== null && value !== false && value !== '' && value !== '0';
};

const isPlain = (value: Value): boolean => value === null || typeof value === 'boolean' || isKnownText(value);

const plainOf = (value: Value): Value =>
  typeof value === 'object' || typeof value === 'function' ? null : value;

/** A part of a string with variables has no quotes. */
const textOfString = ({ raw = '', value }: Node): Bytes =>
  raw !== value && /^b?['"]/i.test(raw) ? unquote(raw) : String(value);

export abstract class Evaluator {
  /** The closures that nothing has called yet. */
  protected readonly uncalled = new Set<ClosureValue>();
  /** The functions that are being read, each with the plain values that it was given. */
  protected active: { node: Node; given: Value[] }[] = [];
  /** How often it has left out a call because of those that led to it. */
  protected cutShort = 0;
  /** How many branches it is inside, and how many ways out of its function it has passed. */
  private branches = 0;
  private earlyExits = 0;

  constructor(public stepsLeft: number) {}

  get isCertain(): boolean {
    return this.branches === 0;
  }

  get conditions(): number {
    return this.branches + this.earlyExits;
  }

  /** Whether a branch is left out when its condition is known to fail. */
  protected abstract get skipsBranches(): boolean;
  protected abstract readCall(node: Node, frame: Frame): Value;
  protected abstract readMember(node: Node, frame: Frame): Value;
  protected abstract readInclude(path: Value, frame: Frame): void;
  protected abstract readAssigned(assignment: Node, frame: Frame): Value;
  protected abstract noteRead(variable: Bytes): void;
  protected abstract noteArray(array: ArrayValue, frame: Frame): void;
  protected abstract noteUseAsText(object: ObjectValue): void;

  protected read(given: unknown, frame: Frame): Value {
    // Nodes have so many shapes that each look at one is slow.
    const node = given as Node;
    const kind = given ? (node as Partial<Node>).kind : undefined;
    if (kind === undefined || frame.hasLeft) return undefined;
    if (--this.stepsLeft < 0) throw new TooManySteps();
    // The commonest kinds, in order. A rare one among them would have V8 compile them all again.
    switch (kind) {
      case 'variable':
        return this.readVariable(node.name, frame);
      case 'call':
      case 'new':
        return this.readCall(node, frame);
      case 'string':
        return textOfString(node);
      case 'expressionstatement':
        this.read(node.expression, frame);
        return undefined;
      case 'propertylookup':
      case 'nullsafepropertylookup':
      case 'staticlookup':
        return this.readMember(node, frame);
      case 'assign':
        return this.readAssigned(node, frame);
      case 'block':
        for (const child of node.children ?? []) this.read(child, frame);
        return undefined;
      case 'array':
        return this.readArray(node, frame);
      case 'return':
        frame.returns.push(this.read(node.expr, frame));
        frame.hasLeft = 'function';
        return undefined;
      default:
        return this.readOther(kind, node, frame);
    }
  }

  private readOther(kind: string, node: Node, frame: Frame): Value {
    switch (kind) {
      case 'number':
      case 'nowdoc':
        return String(node.value);
      case 'boolean':
        return node.value === true;
      case 'nullkeyword':
        return null;
      case 'magic':
        return node.value === '__DIR__' ? `/${folderOf(frame.source.path)}` : undefined;
      case 'encapsed':
        return this.readInterpolated(node, frame);
      case 'offsetlookup': {
        const array = this.read(node.what, frame);
        const key = this.read(node.offset, frame);
        return array instanceof Map && isKnownText(key) ? array.get(key) : objectIn(array)?.item;
      }
      case 'closure':
      case 'arrowfunc':
        return this.closureOf(node, frame);
      case 'class':
      case 'function':
      case 'name':
      case 'identifier':
        return undefined;
      case 'clone':
        return this.read(node.what, frame);
      case 'cast': {
        const value = this.read(node.expr, frame);
        if (node.type === 'string') this.joined([value]);
        return typeof value === 'string' ? value : undefined;
      }
      case 'unary': {
        const truth = isTrue(this.read(node.what, frame));
        return node.type === '!' && truth !== undefined ? !truth : undefined;
      }
      case 'bin':
        if (node.type === 'instanceof') this.narrow(node, frame);
        return this.readOperator(node.type, this.read(node.left, frame), node.right, frame);
      case 'assignref':
        for (const side of [node.left, node.right]) frame.variables.shared.add(nameOf(side) ?? '');
        return this.readAssignment(node, frame);
      case 'pre':
      case 'post':
        this.assign(node.what, undefined, frame);
        return undefined;
      case 'retif':
        return this.readTernary(node, frame);
      default:
        this.readStatement(node, frame);
        return undefined;
    }
  }

  private readInterpolated(node: Node, frame: Frame): Value {
    return this.joined(childrenOf(node).map((part) => this.read(part.expression, frame)));
  }

  private readTernary({ test, trueExpr, falseExpr }: Node, frame: Frame): Value {
    const condition = this.read(test, frame);
    return this.readBranches(
      condition,
      frame,
      () => (trueExpr ? this.read(trueExpr, frame) : condition),
      () => this.read(falseExpr, frame),
    );
  }

  private readVariable(name: Node['name'], frame: Frame): Value {
    if (name === 'this') return frame.self;
    if (typeof name !== 'string') return undefined;
    this.noteRead(name);
    return frame.variables.get(name);
  }

  private readStatement(node: Node, frame: Frame): void {
    const readChildren = () => {
      for (const child of childrenOf(node)) this.read(child, frame);
      return undefined;
    };
    switch (node.kind) {
      case 'if':
        this.readBranches(
          this.read(node.test, frame),
          frame,
          () => this.read(node.body, frame),
          () => this.read(node.alternate, frame),
        );
        return;
      case 'foreach':
        this.readForeach(node, frame);
        return;
      case 'for':
      case 'while':
      case 'do':
        this.readLoop(frame, () => {
          this.readInterruptibly(childrenOf(node), frame);
        });
        return;
      case 'throw':
      case 'break':
      case 'continue':
        readChildren();
        frame.hasLeft = node.kind === 'throw' ? 'function' : 'block';
        return;
      case 'include':
        this.readInclude(this.read(node.target, frame), frame);
        return;
      // Each of these may run or not.
      case 'case':
      case 'matcharm':
        this.readBranches(undefined, frame, readChildren, () => undefined);
        frame.hasLeft = undefined;
        return;
      case 'catch':
        this.assign(node.variable, undefined, frame);
        this.readBranches(undefined, frame, readChildren, () => undefined);
        return;
      case 'try':
        this.readInterruptibly(childrenOf(node), frame);
        return;
      default:
        readChildren();
    }
  }

  /** Both ways are read, and a variable keeps only what both leave in it. */
  private readBranches(condition: Value, frame: Frame, ifTrue: () => Value, ifFalse: () => Value): Value {
    const truth = this.skipsBranches ? isTrue(condition) : undefined;
    if (truth !== undefined) return truth ? ifTrue() : ifFalse();
    const returns = frame.returns.length;
    const one = this.readBranch(ifTrue, frame);
    const other = this.readBranch(ifFalse, frame);
    // What a way has assigned before a `break` or a `throw` still holds after the loop, or in a `catch`.
    frame.variables.merge(one.assigned, other.assigned);
    if (frame.returns.length > returns) this.earlyExits++;
    frame.hasLeft = one.hasLeft && other.hasLeft && (one.hasLeft === other.hasLeft ? one.hasLeft : 'block');
    if (one.hasLeft === 'function') return other.hasLeft === 'function' ? undefined : other.value;
    return other.hasLeft === 'function' ? one.value : eitherOf([one.value, other.value]);
  }

  private readBranch(read: () => Value, frame: Frame): Branch {
    const { variables } = frame;
    const then = variables.now;
    frame.hasLeft = undefined;
    const value = this.withoutCertainty(read);
    return { value, assigned: variables.takeBack(then), hasLeft: frame.hasLeft };
  }

  protected withoutCertainty<Result>(read: () => Result): Result {
    const { earlyExits } = this;
    this.branches++;
    try {
      return read();
    } finally {
      this.branches--;
      this.earlyExits = earlyExits;
    }
  }

  /** The parts of a `try` or a loop. Each may stop anywhere, and the next still runs. */
  private readInterruptibly(parts: Node[], frame: Frame): void {
    for (const part of parts) {
      const then = frame.variables.now;
      this.read(part, frame);
      frame.variables.keepAll(then);
      frame.hasLeft = undefined;
    }
  }

  private readForeach(node: Node, frame: Frame): void {
    const items = this.read(node.source, frame);
    const readRounds = (rounds: Iterable<readonly [Bytes, Value]>) => {
      for (const [key, item] of rounds) {
        this.assign(node.key, key, frame);
        this.assign(node.value, item, frame);
        this.readInterruptibly(bodyOf(node), frame);
      }
    };
    const isKnown = items instanceof Map && items.size > 0 && !items.has(UNKNOWN);
    if (isKnown) readRounds(items);
    else
      this.readLoop(frame, () => {
        readRounds([[VARYING, objectIn(items)?.item ?? VARYING]]);
      });
  }

  /** Again and again, until a round leaves the variables as sure as it found them. */
  private readLoop(frame: Frame, readRound: () => void): void {
    for (let round = 0, isChanging = true; isChanging && round < MOST_ROUNDS; round++) {
      const then = frame.variables.now;
      readRound();
      isChanging = frame.variables.keepAll(then);
    }
  }

  private joined(parts: Value[]): Value {
    let text = '';
    for (const part of parts) {
      if (objectIn(part)) this.noteUseAsText(part as ObjectValue);
      text += textOf(part);
    }
    return text.length > LONGEST_TEXT ? undefined : text;
  }

  /** Of an object that is not known, the class that it is checked for is the best guess. */
  private narrow({ left, right }: Node, frame: Frame): void {
    const className = this.classNamed(right, frame);
    if (className && left?.kind === 'variable' && !objectIn(this.read(left, frame)))
      this.assign(left, { className, certainty: 'guess' }, frame);
  }

  private readOperator(operator: unknown, left: Value, rightNode: Node | undefined, frame: Frame): Value {
    const readRight = () => this.read(rightNode, frame);
    if (operator === '??') {
      const isSet = left === undefined || objectIn(left) ? undefined : left !== null;
      const value = this.readBranches(isSet, frame, () => left, readRight);
      return value ?? (objectIn(left) ? guessOf(left) : value);
    }
    let right: Value;
    if (MAY_SKIP_RIGHT.has(operator))
      this.readBranches(
        undefined,
        frame,
        () => (right = readRight()),
        () => undefined,
      );
    else right = readRight();
    if (operator === '.') return this.joined([left, right]);
    const truths = [isTrue(left), isTrue(right)];
    if (operator === '|>' && typeof right === 'function') return right([left]);
    if (operator === '&&')
      return truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;
    if (operator === '||')
      return truths.includes(true) ? true : truths.includes(undefined) ? undefined : false;
    if ((operator !== '===' && operator !== '!==') || !isPlain(left) || !isPlain(right)) return undefined;
    return (left === right) === (operator === '===');
  }

  private readArray({ items = [] }: Node, frame: Frame): ArrayValue {
    const array: ArrayValue = new Map();
    let next = 0;
    for (const item of items) {
      if (!isNode(item)) continue;
      const key = item.key ? textOf(this.read(item.key, frame)) : undefined;
      const value = this.read(item.kind === 'entry' ? item.value : item, frame);
      if (!item.unpack) array.set(key ?? String(next++), value);
      else if (!(value instanceof Map)) array.set(UNKNOWN, undefined);
      else for (const [name, each] of value) array.set(/^\d+$/.test(name) ? String(next++) : name, each);
    }
    this.noteArray(array, frame);
    return array;
  }

  protected readAssignment({ left, right, operator = '=' }: Node, frame: Frame): Value {
    const value =
      operator === '='
        ? this.read(right, frame)
        : this.readOperator(operator.slice(0, -1), this.read(left, frame), right, frame);
    this.assign(left, value, frame);
    return value;
  }

  protected assign(target: unknown, value: Value, frame: Frame): void {
    if (!isNode(target)) return;
    const { kind, what, offset } = target;
    if (kind === 'variable') frame.variables.set(nameOf(target) ?? '', value);
    else if (kind === 'list' || kind === 'array') {
      target.items?.filter(isNode).forEach((item, index) => {
        const key = item.key ? textOf(this.read(item.key, frame)) : String(index);
        this.assign(
          item.value,
          value instanceof Map ? value.get(key) : value === VARYING ? value : undefined,
          frame,
        );
      });
    } else if (kind === 'offsetlookup') {
      const [array, key] = [this.read(what, frame), offset ? textOf(this.read(offset, frame)) : UNKNOWN];
      if (!(array instanceof Map)) return;
      this.stepsLeft -= array.size;
      // A key that is not known may be any of those that it has.
      const isKnown = !offset || isKnownText(key);
      this.assign(
        what,
        isKnown ? new Map(array).set(offset ? key : String(array.size), value) : undefined,
        frame,
      );
    } else if (what?.name === 'this' || what?.kind.endsWith('reference')) {
      const [properties, name] = [frame.self?.properties, nameOf(offset) ?? ''];
      properties?.set(
        name,
        this.isCertain || !properties.has(name) ? value : eitherOf([properties.get(name), value]),
      );
    } else this.read(what, frame);
  }

  /** A closure has variables of its own: its parameters, and copies of those that it takes along. */
  protected closureOf(node: Node, frame: Frame): ClosureValue {
    for (const used of node.uses ?? []) if (used.byref) frame.variables.shared.add(nameOf(used) ?? '');
    const taken = frame.variables.copy(node.uses?.map((variable) => nameOf(variable) ?? ''));
    const closure: ClosureValue = (args) => {
      this.uncalled.delete(closure);
      return this.readFunction(node, { ...frame, variables: taken.copy() }, args);
    };
    closure.tree = node;
    this.uncalled.add(closure);
    return closure;
  }

  /** Without `named`, the caller is not known, so a parameter's default says nothing. */
  protected readFunction(
    node: Node,
    outer: Omit<Frame, 'returns'>,
    args: Value[],
    named?: Call['named'],
  ): Value {
    // Called again with the same values, it would do nothing new.
    const given = named?.size ? [...args, ...named.values()] : args;
    if (this.isActive(node, given)) {
      this.cutShort++;
      return undefined;
    }
    const { source, scope, owner, self, variables } = outer;
    const frame: Frame = { source, scope, owner, self, variables, returns: [], hasLeft: undefined };
    this.setParameters(node.arguments ?? [], frame, args, named);
    const { earlyExits } = this;
    this.active.push({ node, given });
    try {
      const value = this.read(bodyOf(node)[0], frame);
      return node.kind === 'arrowfunc' ? value : eitherOf(frame.returns);
    } finally {
      this.active.pop();
      this.earlyExits = earlyExits;
    }
  }

  private isActive(node: Node, given: Value[]): boolean {
    const isSame = (other: Value[]) =>
      other.length === given.length && other.every((each, index) => plainOf(each) === plainOf(given[index]));
    return this.active.some((each) => each.node === node && isSame(each.given));
  }

  private setParameters(parameters: Node[], frame: Frame, args: Value[], named?: Call['named']): void {
    parameters.forEach((parameter, index) => {
      const name = nameOf(parameter.name) ?? '';
      const className = isNode(parameter.type) ? this.classNamed(parameter.type, frame) : undefined;
      let value = named?.has(name) ? named.get(name) : args[index];
      if (parameter.variadic) value = named && arrayOf(args.slice(index));
      else if (index >= args.length && !named?.has(name))
        value = named ? this.read(parameter.value, frame) : className ? undefined : VARYING;
      const isOpen = value === undefined || (value === VARYING && className !== undefined);
      frame.variables.set(name, isOpen && className && !parameter.variadic ? { className } : value);
    });
  }

  protected classNamed(node: Node | null | undefined, { owner, self, scope }: Frame): Bytes | undefined {
    const kind = node?.kind;
    if (kind === 'selfreference' && owner?.declared?.keyword === 'class') return owner.name;
    if (kind === 'selfreference' || kind === 'staticreference') return self?.className;
    if (kind === 'parentreference') return owner?.declared?.parent;
    const name = kind === 'name' ? nameOf(node) : undefined;
    return name && resolveName(name, scope).text;
  }
}
