import { List } from "java:java.util";
import { Block, BlockFace, BlockState } from "java:org.bukkit.block";
import { Directional } from "java:org.bukkit.block.data";
import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import {
  BlockBurnEvent,
  BlockDispenseEvent,
  BlockExplodeEvent,
  BlockFertilizeEvent,
  BlockFromToEvent,
  BlockIgniteEvent,
  BlockPistonExtendEvent,
  BlockPistonRetractEvent,
} from "java:org.bukkit.event.block";
import { EntityChangeBlockEvent, EntityExplodeEvent } from "java:org.bukkit.event.entity";
import { StructureGrowEvent } from "java:org.bukkit.event.world";
import type { Edge } from "../../core/edge/edge.ts";
import { isBlockOutside, isOutside } from "./places.ts";

/** What would cross the edge by itself. The land out there is the realm's at a later level, so it stays as it is. */
export class SpreadListener implements Listener {
  constructor(private readonly edge: Edge) {}

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onFlow(event: BlockFromToEvent): void {
    if (isBlockOutside(this.edge, event.getToBlock())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onPush(event: BlockPistonExtendEvent): void {
    // The piston stands for its head, which moves like a block.
    if (
      this.crosses(event.getBlock(), event.getDirection()) ||
      this.anyCrosses(event.getBlocks(), event.getDirection())
    ) {
      event.setCancelled(true);
    }
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onPull(event: BlockPistonRetractEvent): void {
    if (this.anyCrosses(event.getBlocks(), event.getDirection())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onDispense(event: BlockDispenseEvent): void {
    const block = event.getBlock();
    if (this.edge.boundsIn(block.getWorld().getName()) === undefined) return;
    const data = block.getBlockData();
    if (data instanceof Directional && this.crosses(block, data.getFacing())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onIgnite(event: BlockIgniteEvent): void {
    if (isBlockOutside(this.edge, event.getBlock())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBurn(event: BlockBurnEvent): void {
    if (isBlockOutside(this.edge, event.getBlock())) event.setCancelled(true);
  }

  /** Sand from a cannon, an enderman, a wither. */
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onChange(event: EntityChangeBlockEvent): void {
    if (isBlockOutside(this.edge, event.getBlock())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityExplode(event: EntityExplodeEvent): void {
    event.blockList().removeIf((block) => isBlockOutside(this.edge, block));
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBlockExplode(event: BlockExplodeEvent): void {
    event.blockList().removeIf((block) => isBlockOutside(this.edge, block));
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onGrow(event: StructureGrowEvent): void {
    this.trim(event.getBlocks());
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onFertilize(event: BlockFertilizeEvent): void {
    this.trim(event.getBlocks());
  }

  private trim(blocks: List<BlockState>): void {
    blocks.removeIf((block) => isOutside(this.edge, block.getLocation()));
  }

  private anyCrosses(blocks: List<Block>, direction: BlockFace): boolean {
    for (const block of blocks) if (this.crosses(block, direction)) return true;
    return false;
  }

  private crosses(block: Block, direction: BlockFace): boolean {
    const bounds = this.edge.boundsIn(block.getWorld().getName());
    const [x, z] = [block.getX(), block.getZ()];
    return (
      bounds !== undefined &&
      !(bounds.contains(x, z) && bounds.contains(x + direction.getModX(), z + direction.getModZ()))
    );
  }
}
