import type { MenusPorts } from "../../core/menus/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function menusPorts(_host: Host): MenusPorts {
  return {};
}

export function connectMenus(_host: Host, _services: Services): void {}
