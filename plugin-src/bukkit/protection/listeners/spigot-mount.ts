import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityMountEvent } from "java:org.spigotmc.event.entity";
import { GuardListener } from "../guard.ts";

/** For servers before 1.20.4, which have the event of `MountListener` in another package. */
export class SpigotMountListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityMount(event: EntityMountEvent): void {
    if (this.guard.refusesMount(event, event.getEntity(), event.getMount())) event.setCancelled(true);
  }
}
