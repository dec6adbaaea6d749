import { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityTameEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

export class TameListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityTame(event: EntityTameEvent): void {
    const tamer = event.getOwner();
    if (tamer instanceof Player && this.guard.refuses(event, tamer, "animals", event.getEntity()))
      event.setCancelled(true);
  }
}
