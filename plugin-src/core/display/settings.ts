import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface DisplaySettings {}

export function readDisplaySettings(_fields: Fields, _vocabulary: Vocabulary): DisplaySettings {
  return {};
}
