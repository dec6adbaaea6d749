import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface UpkeepSettings {}

export function readUpkeepSettings(_fields: Fields, _vocabulary: Vocabulary): UpkeepSettings {
  return {};
}
