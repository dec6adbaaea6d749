import { Block } from "java:org.bukkit.block";
import { Player } from "java:org.bukkit.entity";
import { Event, EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { Action, BlockBreakEvent, BlockMultiPlaceEvent, BlockPlaceEvent } from "java:org.bukkit.event.block";
import { EntityPlaceEvent } from "java:org.bukkit.event.entity";
import { HangingPlaceEvent } from "java:org.bukkit.event.hanging";
import { PlayerBucketEmptyEvent, PlayerBucketFillEvent, PlayerInteractEvent } from "java:org.bukkit.event.player";
import type { Edge } from "../../core/edge/edge.ts";
import { idOf } from "../rules/rules-listener.ts";
import { isBlockOutside } from "./places.ts";

/** What a player does across the edge. */
export class BuildListener implements Listener {
  constructor(private readonly edge: Edge) {}

  /** The item stays usable, so that one can eat while facing outwards. */
  @EventHandler({ priority: EventPriority.LOW })
  onClick(event: PlayerInteractEvent): void {
    const block = event.getClickedBlock();
    if (block === null || event.getAction() === Action.PHYSICAL) return;
    if (this.refuses(event.getPlayer(), block)) event.setUseInteractedBlock(Event.Result.DENY);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onPlace(event: BlockPlaceEvent): void {
    const parts = event instanceof BlockMultiPlaceEvent ? [...event.getReplacedBlockStates()] : [];
    const blocks = [event.getBlock(), ...parts.map((part) => part.getBlock())];
    if (blocks.some((block) => this.refuses(event.getPlayer(), block))) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBreak(event: BlockBreakEvent): void {
    if (this.refuses(event.getPlayer(), event.getBlock())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBucketEmpty(event: PlayerBucketEmptyEvent): void {
    if (this.refuses(event.getPlayer(), event.getBlock())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBucketFill(event: PlayerBucketFillEvent): void {
    if (this.refuses(event.getPlayer(), event.getBlock())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onHang(event: HangingPlaceEvent): void {
    if (this.refuses(event.getPlayer(), event.getEntity().getLocation().getBlock())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityPlace(event: EntityPlaceEvent): void {
    if (this.refuses(event.getPlayer(), event.getEntity().getLocation().getBlock())) event.setCancelled(true);
  }

  private refuses(player: Player | null, block: Block): boolean {
    return isBlockOutside(this.edge, block) && (player === null || this.edge.refusesAct(idOf(player)));
  }
}
