import { message } from "./messages/message.ts";
import { Refusal } from "./messages/refusal.ts";
import type { Log } from "./ports.ts";

/** Holds work back until start-up has ended, and shut-down until the work has. */
export class Lifecycle {
  private readonly running = new Set<Promise<void>>();
  private endStartUp: (hasDatabase: boolean) => void = () => {};
  private readonly started = new Promise<boolean>((resolve) => {
    this.endStartUp = resolve;
  });
  private stopping = false;

  constructor(private readonly log: Log) {}

  get isStopping(): boolean {
    return this.stopping;
  }

  markStarted(hasDatabase: boolean): void {
    this.endStartUp(hasDatabase);
  }

  async requireDatabase(): Promise<void> {
    if (!(await this.started)) throw new Refusal(message("command.unavailable"));
  }

  refuseIfStopping(): void {
    if (this.stopping) throw new Refusal(message("command.stopping"));
  }

  /** Throws a `Refusal` if the plugin is stopping. */
  async whileRunning(work: () => Promise<void>): Promise<void> {
    await this.started;
    this.refuseIfStopping();
    const ended = work();
    this.running.add(ended);
    try {
      await ended;
    } finally {
      this.running.delete(ended);
    }
  }

  /** For work that no command waits for. It never rejects, and must not be awaited during start-up. */
  async inBackground(purpose: string, work: () => Promise<void>): Promise<void> {
    try {
      await this.requireDatabase();
      await this.whileRunning(work);
    } catch (error) {
      // Disabling ends every wait for a tick with an error.
      if (!(error instanceof Refusal) && !this.stopping) this.log.error(`Could not ${purpose}`, error);
    }
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await this.started;
    await Promise.allSettled([...this.running]);
  }
}
