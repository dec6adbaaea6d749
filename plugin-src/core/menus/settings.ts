import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface MenusSettings {}

export function readMenusSettings(_fields: Fields, _vocabulary: Vocabulary): MenusSettings {
  return {};
}
