import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityMountEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

/** What the API does not count as a vehicle, and whatever a plugin or a mod seats a player on. */
export class MountListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityMount(event: EntityMountEvent): void {
    if (this.guard.refusesMount(event, event.getEntity(), event.getMount())) event.setCancelled(true);
  }
}
