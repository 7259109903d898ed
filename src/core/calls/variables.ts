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

  /** One of these two sets of assignments was made. */
  merge(one: Assigned, other: Assigned): void {
    if (one === NOTHING && other === NOTHING) return;
    for (const name of new Set([...one.keys(), ...other.keys()])) {
      const values: Value[] = [];
      for (const way of [one, other]) {
        const holder = way.has(name) ? way : this.values;
        if (holder.has(name)) values.push(holder.get(name));
      }
      this.set(name, eitherOf(values));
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
