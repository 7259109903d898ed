/** Work that is run after a pause, and never twice at once. */
export class PacedTask {
  private timer: NodeJS.Timeout | undefined;
  private running = Promise.resolve();
  private lastDuration = 0;
  private isStopped = false;

  constructor(
    /** It must not reject. */
    private readonly work: () => Promise<void>,
    /** Is told how long the work took last time. */
    private readonly pauseAfter: (milliseconds: number) => number,
  ) {}

  /** Starts the pause again. */
  schedule(pause = this.pauseAfter(this.lastDuration)): void {
    clearTimeout(this.timer);
    if (this.isStopped) return;
    this.timer = setTimeout(() => {
      this.running = this.running.then(() => this.run());
    }, pause);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.isStopped = true;
  }

  private async run(): Promise<void> {
    const start = performance.now();
    if (!this.isStopped) await this.work();
    this.lastDuration = performance.now() - start;
  }
}
