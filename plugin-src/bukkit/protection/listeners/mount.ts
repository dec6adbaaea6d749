import { Mob, Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityMountEvent } from "java:org.spigotmc.event.entity";
import { GuardListener } from "../guard.ts";

/** What the API does not count as a vehicle, and whatever a plugin or a mod seats a player on. */
export class MountListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityMount(event: EntityMountEvent): void {
    const rider = event.getEntity();
    const mount = event.getMount();
    if (!(rider instanceof Player)) return;
    if (this.guard.refusesEntry(event, rider, mount.getLocation())) event.setCancelled(true);
    // Chairs are hidden armour stands and the like, and sitting on one changes nothing.
    else if (mount instanceof Mob && this.guard.refuses(event, rider, "animals", mount)) event.setCancelled(true);
  }
}
