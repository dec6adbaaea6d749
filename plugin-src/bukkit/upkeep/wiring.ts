import type { UpkeepPorts } from "../../core/upkeep/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function upkeepPorts(_host: Host): UpkeepPorts {
  return {};
}

export function connectUpkeep(_host: Host, _services: Services): void {}
