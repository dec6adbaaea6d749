import type { BorderPorts } from "../../core/border/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function borderPorts(_host: Host): BorderPorts {
  return {};
}

export function connectBorder(_host: Host, _services: Services): void {}
