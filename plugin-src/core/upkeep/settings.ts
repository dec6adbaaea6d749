import type { Fields } from "../config/fields.ts";
import { duration, FLAG, NAME, type ValueType, wholeNumber } from "../config/value-types.ts";
import { message } from "../messages/message.ts";
import { DAY, MINUTE } from "../messages/time-span.ts";
import { plain } from "../spelling.ts";

export interface UpkeepSettings {
  /** `every` is 0 if nothing is scheduled. */
  readonly backups: { readonly every: number; readonly keep: number };
  readonly purge: PurgeSettings;
}

export interface PurgeSettings {
  /** 0 if nothing is purged unasked. */
  readonly idleAfter: number;
  /** Names and ids of owners, and ids of realms. */
  readonly exempt: readonly string[];
  /** 0 if no level is. */
  readonly exemptFromLevel: number;
}

/** No shorter, so that `30m`, meant as months, cannot empty a server. */
export const IDLE_TIME = duration(DAY, 3650 * DAY);

export function readUpkeepSettings(fields: Fields): UpkeepSettings {
  return {
    backups: {
      every: fields.value("backups.every", orOff(duration(MINUTE, 365 * DAY)), DAY),
      keep: fields.value("backups.keep", wholeNumber(1, 1000), 3),
    },
    purge: {
      idleAfter: fields.value("purge.idle-after", orOff(IDLE_TIME), 0),
      exempt: fields.list("purge.exempt", NAME, []),
      exemptFromLevel: fields.value("purge.exempt-from-level", orOff(wholeNumber(1, 9999)), 0),
    },
  };
}

/** `off` is 0. */
function orOff(type: ValueType<number>): ValueType<number> {
  return {
    expected: message("expected.or-off", { expected: type.expected }),
    words: ["off"],
    parse: (text) => (FLAG.parse(text) === false || plain(text) === "never" ? 0 : type.parse(text)),
  };
}
