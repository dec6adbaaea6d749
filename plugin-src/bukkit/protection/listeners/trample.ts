import { Block } from "java:org.bukkit.block";
import { Entity } from "java:org.bukkit.entity";
import { Event, EventHandler, EventPriority } from "java:org.bukkit.event";
import { Action } from "java:org.bukkit.event.block";
import { EntityChangeBlockEvent, EntityInteractEvent } from "java:org.bukkit.event.entity";
import { PlayerInteractEvent } from "java:org.bukkit.event.player";
import { rightToTouchBlock } from "../../../core/protection/blocks.ts";
import { GuardListener } from "../guard.ts";

/** Farmland, turtle eggs, plates and tripwires, under a player or under their mount, pet or arrow. */
export class TrampleListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onFoot(event: PlayerInteractEvent): void {
    const block = event.getClickedBlock();
    if (event.getAction() !== Action.PHYSICAL || block === null) return;
    if (this.refusesTouch(event, event.getPlayer(), block)) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntity(event: EntityInteractEvent): void {
    if (this.refusesTouch(event, event.getEntity(), event.getBlock())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onChange(event: EntityChangeBlockEvent): void {
    if (this.refusesTouch(event, event.getEntity(), event.getBlock())) event.setCancelled(true);
  }

  private refusesTouch(event: Event, source: Entity, block: Block): boolean {
    if (!this.guard.isInRealm(block)) return false;
    return this.guard.refuses(event, source, rightToTouchBlock(block.getType().name()), block, "passing");
  }
}
