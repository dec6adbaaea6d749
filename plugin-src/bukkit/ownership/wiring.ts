import type { OwnershipPorts } from "../../core/ownership/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";
import { BukkitOwningPlayers } from "./owning-players.ts";

export function ownershipPorts({ server }: Host): OwnershipPorts {
  return { players: new BukkitOwningPlayers(server) };
}

export function connectOwnership(_host: Host, _services: Services): void {}
