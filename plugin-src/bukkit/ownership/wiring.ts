import type { OwnershipPorts } from "../../core/ownership/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function ownershipPorts(_host: Host): OwnershipPorts {
  return {};
}

export function connectOwnership(_host: Host, _services: Services): void {}
