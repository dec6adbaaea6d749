import { CommandSender } from "java:org.bukkit.command";
import { Player } from "java:org.bukkit.entity";
import type { Sender } from "../core/commands/realm-command.ts";
import { chatText } from "../core/messages/message.ts";

export function senderOf(sender: CommandSender): Sender {
  const playerId = sender instanceof Player ? sender.getUniqueId() : undefined;
  return {
    name: sender.getName(),
    playerId: playerId?.toString(),
    hasPermission: (permission) => sender.hasPermission(permission),
    tell: (message) => {
      // By the time that a command ends, its player may have left, or left and come back as another object.
      const recipient = playerId === undefined ? sender : sender.getServer().getPlayer(playerId);
      recipient?.sendMessage(chatText(message));
    },
  };
}
