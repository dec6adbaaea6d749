import { Location } from "java:org.bukkit";
import { Entity } from "java:org.bukkit.entity";
import { Event, EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityPortalEvent, EntityTeleportEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

/** A vehicle does not bring in those who are kept out, and neither do they send a pet or lit TNT. */
export class CarrierListener extends GuardListener {
  @EventHandler({ priority: EventPriority.HIGHEST, ignoreCancelled: true })
  onTeleport(event: EntityTeleportEvent): void {
    this.guardMove(event);
  }

  @EventHandler({ priority: EventPriority.HIGHEST, ignoreCancelled: true })
  onPortal(event: EntityPortalEvent): void {
    this.guardMove(event);
  }

  private guardMove(event: EntityTeleportEvent): void {
    const place = event.getTo();
    if (place === null || place.getWorld() === event.getFrom().getWorld()) return;
    if (this.refusesAny(event, event.getEntity(), place)) event.setCancelled(true);
  }

  private refusesAny(event: Event, entity: Entity, place: Location): boolean {
    if (this.guard.refusesEntry(event, entity, place, "passing")) return true;
    return [...entity.getPassengers()].some((rider) => this.refusesAny(event, rider, place));
  }
}
