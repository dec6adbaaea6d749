import { List } from "java:java.util";
import { Block, BlockFace } from "java:org.bukkit.block";
import { FallingBlock } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { BlockPistonExtendEvent, BlockPistonRetractEvent, BlockPlaceEvent } from "java:org.bukkit.event.block";
import { EntityChangeBlockEvent } from "java:org.bukkit.event.entity";
import { ChunkUnloadEvent } from "java:org.bukkit.event.world";
import { blockThing } from "./contents.ts";
import { idOf, realmOf, RulesListener } from "./rules-listener.ts";

export class BlockLimitListener extends RulesListener {
  @EventHandler({ priority: EventPriority.HIGH, ignoreCancelled: true })
  onPlace(event: BlockPlaceEvent): void {
    const block = event.getBlock();
    const realmId = realmOf(block.getWorld());
    if (realmId === undefined) return;
    const type = block.getType();
    // A second slab or candle in one place is no further block.
    if (type === event.getBlockReplacedState().getType()) return;
    if (this.rules.limits.refusesBlock(realmId, idOf(event.getPlayer()), blockThing(block, type.name()))) {
      event.setCancelled(true);
    }
  }

  @EventHandler({ priority: EventPriority.MONITOR, ignoreCancelled: true })
  onPush(event: BlockPistonExtendEvent): void {
    this.follow(event.getBlock(), event.getBlocks(), event.getDirection());
  }

  @EventHandler({ priority: EventPriority.MONITOR, ignoreCancelled: true })
  onPull(event: BlockPistonRetractEvent): void {
    this.follow(event.getBlock(), event.getBlocks(), event.getDirection());
  }

  @EventHandler({ priority: EventPriority.MONITOR, ignoreCancelled: true })
  onLand(event: EntityChangeBlockEvent): void {
    const realmId = event.getEntity() instanceof FallingBlock ? realmOf(event.getBlock().getWorld()) : undefined;
    if (realmId !== undefined)
      this.rules.limits.blockArrives(realmId, blockThing(event.getBlock(), event.getTo().name()));
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onChunkUnload(event: ChunkUnloadEvent): void {
    const chunk = event.getChunk();
    this.rules.limits.censusOf(realmOf(event.getWorld()))?.blocks.beforeUnload(chunk.getX(), chunk.getZ());
  }

  private follow(piston: Block, moved: List<Block>, direction: BlockFace): void {
    const realmId = realmOf(piston.getWorld());
    if (realmId === undefined) return;
    for (const block of moved) {
      this.rules.limits.blockArrives(realmId, blockThing(block.getRelative(direction), block.getType().name()));
    }
  }
}
