import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";

export interface PaymentsSettings {}

export function readPaymentsSettings(_fields: Fields, _vocabulary: Vocabulary): PaymentsSettings {
  return {};
}
