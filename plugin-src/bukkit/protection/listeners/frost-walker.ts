import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityBlockFormEvent } from "java:org.bukkit.event.block";
import { GuardListener } from "../guard.ts";

export class FrostWalkerListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityBlockForm(event: EntityBlockFormEvent): void {
    if (this.guard.refuses(event, event.getEntity(), "build", event.getBlock(), "passing")) event.setCancelled(true);
  }
}
