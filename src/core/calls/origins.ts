// Which calls a test's values come from, to tell the calls whose results it checks.
import type { Bytes } from '../bytes.js';
import type { MethodCall, Trace } from './trace.js';

export class Origins {
  private readonly byVariable = new Map<Bytes, MethodCall[]>();
  private used: MethodCall[] | undefined;

  noteRead(variable: Bytes): void {
    const calls = this.used && this.byVariable.get(variable);
    if (calls) this.used?.push(...calls);
  }

  readAssigned<Result>(variable: Bytes, trace: Trace, read: () => Result): Result {
    const { value, calls } = this.withCalls(trace, read);
    this.byVariable.set(variable, calls);
    return value;
  }

  readChecked<Result>(trace: Trace, read: () => Result): Result {
    const { value, calls } = this.withCalls(trace, read);
    for (const call of calls) call.isChecked = true;
    return value;
  }

  /** With the calls whose results have gone into the value. */
  private withCalls<Result>(trace: Trace, read: () => Result): { value: Result; calls: MethodCall[] } {
    const outer = this.used;
    const before = trace.calls.length;
    const used: MethodCall[] = (this.used = []);
    const value = read();
    this.used = outer;
    const made = trace.calls.slice(before);
    return { value, calls: used.length > 0 ? [...new Set([...used, ...made])] : made };
  }
}
