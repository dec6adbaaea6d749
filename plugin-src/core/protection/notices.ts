import { RecentMap } from "../recent-map.ts";
import type { Manner } from "./actor.ts";

const NOTICES_REMEMBERED = 4000;

/** Keeps refusals from flooding the chat: a held mouse button raises several events a tick. */
export class Notices {
  private readonly quietSince = new RecentMap<number>(NOTICES_REMEMBERED);

  /** Refusals of one `topic` count as the same. */
  isDue(playerId: string, topic: string, manner: Manner, intervalMillis: number): boolean {
    if (manner === "unaware") return false;
    const key = `${playerId} ${topic}`;
    const since = this.quietSince.get(key);
    const now = Date.now();
    // The system's clock can be set back.
    const isDue = since === undefined || Math.abs(now - since) >= intervalMillis;
    if (isDue || manner === "passing") this.quietSince.set(key, now);
    return isDue;
  }
}
