import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";
import { wholeNumber } from "../config/value-types.ts";

export interface OwnershipSettings {
  readonly limit: number;
}

export function readOwnershipSettings(fields: Fields, _vocabulary: Vocabulary): OwnershipSettings {
  return { limit: fields.value("realms.limit", wholeNumber(0, 1000), 1) };
}
