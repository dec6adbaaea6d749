import { Outage } from "./database/ports.ts";
import { message, type Phrase } from "./messages/message.ts";
import { Refusal } from "./messages/refusal.ts";
import { SECOND } from "./messages/time-span.ts";
import { encodeMessage } from "./network/message-codec.ts";
import type { Log } from "./ports.ts";

const RETRY_MILLIS = 3 * SECOND;

/** Holds work back until start-up has ended, and shut-down until the work has. */
export class Lifecycle {
  isReady = false;
  /** Why it is not ready, where that can be said. */
  failure: Phrase | undefined;
  private readonly running = new Set<Promise<void>>();
  private readonly recoveries: { purpose: string; work: () => Promise<void> }[] = [];
  private prepare: () => Promise<void> = async () => {};
  private endStartUp: () => void = () => {};
  private readonly started = new Promise<void>((resolve) => {
    this.endStartUp = () => resolve();
  });
  private nextTryAt = Infinity;
  private lastFailure = "";
  private stopping = false;

  constructor(private readonly log: Log) {}

  get isStopping(): boolean {
    return this.stopping;
  }

  /** The plugin stays enabled if `prepare` fails, so that realms stay protected. It is run again until it succeeds. */
  async start(prepare: () => Promise<void>): Promise<void> {
    this.prepare = prepare;
    await this.tryToPrepare();
    this.endStartUp();
  }

  /** Refuses all that needs the database, until the server has been prepared again. */
  suspend(): void {
    this.isReady = false;
    this.nextTryAt = 0;
  }

  /** Call it every so often. */
  async retryIfDue(): Promise<void> {
    if (this.isReady || this.stopping || Date.now() < this.nextTryAt) return;
    this.nextTryAt = Infinity;
    await this.whileRunning(() => this.tryToPrepare());
    if (!this.isReady) return;
    this.log.info(message("database.back"));
    await this.catchUp();
  }

  /** For what was refused while the database was away, or was kept although its answer was lost. */
  onRecovered(purpose: string, work: () => Promise<void>): void {
    this.recoveries.push({ purpose, work });
  }

  async catchUp(): Promise<void> {
    for (const { purpose, work } of this.recoveries) await this.inBackground(purpose, work);
  }

  async requireDatabase(): Promise<void> {
    await this.started;
    if (!this.isReady) throw new Refusal(message("command.unavailable"));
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

  private async tryToPrepare(): Promise<void> {
    try {
      await this.prepare();
      this.isReady = true;
      this.lastFailure = "";
    } catch (error) {
      this.nextTryAt = Date.now() + RETRY_MILLIS;
      const reason = error instanceof Outage ? error.diagnosis : error instanceof Refusal ? error.reason : undefined;
      const failure = reason === undefined ? String(error) : encodeMessage(reason);
      this.failure = reason;
      if (failure === this.lastFailure) return;
      this.lastFailure = failure;
      if (reason === undefined) this.log.error("Could not open the database, so realms are unavailable", error);
      else this.log.warn(message("database.not-open", { reason }));
    }
  }
}
