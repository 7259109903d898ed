import type { Bytes } from '../bytes.js';
import { eitherOf, guessOf, type Value } from './values.js';

type Assigned = ReadonlyMap<Bytes, Value>;

const NOTHING: Assigned = new Map();

/** What is known of the variables of one function. Assignments are recorded, so that a branch can be taken back. */
export class Variables {
  private readonly history: { name: Bytes; wasSet: boolean; old: Value; value: Value }[] = [];

  constructor(
    private readonly values = new Map<Bytes, Value>(),
    /** Those that other code can change through a reference. */
    readonly shared = new Set<Bytes>(),
  ) {}

  get(name: Bytes): Value {
    const value = this.values.get(name);
    return this.shared.has(name) ? guessOf(value) : value;
  }

  set(name: Bytes, value: Value): void {
    this.history.push({ name, wasSet: this.values.has(name), old: this.values.get(name), value });
    this.values.set(name, value);
  }

  /** The variables that hold these may have been passed by reference. */
  share(values: Value[]): void {
    for (const [name, value] of this.values) if (values.includes(value)) this.shared.add(name);
  }

  /** For a closure. Without `names`, all. */
  copy(names: Iterable<Bytes> = this.values.keys()): Variables {
    return new Variables(new Map(Array.from(names, (name) => [name, this.values.get(name)])), this.shared);
  }

  get now(): number {
    return this.history.length;
  }

  /** Undoes what was assigned since then, and returns the last value of each. */
  takeBack(then: number): Assigned {
    if (then === this.now) return NOTHING;
    const last = new Map<Bytes, Value>();
    for (const { name, wasSet, old, value } of this.history.splice(then).reverse()) {
      if (!last.has(name)) last.set(name, value);
      if (wasSet) this.values.set(name, old);
      else this.values.delete(name);
    }
    return last;
  }

  /** One of these sets of assignments was made. */
  merge(ways: Assigned[]): void {
    const names = new Set<Bytes>();
    for (const way of ways) for (const name of way.keys()) names.add(name);
    for (const name of names) {
      const holders = ways.map((way) => (way.has(name) ? way : this.values));
      this.set(name, eitherOf(holders.filter((each) => each.has(name)).map((each) => each.get(name))));
    }
  }

  /** The code since then may have stopped anywhere, so a variable holds any value that it had. True if an old value is no longer sure. */
  keepAll(then: number): boolean {
    if (then === this.now) return false;
    const assigned = this.history.slice(then);
    this.takeBack(then);
    const before = assigned.map(({ name }) => ({ name, old: this.get(name) }));
    for (const { name, value } of assigned)
      this.set(name, this.values.has(name) ? eitherOf([this.values.get(name), value]) : value);
    return before.some(({ name, old }) => old !== undefined && old !== this.get(name));
  }
}
