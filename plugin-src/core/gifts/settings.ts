import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface GiftsSettings {}

export function readGiftsSettings(_fields: Fields, _vocabulary: Vocabulary): GiftsSettings {
  return {};
}
