import { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityPickupItemEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

export class PickupListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityPickupItem(event: EntityPickupItemEvent): void {
    const taker = event.getEntity();
    if (taker instanceof Player && this.guard.refuses(event, taker, "pickup", event.getItem(), "passing"))
      event.setCancelled(true);
  }
}
