import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface BorderSettings {}

export function readBorderSettings(_fields: Fields, _vocabulary: Vocabulary): BorderSettings {
  return {};
}
