import { Mob, Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { VehicleEnterEvent } from "java:org.bukkit.event.vehicle";
import { GuardListener } from "../guard.ts";

export class VehicleEnterListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onVehicleEnter(event: VehicleEnterEvent): void {
    const rider = event.getEntered();
    const vehicle = event.getVehicle();
    if (!(rider instanceof Player)) return;
    const right = vehicle instanceof Mob ? "animals" : "vehicles";
    if (
      this.guard.refusesEntry(event, rider, vehicle.getLocation()) ||
      this.guard.refuses(event, rider, right, vehicle)
    )
      event.setCancelled(true);
  }
}
