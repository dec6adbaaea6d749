import type { Plugin } from "java:org.bukkit.plugin";
import { SECOND } from "../../core/messages/time-span.ts";

const FULL_TPS = 20;
/** Each second counts for this share, so that one slow tick does not turn realms away. */
const SMOOTHING = 0.1;

/** Spigot's API has no TPS. */
export class TpsMeter {
  private secondMillis = SECOND;
  private lastAt: number | undefined;

  constructor(plugin: Plugin) {
    const measure = (): void => this.measure();
    plugin.getServer().getScheduler().runTaskTimer(plugin, measure, FULL_TPS, FULL_TPS);
  }

  get tps(): number {
    return Math.min(FULL_TPS, (FULL_TPS * SECOND) / this.secondMillis);
  }

  private measure(): void {
    const now = performance.now();
    if (this.lastAt !== undefined) this.secondMillis += (now - this.lastAt - this.secondMillis) * SMOOTHING;
    this.lastAt = now;
  }
}
