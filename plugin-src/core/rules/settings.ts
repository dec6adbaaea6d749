import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface RulesSettings {}

export function readRulesSettings(_fields: Fields, _vocabulary: Vocabulary): RulesSettings {
  return {};
}
