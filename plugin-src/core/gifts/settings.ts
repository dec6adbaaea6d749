import type { Fields } from "../config/fields.ts";
import { wholeNumber } from "../config/value-types.ts";
import { byteSize, KB } from "../templates/byte-size.ts";

export interface GiftsSettings {
  readonly inboxSize: number;
  readonly maxBytes: number;
}

export function readGiftsSettings(fields: Fields): GiftsSettings {
  return {
    inboxSize: fields.value("gifts.inbox-size", wholeNumber(1, 500), 56),
    maxBytes: fields.value("gifts.max-size", byteSize(2 * KB, 256 * KB), 16 * KB),
  };
}
