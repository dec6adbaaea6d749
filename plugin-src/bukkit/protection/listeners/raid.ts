import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { RaidTriggerEvent } from "java:org.bukkit.event.raid";
import { GuardListener } from "../guard.ts";

/** A raid kills villagers and breaks blocks, so the right to fight monsters is not enough. */
export class RaidListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onRaidTrigger(event: RaidTriggerEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getPlayer(), "passing")) event.setCancelled(true);
  }
}
