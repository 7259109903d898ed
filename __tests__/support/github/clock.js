/** Time that passes only while the action sleeps, and at once. */
export class Clock {
  /** In milliseconds. */
  elapsed = 0;
  #timers = [];

  after(milliseconds, callback) {
    this.#timers.push({ due: this.elapsed + milliseconds, callback });
  }

  sleep = async (milliseconds) => {
    this.elapsed += milliseconds;
    const due = this.#timers.filter((timer) => timer.due <= this.elapsed);
    this.#timers = this.#timers.filter((timer) => !due.includes(timer));
    for (const { callback } of due) callback();
  };
}
