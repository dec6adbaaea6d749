import { Block } from "java:org.bukkit.block";
import { Player } from "java:org.bukkit.entity";
import { Cancellable, EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { BlockBreakEvent, BlockPlaceEvent } from "java:org.bukkit.event.block";
import { chatText, message } from "../core/messages/message.ts";
import type { LoadedRealms } from "../core/realm/loaded-realms.ts";
import { realmIdOf } from "../core/realm/realm.ts";

/** Early, so that plugins which reward or log these acts see them already cancelled. */
export class BuildListener implements Listener {
  constructor(private readonly realms: LoadedRealms) {}

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBreak(event: BlockBreakEvent): void {
    this.guard(event, event.getPlayer(), event.getBlock());
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onPlace(event: BlockPlaceEvent): void {
    this.guard(event, event.getPlayer(), event.getBlock());
  }

  private guard(event: Cancellable, player: Player, block: Block): void {
    const realmId = realmIdOf(block.getWorld().getName());
    if (realmId === undefined || this.realms.mayBuild(player.getUniqueId().toString(), realmId)) return;
    event.setCancelled(true);
    player.sendMessage(chatText(message("protection.build")));
  }
}
