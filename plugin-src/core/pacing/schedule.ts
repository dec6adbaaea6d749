import type { Lifecycle } from "../lifecycle.ts";
import type { Budget } from "./budget.ts";

interface Job {
  readonly interval: () => number;
  readonly purpose: string;
  readonly work: () => Promise<void>;
  lastStart: number;
  isRunning: boolean;
}

/** The jobs that run every so often. */
export class Schedule {
  private readonly jobs: Job[] = [];

  constructor(
    private readonly lifecycle: Lifecycle,
    private readonly budget: Budget,
  ) {}

  /**
   * `interval` gives milliseconds, or 0 for never, and is asked each time so that it can follow the settings. A job never
   * overlaps itself. `purpose` completes "Could not …" in the log.
   */
  every(interval: () => number, purpose: string, work: () => Promise<void>): void {
    this.jobs.push({ interval, purpose, work, lastStart: Date.now(), isRunning: false });
  }

  /** Call it once a second. */
  async runDue(): Promise<void> {
    const now = Date.now();
    const due = this.jobs.filter((job) => isDue(job, now));
    await Promise.all([this.lifecycle.retryIfDue(), ...due.map((job) => this.run(job, now))]);
  }

  private async run(job: Job, now: number): Promise<void> {
    job.lastStart = now;
    job.isRunning = true;
    await this.lifecycle.inBackground(job.purpose, async () => {
      await this.budget.turn();
      await job.work();
    });
    job.isRunning = false;
  }
}

/** Ticks wander, so a job of one second would otherwise miss every other call. */
const SLACK_MILLIS = 100;

function isDue({ interval, lastStart, isRunning }: Job, now: number): boolean {
  const millis = interval();
  // The machine's clock may have been set back.
  return !isRunning && millis > 0 && (now - lastStart >= millis - SLACK_MILLIS || now < lastStart);
}
