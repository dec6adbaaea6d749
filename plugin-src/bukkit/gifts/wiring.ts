import type { GiftsPorts } from "../../core/gifts/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function giftsPorts(_host: Host): GiftsPorts {
  return {};
}

export function connectGifts(_host: Host, _services: Services): void {}
