import type { Fields } from "../config/fields.ts";
import { duration, wholeNumber } from "../config/value-types.ts";
import { DAY, MINUTE } from "../messages/time-span.ts";

export interface OwnershipSettings {
  readonly limit: number;
  /** In milliseconds. */
  readonly keepFor: number;
  readonly dailyLimit: number;
}

export function readOwnershipSettings(fields: Fields): OwnershipSettings {
  return {
    limit: fields.value("realms.limit", wholeNumber(0, 1000), 1),
    keepFor: fields.value("bin.keep-for", duration(MINUTE, 3650 * DAY), 14 * DAY),
    dailyLimit: fields.value("bin.daily-limit", wholeNumber(1, 1000), 10),
  };
}
