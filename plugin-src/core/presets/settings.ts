import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface PresetsSettings {}

export function readPresetsSettings(_fields: Fields, _vocabulary: Vocabulary): PresetsSettings {
  return {};
}
