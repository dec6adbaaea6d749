import { UUID } from "java:java.util";
import { Server } from "java:org.bukkit";
import type { OwningPlayers } from "../../core/ownership/ports.ts";

export class BukkitOwningPlayers implements OwningPlayers {
  constructor(private readonly server: Server) {}

  /** From the list, since `hasPermission` says yes to an operator for any node that nobody has declared. */
  permissionsStartingWith(playerId: string, prefix: string): string[] {
    const player = this.server.getPlayer(UUID.fromString(playerId));
    if (player === null) return [];
    return [...player.getEffectivePermissions()]
      .filter((granted) => granted.getValue())
      .map((granted) => granted.getPermission().toLowerCase())
      .filter((permission) => permission.startsWith(prefix));
  }
}
