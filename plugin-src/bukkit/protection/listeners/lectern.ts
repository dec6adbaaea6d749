import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerTakeLecternBookEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class LecternListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onTakeLecternBook(event: PlayerTakeLecternBookEvent): void {
    const block = event.getLectern().getBlock();
    if (this.guard.refuses(event, event.getPlayer(), "containers", block)) event.setCancelled(true);
  }
}
