import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { VehicleEntityCollisionEvent } from "java:org.bukkit.event.vehicle";
import { GuardListener } from "../guard.ts";

export class VehiclePushListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onVehicleEntityCollision(event: VehicleEntityCollisionEvent): void {
    if (this.guard.refuses(event, event.getEntity(), "vehicles", event.getVehicle(), "unaware"))
      event.setCancelled(true);
  }
}
