import type { Fields } from "../config/fields.ts";
import { wholeNumber } from "../config/value-types.ts";
import { MINUTE } from "../messages/time-span.ts";
import { RecentMap } from "../recent-map.ts";

export interface Rate {
  /** How many may come at once. */
  readonly burst: number;
  readonly perMinute: number;
}

export interface RateSettings {
  readonly actions: Rate;
  readonly loads: Rate;
}

export function readRateSettings(fields: Fields): RateSettings {
  const read = (what: string, burst: number, perMinute: number): Rate => ({
    burst: fields.value(`rate-limits.${what}.burst`, wholeNumber(1, 1_000_000), burst),
    perMinute: fields.value(`rate-limits.${what}.per-minute`, wholeNumber(1, 1_000_000), perMinute),
  });
  return { actions: read("actions", 40, 300), loads: read("loads", 10, 12) };
}

/** A bucket of tokens for each player, which logging out does not fill. */
export class RateLimit {
  private readonly buckets = new RecentMap<{ tokens: number; at: number; isWarned: boolean }>(10_000);

  constructor(private readonly rate: () => Rate) {}

  /** Of several refusals in a row only the first is `warn`, so that a flood is not answered with one. */
  take(playerId: string): "go" | "warn" | "drop" {
    const { burst, perMinute } = this.rate();
    const at = Date.now();
    const before = this.buckets.get(playerId) ?? { tokens: burst, at, isWarned: false };
    const tokens = Math.min(burst, before.tokens + (Math.max(0, at - before.at) * perMinute) / MINUTE);
    this.buckets.set(playerId, { tokens: tokens < 1 ? tokens : tokens - 1, at, isWarned: tokens < 1 });
    return tokens >= 1 ? "go" : before.isWarned ? "drop" : "warn";
  }
}
