import type { Lifecycle } from "../lifecycle.ts";

/** Work that each heartbeat asks for again until it is done. */
export class UnderWay {
  private readonly keys = new Set<string>();

  constructor(private readonly lifecycle: Lifecycle) {}

  /** Unless work with that key is still running. */
  start(key: string, purpose: string, work: () => Promise<void>): void {
    if (this.keys.has(key)) return;
    this.keys.add(key);
    void this.lifecycle.inBackground(purpose, work).then(() => this.keys.delete(key));
  }
}
