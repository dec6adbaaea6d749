import { Event, EventHandler, EventPriority } from "java:org.bukkit.event";
import { Action } from "java:org.bukkit.event.block";
import { PlayerInteractEvent } from "java:org.bukkit.event.player";
import { rightToUseItem } from "../../../core/protection/items.ts";
import { GuardListener } from "../guard.ts";

/** A click at the air arrives cancelled, since there is no block to use, and yet the item is used. */
export class ItemUseListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW })
  onInteract(event: PlayerInteractEvent): void {
    if (event.getAction() !== Action.RIGHT_CLICK_AIR) return;
    const player = event.getPlayer();
    const item = event.getMaterial();
    const right = rightToUseItem(item.name(), item.isEdible());
    // Most items that are not listed do nothing here, such as the sword beside a shield.
    if (
      right !== undefined &&
      this.guard.refuses(event, player, right, player, right === "build" ? "unaware" : "deliberate")
    ) {
      event.setUseItemInHand(Event.Result.DENY);
    }
  }
}
