import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { BlockBreakEvent } from "java:org.bukkit.event.block";
import { holdsItems } from "../../../core/protection/blocks.ts";
import { GuardListener } from "../guard.ts";

export class BlockBreakListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBlockBreak(event: BlockBreakEvent): void {
    const player = event.getPlayer();
    const block = event.getBlock();
    if (!this.guard.isInRealm(block)) return;
    const spills = holdsItems(block.getType().name());
    if (
      this.guard.refuses(event, player, "build", block) ||
      (spills && this.guard.refuses(event, player, "containers", block))
    )
      event.setCancelled(true);
  }
}
