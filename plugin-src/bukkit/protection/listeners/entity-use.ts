import { Creeper, Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerInteractAtEntityEvent, PlayerInteractEntityEvent } from "java:org.bukkit.event.player";
import { rightToUseEntity } from "../../../core/protection/entities.ts";
import type { Right } from "../../../core/roles/right.ts";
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
    const refuses = (right: Right): boolean => this.guard.refuses(event, event.getPlayer(), right, entity);
    // A creeper that is lit by hand has no target, so its blast could be traced to nobody.
    if (refuses(rightToUseEntity(kindOf(entity))) || (entity instanceof Creeper && refuses("build")))
      event.setCancelled(true);
  }
}
