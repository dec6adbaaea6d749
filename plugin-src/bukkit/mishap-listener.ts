import { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { EntityDamageEvent } from "java:org.bukkit.event.entity";
import { PlayerRespawnEvent } from "java:org.bukkit.event.player";
import { realmIdOf } from "../core/realm/realm.ts";
import type { Travel } from "../core/travel/travel.ts";
import { type Exit, realmArrival, teleport } from "./arrival.ts";

/** No version has blocks below it. Before 1.20, the damage of `/kill` is that of the void too. */
const BELOW_EVERY_WORLD = -64;

/** Keeps a fall or a death in a realm from ending somewhere unsafe. */
export class MishapListener implements Listener {
  constructor(
    private readonly travel: Travel,
    private readonly exit: Exit,
  ) {}

  /** Even if another plugin has cancelled the damage, since the fall would then never end. */
  @EventHandler({ priority: EventPriority.HIGH })
  onDamage(event: EntityDamageEvent): void {
    if (event.getCause() !== EntityDamageEvent.DamageCause.VOID) return;
    const player = event.getEntity();
    const realmId = realmIdOf(player.getWorld().getName());
    if (!(player instanceof Player) || realmId === undefined || player.getLocation().getY() >= BELOW_EVERY_WORLD)
      return;
    const landing = this.travel.rescueLanding(player.getUniqueId().toString(), realmId);
    if (landing === undefined) return;
    player.eject();
    if (teleport(player, realmArrival(player.getWorld(), landing))) event.setCancelled(true);
  }

  /** First, so that a plugin which chooses where players respawn has the last word. */
  @EventHandler({ priority: EventPriority.LOWEST })
  onRespawn(event: PlayerRespawnEvent): void {
    const player = event.getPlayer();
    const world = player.getWorld();
    const realmId = realmIdOf(world.getName());
    if (realmId === undefined || event.isBedSpawn() || event.isAnchorSpawn()) return;
    const landing = this.travel.respawnLanding(player.getUniqueId().toString(), realmId);
    event.setRespawnLocation(landing === undefined ? this.exit.location() : realmArrival(world, landing));
  }
}
