import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { AsyncPlayerChatEvent } from "java:org.bukkit.event.player";
import { Plugin } from "java:org.bukkit.plugin";
import type { Shared } from "charming-realm/kit";
import type { CharmGUIHandler } from "../../core/menus/CharmGUIHandler.ts";

/** Takes the line that a menu has asked for out of the chat. */
export class ChatListener implements Listener {
  constructor(
    private readonly plugin: Plugin,
    private readonly asked: Shared<readonly string[]>,
    private readonly handler: CharmGUIHandler,
  ) {}

  /** First, so that no chat plugin passes it on. */
  @EventHandler({ priority: EventPriority.LOWEST })
  onChat(event: AsyncPlayerChatEvent): void {
    const playerId = event.getPlayer().getUniqueId().toString();
    if (!this.asked.get().includes(playerId)) return;
    event.setCancelled(true);
    const text = event.getMessage();
    this.plugin
      .getServer()
      .getScheduler()
      .runTask(this.plugin, () => void this.handler.typed(playerId, text));
  }
}
