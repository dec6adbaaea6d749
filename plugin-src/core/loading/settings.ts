import type { Fields } from "../config/fields.ts";
import { decimalNumber, duration, wholeNumber } from "../config/value-types.ts";
import { DAY, MINUTE } from "../messages/time-span.ts";

export interface WorldsSettings {
  readonly unloadAfter: number;
  readonly maxLoaded: number;
  readonly millisecondsPerTick: number;
}

export function readWorldsSettings(fields: Fields): WorldsSettings {
  return {
    unloadAfter: fields.value("worlds.unload-after", duration(0, 365 * DAY), 5 * MINUTE),
    maxLoaded: fields.value("worlds.max-loaded", wholeNumber(1, 10_000), 100),
    millisecondsPerTick: fields.value("worlds.milliseconds-per-tick", decimalNumber(0.1, 50), 0.5),
  };
}
