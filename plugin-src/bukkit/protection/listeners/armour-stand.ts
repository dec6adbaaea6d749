import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerArmorStandManipulateEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class ArmourStandListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onArmorStandManipulate(event: PlayerArmorStandManipulateEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getRightClicked())) event.setCancelled(true);
  }
}
