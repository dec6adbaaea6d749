import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { Action } from "java:org.bukkit.event.block";
import { PlayerInteractEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

/** A left click moves a dragon egg and puts out a fire, with no block broken. */
export class BlockPunchListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW })
  onInteract(event: PlayerInteractEvent): void {
    const block = event.getClickedBlock();
    if (event.getAction() !== Action.LEFT_CLICK_BLOCK || block === null) return;
    if (this.guard.refuses(event, event.getPlayer(), "build", block)) event.setCancelled(true);
  }
}
