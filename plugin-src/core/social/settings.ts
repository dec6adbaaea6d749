import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface SocialSettings {}

export function readSocialSettings(_fields: Fields, _vocabulary: Vocabulary): SocialSettings {
  return {};
}
