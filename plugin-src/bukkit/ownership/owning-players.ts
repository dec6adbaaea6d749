import { UUID } from "java:java.util";
import { Server } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import type { OwningPlayers } from "../../core/ownership/ports.ts";
import type { Arrival } from "../../core/realm/realm.ts";
import { canStand } from "../../core/travel/footing.ts";
import type { Area } from "../../core/travel/landing.ts";
import { WorldGround } from "../world-ground.ts";

/** A height on a full block may be a little off. */
const ROUNDING = 0.01;
/** The border has a refusal of its own. */
const ANYWHERE: Area = { contains: () => true };

export class BukkitOwningPlayers implements OwningPlayers {
  constructor(private readonly server: Server) {}

  /** From the list, since `hasPermission` says yes to an operator for any node that nobody has declared. */
  permissionsStartingWith(playerId: string, prefix: string): string[] {
    const player = this.find(playerId);
    if (player === null) return [];
    return [...player.getEffectivePermissions()]
      .filter((granted) => granted.getValue())
      .map((granted) => granted.getPermission().toLowerCase())
      .filter((permission) => permission.startsWith(prefix));
  }

  standingPlace(playerId: string): Arrival | undefined {
    const player = this.find(playerId);
    if (player === null) return undefined;
    const location = player.getLocation();
    const place: Arrival = {
      x: location.getBlockX(),
      // On a slab or a path, the feet are inside the block that carries them.
      y: Math.ceil(location.getY() - ROUNDING) | 0,
      z: location.getBlockZ(),
      yaw: (Math.round(location.getYaw()) % 360) | 0,
      pitch: Math.round(location.getPitch()) | 0,
    };
    return canStand(new WorldGround(player.getWorld(), ANYWHERE), place) ? place : undefined;
  }

  heldItem(playerId: string): string | undefined {
    const type = this.find(playerId)?.getInventory().getItemInMainHand().getType();
    return type === undefined || type.isAir() ? undefined : type.name();
  }

  private find(playerId: string): Player | null {
    return this.server.getPlayer(UUID.fromString(playerId));
  }
}
