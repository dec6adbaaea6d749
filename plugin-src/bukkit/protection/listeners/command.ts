import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerCommandPreprocessEvent } from "java:org.bukkit.event.player";
import { commandWords, isListedCommand } from "../../../core/protection/commands.ts";
import { GuardListener } from "../guard.ts";

export class CommandListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onCommandPreprocess(event: PlayerCommandPreprocessEvent): void {
    const player = event.getPlayer();
    const listed = this.guard.ports.settings().buildCommands;
    if (listed.length === 0 || !this.guard.isInRealm(player)) return;
    const words = commandWords(event.getMessage());
    // An alias stands for its command.
    const name = player.getServer().getPluginCommand(words[0])?.getName().toLowerCase() ?? words[0];
    if (!isListedCommand(words, listed) && !isListedCommand([name, ...words.slice(1)], listed)) return;
    if (this.guard.refuses(event, player, "build", player)) event.setCancelled(true);
  }
}
