import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerDeathEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

/** A player keeps what they could not drop, or could not pick up again. */
export class DeathListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW })
  onDeath(event: PlayerDeathEvent): void {
    const player = event.getEntity();
    const mayScatter =
      !this.guard.refuses(event, player, "drop", player, "unaware") &&
      !this.guard.refuses(event, player, "pickup", player, "unaware");
    if (mayScatter) return;
    event.setKeepInventory(true);
    event.setKeepLevel(true);
    event.getDrops().clear();
    event.setDroppedExp(0);
  }
}
