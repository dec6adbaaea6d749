import type { Ticks } from "../ports.ts";

/** Spreads main-thread work over ticks. Each promise rejects once the plugin is being disabled. */
export class Budget {
  private lastWorldTurn: Promise<void> = Promise.resolve();

  constructor(private readonly ticks: Ticks) {}

  /** Await it before each short step. It resolves at once while this tick has time left, or else in a later one. */
  turn(): Promise<void> {
    return this.ticks.turn();
  }

  /**
   * Await it before loading, saving or unloading a world. At most one resolves in a tick, in the order of asking, and
   * never while worlds are being ticked, when some servers crash or throw on a load.
   */
  worldTurn(): Promise<void> {
    this.lastWorldTurn = this.lastWorldTurn.then(() => this.pause(1));
    return this.lastWorldTurn;
  }

  /** Lets that many ticks pass, then takes a turn. */
  async pause(ticks: number): Promise<void> {
    for (let passed = 0; passed < ticks; passed++) await this.ticks.next();
    await this.turn();
  }
}
