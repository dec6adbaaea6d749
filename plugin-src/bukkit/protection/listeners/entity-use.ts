import { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerInteractAtEntityEvent, PlayerInteractEntityEvent } from "java:org.bukkit.event.player";
import { rightToUseEntity } from "../../../core/protection/entities.ts";
import { kindOf } from "../entity-kind.ts";
import { GuardListener } from "../guard.ts";

/** Naming, dyeing, feeding, trading, saddling and turning a frame. A client sends both events for one click. */
export class EntityUseListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onUse(event: PlayerInteractEntityEvent): void {
    this.guardUse(event);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onUseAt(event: PlayerInteractAtEntityEvent): void {
    this.guardUse(event);
  }

  private guardUse(event: PlayerInteractEntityEvent): void {
    const entity = event.getRightClicked();
    if (entity instanceof Player) return;
    if (this.guard.refuses(event, event.getPlayer(), rightToUseEntity(kindOf(entity)), entity))
      event.setCancelled(true);
  }
}
