import { Vehicle } from "java:org.bukkit.entity";
import { ExplosiveMinecart } from "java:org.bukkit.entity.minecart";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityPlaceEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

export class EntityPlaceListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityPlace(event: EntityPlaceEvent): void {
    const entity = event.getEntity();
    const isVehicle = entity instanceof Vehicle && !(entity instanceof ExplosiveMinecart);
    if (this.guard.refuses(event, event.getPlayer(), isVehicle ? "vehicles" : "build", event.getBlock()))
      event.setCancelled(true);
  }
}
