import type { DisplayPorts } from "../../core/display/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function displayPorts(_host: Host): DisplayPorts {
  return {};
}

export function connectDisplay(_host: Host, _services: Services): void {}
