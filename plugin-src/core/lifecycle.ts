import { message } from "./messages/message.ts";
import { Refusal } from "./messages/refusal.ts";

/** Holds work back until start-up has ended, and shut-down until the work has. */
export class Lifecycle {
  private readonly running = new Set<Promise<void>>();
  private stopping = false;

  /** `started` resolves to whether start-up succeeded. */
  constructor(private readonly started: Promise<boolean>) {}

  get isStopping(): boolean {
    return this.stopping;
  }

  /** Throws a `Refusal` if the plugin failed to start or is stopping. */
  async whileRunning(work: () => Promise<void>): Promise<void> {
    if (!(await this.started)) throw new Refusal(message("command.unavailable"));
    if (this.stopping) throw new Refusal(message("command.stopping"));
    const ended = work();
    this.running.add(ended);
    try {
      await ended;
    } finally {
      this.running.delete(ended);
    }
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await this.started;
    await Promise.allSettled([...this.running]);
  }
}
