import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";
import { decimalNumber, duration, wholeNumber } from "../config/value-types.ts";
import { HOUR, SECOND } from "../messages/time-span.ts";
import { type Level, readLevels } from "./levels.ts";

/** Times are in milliseconds, and distances in blocks. */
export interface BorderSettings {
  /** From the first level on. There is at least one, and each is larger than the one before. */
  readonly levels: readonly Level[];
  readonly growthTime: number;
  readonly warningDistance: number;
  readonly warningTime: number;
  /** For each block beyond the buffer. */
  readonly damage: number;
  readonly damageBuffer: number;
}

export function readBorderSettings(fields: Fields, { materials }: Vocabulary): BorderSettings {
  return {
    levels: readLevels(fields, materials),
    growthTime: fields.value("border.growth-time", duration(0, HOUR), 5 * SECOND),
    warningDistance: fields.value("border.warning-distance", wholeNumber(0, 10_000), 0),
    warningTime: fields.value("border.warning-time", duration(0, HOUR), 15 * SECOND),
    damage: fields.value("border.damage", decimalNumber(0, 1000), 0.2),
    damageBuffer: fields.value("border.damage-buffer", decimalNumber(0, 10_000), 5),
  };
}
