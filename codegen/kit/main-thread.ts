import { ExecutionException, type Future } from "java:java.util.concurrent";
import { EventLoop } from "java:dev.charmingrealm.runtime";
import { Plugin } from "java:org.bukkit.plugin";
import { BukkitTask } from "java:org.bukkit.scheduler";
import { logError } from "./log.ts";
import { Workers } from "./workers.ts";

const TICKS_IN_MINUTE = 1200;

/** Drives a plugin's timers and workers from the server's tick. Make one in `onEnable` and close it in `onDisable`. */
export class MainThread {
  /** How long each tick may spend on workers' results and turns. A step that has begun runs to its end. */
  budgetMillis = 5;
  readonly pools: Workers[] = [];
  private readonly tickMillis: number[] = [];
  private ticks = 0;
  private readonly task: BukkitTask;
  private waitingForTick: (() => void)[] = [];
  private readonly waitingForTurn: (() => void)[] = [];
  private isTicking = false;
  private tickStart = 0;
  private hasSkippedTurns = false;
  private closed = false;

  constructor(private readonly plugin: Plugin) {
    EventLoop.onUnhandled((error) => logError(plugin, "Unhandled error", error));
    const scheduler = plugin.getServer().getScheduler();
    const tick = (): void => this.tick();
    this.task = scheduler.runTaskTimer(plugin, tick, 1, 1);
  }

  /** Starts a pool whose threads carry the plugin's name and `purpose`. */
  workers(purpose: string, threads: number): Workers {
    const pool = new Workers(this.plugin.getName(), purpose, threads);
    this.pools.push(pool);
    return pool;
  }

  /** Resolves in the next tick, before any world is ticked. Rejects if the plugin is disabled first. */
  async nextTick(): Promise<void> {
    if (!this.closed) await new Promise<void>((resolve) => this.waitingForTick.push(() => resolve()));
    this.requireOpen();
  }

  /** Lets that many ticks pass. There are 20 in a second. */
  async wait(ticks: number): Promise<void> {
    for (let passed = 0; passed < ticks; passed++) await this.nextTick();
  }

  /** The result of a Java future, from any thread. Rejects with what the future failed with. */
  async when<T>(future: Future<T>): Promise<T> {
    while (!future.isDone()) await this.nextTick();
    try {
      return future.get()!;
    } catch (error) {
      throw error instanceof ExecutionException ? (error.getCause() ?? error) : error;
    }
  }

  /** How long the plugin had the main thread in each tick of the last minute, its listeners and commands included. */
  recentTickMillis(): number[] {
    return [...this.tickMillis];
  }

  /** Resolves within a tick's budget: at once if it has time left, or else after those who have waited longer. */
  async turn(): Promise<void> {
    if (!this.closed && !this.hasTimeLeft()) {
      await new Promise<void>((resolve) => this.waitingForTurn.push(() => resolve()));
    }
    this.requireOpen();
  }

  /**
   * Settles everything that waits for a tick or a worker, without the scheduler. Later jobs run at once, so every async
   * function that waits only for these has run to its end by the time the server gets control back from `onDisable`.
   */
  close(patienceMillis = 10_000): void {
    this.closed = true;
    this.task.cancel();
    const deadline = Date.now() + patienceMillis;
    for (const pool of this.pools) pool.close(Math.max(0, deadline - Date.now()));
    this.wake();
    for (const resume of this.waitingForTurn.splice(0)) resume();
  }

  private tick(): void {
    this.tickMillis[this.ticks++ % TICKS_IN_MINUTE] = EventLoop.takeBusyMillis();
    this.tickStart = performance.now();
    this.isTicking = true;
    try {
      this.wake();
      EventLoop.runDueTimers();
      runContinuations();
      // Results are quick and often awaited by a player, so they go first. Each pool moves even in a tick with no time.
      this.deliverResults();
      this.giveTurns();
    } finally {
      this.isTicking = false;
    }
  }

  private deliverResults(): void {
    for (const pool of this.pools) {
      while (pool.deliverResult()) {
        runContinuations();
        if (!this.hasTimeLeft()) break;
      }
    }
  }

  /** A tick that has no time left gives none, unless the last one gave none either. */
  private giveTurns(): void {
    this.hasSkippedTurns = !this.hasSkippedTurns && !this.hasTimeLeft();
    if (this.hasSkippedTurns) return;
    do {
      const resume = this.waitingForTurn.shift();
      if (resume === undefined) return;
      resume();
      runContinuations();
    } while (this.hasTimeLeft());
  }

  private hasTimeLeft(): boolean {
    return this.isTicking && performance.now() - this.tickStart < this.budgetMillis;
  }

  private wake(): void {
    const due = this.waitingForTick;
    if (due.length === 0) return;
    this.waitingForTick = [];
    for (const resume of due) resume();
  }

  private requireOpen(): void {
    if (this.closed) throw new Error(`${this.plugin.getName()} is being disabled`);
  }
}

/** They would otherwise run once the tick's task has returned, where nothing could time them. */
function runContinuations(): void {
  EventLoop.exit();
  EventLoop.enter();
}
