import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface OwnershipSettings {}

export function readOwnershipSettings(_fields: Fields, _vocabulary: Vocabulary): OwnershipSettings {
  return {};
}
