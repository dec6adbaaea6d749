import { Entity } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { VehicleDamageEvent, VehicleDestroyEvent, VehicleEvent } from "java:org.bukkit.event.vehicle";
import { InventoryHolder } from "java:org.bukkit.inventory";
import { GuardListener } from "../guard.ts";

export class VehicleDamageListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onDamage(event: VehicleDamageEvent): void {
    if (this.refusesBlow(event, event.getAttacker())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onDestroy(event: VehicleDestroyEvent): void {
    if (this.refusesBlow(event, event.getAttacker())) event.setCancelled(true);
  }

  private refusesBlow(event: VehicleEvent, attacker: Entity | null): boolean {
    const vehicle = event.getVehicle();
    if (this.guard.refusesHarm(event, attacker, vehicle)) return true;
    // A wreck spills its load.
    return vehicle instanceof InventoryHolder && this.guard.refuses(event, attacker, "containers", vehicle);
  }
}
