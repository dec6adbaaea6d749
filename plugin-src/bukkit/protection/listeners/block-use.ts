import { Event, EventHandler, EventPriority } from "java:org.bukkit.event";
import { Action } from "java:org.bukkit.event.block";
import { PlayerInteractEvent } from "java:org.bukkit.event.player";
import { rightToUseBlock } from "../../../core/protection/blocks.ts";
import { isBookForLectern, rightToUseItem } from "../../../core/protection/items.ts";
import { GuardListener } from "../guard.ts";

/** A right click on a block is two acts, and each can be refused alone: a visitor may eat while facing a chest. */
export class BlockUseListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW })
  onInteract(event: PlayerInteractEvent): void {
    const block = event.getClickedBlock();
    if (event.getAction() !== Action.RIGHT_CLICK_BLOCK || block === null || !this.guard.isInRealm(block)) return;
    const player = event.getPlayer();
    const blockName = block.getType().name();
    const item = event.getMaterial();
    const itemRight = isBookForLectern(item.name(), blockName)
      ? "containers"
      : rightToUseItem(item.name(), item.isEdible());
    const blockRight = rightToUseBlock(blockName, itemRight, this.guard.ports.settings().harmlessBlocks);

    const isAimedAtBlock = blockRight !== "build" || !event.hasItem() || itemRight === "build";
    const isBlockRefused = this.guard.refuses(
      event,
      player,
      blockRight,
      block,
      isAimedAtBlock ? "deliberate" : "unaware",
    );
    if (isBlockRefused) event.setUseInteractedBlock(Event.Result.DENY);

    // Whoever opens a door has something in hand, and need not hear about it.
    const itemManner = isBlockRefused && !isAimedAtBlock ? "deliberate" : "unaware";
    if (itemRight !== undefined && this.guard.refuses(event, player, itemRight, block, itemManner)) {
      event.setUseItemInHand(Event.Result.DENY);
    }
  }
}
