import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { BlockReceiveGameEvent } from "java:org.bukkit.event.block";
import { GuardListener } from "../guard.ts";

export class SculkListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBlockReceiveGame(event: BlockReceiveGameEvent): void {
    if (this.guard.refuses(event, event.getEntity(), "redstone", event.getBlock(), "unaware")) event.setCancelled(true);
  }
}
