import { message } from "./messages/message.ts";
import { Refusal } from "./messages/refusal.ts";

/** Holds work back until start-up has ended, and shut-down until the work has. */
export class Lifecycle {
  private readonly running = new Set<Promise<void>>();
  private stopping = false;

  /** `started` resolves at the end of start-up, to whether the database could be opened. */
  constructor(private readonly started: Promise<boolean>) {}

  get isStopping(): boolean {
    return this.stopping;
  }

  async requireDatabase(): Promise<void> {
    if (!(await this.started)) throw new Refusal(message("command.unavailable"));
  }

  /** Throws a `Refusal` if the plugin is stopping. */
  async whileRunning(work: () => Promise<void>): Promise<void> {
    await this.started;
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
