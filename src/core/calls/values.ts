// What an expression is known to hold, without running it.
import type { Bytes } from '../bytes.js';

/** Undefined if nothing is known. A number is its digits, and `Cart::class` is the class's name. */
export type Value = undefined | null | boolean | Bytes | ArrayValue | ObjectValue | ClosureValue;

export type ArrayValue = Map<Bytes, Value>;

export interface ObjectValue {
  /** Empty for something that only a framework knows, such as a factory or a query. */
  className: Bytes;
  /** `exact`: it is not of a subclass. `guess`: it may be of any other class too. */
  certainty?: 'exact' | 'guess' | undefined;
  /** Only `$this` has them, as other code may have changed those of any other object. */
  properties?: Map<Bytes, Value>;
  /** Of a list or a collection, what its docblock says that it holds. */
  item?: ObjectValue | undefined;
  /** The properties that give the object itself, as a negation in a chain of expectations does. */
  keptBy?: Bytes[];
  /** Is asked first about each call on it, as a mock is. */
  answer?: (call: Call) => Answer | undefined;
}

/** `tree` is its code, to notice that it has changed. */
export type ClosureValue = ((args: Value[]) => Value) & { tree?: object };

export interface Call {
  kind: 'function' | 'method' | 'static' | 'new';
  /** In lower case, and a function's without its namespace. */
  name: Bytes;
  /** For a static call or a `new`, an object of that class. */
  receiver: ObjectValue | undefined;
  args: Value[];
  named: ReadonlyMap<Bytes, Value>;
}

/** Says that a call is dealt with, and what it returns. */
export interface Answer {
  value: Value;
}

// Neither is a byte, so no PHP string holds them.
/** In a string, a part that is not known, such as a model's id. */
export const UNKNOWN = '\uffff';
/** A part that the author varies on purpose, such as a dataset's value. It may be any word of a URL. */
export const VARYING = '\ufffe';

export const isKnownText = (value: Value): value is Bytes =>
  typeof value === 'string' && !/[\ufffe\uffff]/.test(value);

export const objectIn = (value: Value): ObjectValue | undefined =>
  typeof value === 'object' && value !== null && !(value instanceof Map) ? value : undefined;

export const textOf = (value: Value): Bytes =>
  typeof value === 'string' ? value : value === null ? '' : UNKNOWN;

/** The items of an array, or else the value alone. */
export const itemsOf = (value: Value): Value[] => (value instanceof Map ? [...value.values()] : [value]);

export const knownTextsIn = (...values: Value[]): Bytes[] => values.flatMap(itemsOf).filter(isKnownText);

export const arrayOf = (items: Value[]): ArrayValue =>
  new Map(items.map((item, index) => [String(index), item]));

export const argumentOf = (
  { args, named }: Pick<Call, 'args' | 'named'>,
  position: number,
  name: string,
): Value => (named.has(name) ? named.get(name) : args[position]);

/** An object that answers every call itself. `answer` gets the object too, to go on with a chain. */
export function standIn(answer: (call: Call, self: ObjectValue) => Value): ObjectValue {
  const self: ObjectValue = { className: '', answer: (call) => ({ value: answer(call, self) }) };
  return self;
}

/** What is known of a value that other code may have replaced. */
export function guessOf(value: Value): Value {
  const object = objectIn(value);
  if (!object) return typeof value === 'function' ? value : undefined;
  return object.answer || object.certainty === 'guess' ? object : { ...object, certainty: 'guess' };
}

/** What is known of a value that is one of these. */
export function eitherOf(values: Value[]): Value {
  const first = values[0];
  for (const value of values) if (value !== first) return commonOf(values);
  return first;
}

function commonOf(values: Value[]): Value {
  if (values.every((value) => typeof value === 'string')) return VARYING;
  // Nothing is called on null.
  const objects = values.filter((value) => value !== null).map(objectIn);
  const [object] = objects;
  const isSameClass = (other: ObjectValue | undefined) =>
    other === object || (!!other?.className && other.className === object?.className && !other.answer);
  if (!objects.every(isSameClass)) return undefined;
  const leastSure = (certainty: ObjectValue['certainty']) =>
    objects.find((each) => each?.certainty === certainty);
  return leastSure('guess') ?? leastSure(undefined) ?? object;
}
