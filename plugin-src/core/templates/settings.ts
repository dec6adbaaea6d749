import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface TemplatesSettings {}

export function readTemplatesSettings(_fields: Fields, _vocabulary: Vocabulary): TemplatesSettings {
  return {};
}
