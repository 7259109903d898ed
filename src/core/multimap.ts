import { withItem } from './small-lists.js';

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values && values.length > 1) values.push(value);
  else map.set(key, withItem(values ?? [], value));
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const map = new Map<Key, Value[]>();
  for (const value of values) append(map, keyOf(value), value);
  return map;
}

/** The value at `key`, made and kept on first use. */
export function cached<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: (key: Key) => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make(key)));
  return value;
}

/** `make`, which works out each answer once. Unlike a call of `cached`, a call of this makes no closure. */
export function memoized<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => known.get(key) ?? cached(known, key, make);
}
