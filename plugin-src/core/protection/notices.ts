import { RecentMap } from "../recent-map.ts";
import type { Denial } from "../roles/denial.ts";
import type { Manner } from "./actor.ts";

const NOTICES_REMEMBERED = 4000;

/** Keeps refusals from flooding the chat: a held mouse button raises several events a tick. */
export class Notices {
  private readonly quietSince = new RecentMap<number>(NOTICES_REMEMBERED);

  isDue(playerId: string, denial: Denial, manner: Manner, intervalMillis: number): boolean {
    const key = `${playerId} ${denial.realmId} ${denial.reason} ${denial.right}`;
    const since = this.quietSince.get(key);
    // The system's clock can be set back.
    const isDue = since === undefined || Math.abs(denial.at - since) >= intervalMillis;
    if (isDue || manner === "passing") this.quietSince.set(key, denial.at);
    return isDue;
  }
}
