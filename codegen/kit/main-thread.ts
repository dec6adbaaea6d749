import { EventLoop } from "java:dev.charmingrealm.runtime";
import { Plugin } from "java:org.bukkit.plugin";
import { BukkitTask } from "java:org.bukkit.scheduler";
import { logError } from "./log.ts";
import { Workers } from "./workers.ts";

/** Drives a plugin's timers and workers from the server's tick. Make one in `onEnable` and close it in `onDisable`. */
export class MainThread {
  private readonly task: BukkitTask;
  private readonly pools: Workers[] = [];
  private waiting: (() => void)[] = [];
  private closed = false;

  constructor(private readonly plugin: Plugin) {
    EventLoop.onUnhandled((error) => logError(plugin, "Unhandled error", error));
    const scheduler = plugin.getServer().getScheduler();
    const tick = (): void => this.tick();
    this.task = scheduler.runTaskTimer(plugin, tick, 1, 1);
  }

  /** Starts a pool whose threads carry the plugin's name and `purpose`. */
  workers(purpose: string, threads: number): Workers {
    const pool = new Workers(`${this.plugin.getName()} ${purpose}`, threads);
    this.pools.push(pool);
    return pool;
  }

  /** Resolves in the next tick, before any world is ticked. Rejects if the plugin is disabled first. */
  async nextTick(): Promise<void> {
    if (!this.closed) await new Promise<void>((resolve) => this.waiting.push(() => resolve()));
    if (this.closed) throw new Error(`${this.plugin.getName()} is being disabled`);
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
  }

  private tick(): void {
    this.wake();
    for (const pool of this.pools) pool.deliverResults();
    EventLoop.runDueTimers();
  }

  private wake(): void {
    const due = this.waiting;
    if (due.length === 0) return;
    this.waiting = [];
    for (const resume of due) resume();
  }
}
