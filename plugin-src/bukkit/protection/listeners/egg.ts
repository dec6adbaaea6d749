import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerEggThrowEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class EggListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW })
  onEggThrow(event: PlayerEggThrowEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "animals", event.getEgg(), "unaware")) event.setHatching(false);
  }
}
