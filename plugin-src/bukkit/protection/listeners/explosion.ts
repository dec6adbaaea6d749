import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityExplodeEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

/** The blast still sounds. What it does to entities is judged with other damage. */
export class ExplosionListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityExplode(event: EntityExplodeEvent): void {
    if (this.guard.refuses(event, event.getEntity(), "build", event.getLocation(), "passing"))
      event.blockList().clear();
  }
}
