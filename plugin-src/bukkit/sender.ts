import { CommandSender } from "java:org.bukkit.command";
import { Player } from "java:org.bukkit.entity";
import type { Sender } from "../core/commands/command.ts";
import type { Chat } from "./chat.ts";
import { knownPlayer } from "./players.ts";

export function senderOf(sender: CommandSender, chat: Chat): Sender {
  const server = sender.getServer();
  const playerId = sender instanceof Player ? sender.getUniqueId() : undefined;
  // By the time that a command ends, its player may have left, or left and come back as another object.
  const nonPlayer = playerId === undefined ? sender : null;
  const current = (): CommandSender | null => (playerId === undefined ? nonPlayer : server.getPlayer(playerId));
  return {
    name: sender.getName(),
    playerId: playerId?.toString(),
    hasPermission: (permission) => current()?.hasPermission(permission) ?? false,
    visiblePlayers: () => {
      const viewer = current();
      const online = [...server.getOnlinePlayers()];
      return online.filter((player) => !(viewer instanceof Player) || viewer.canSee(player)).map(knownPlayer);
    },
    tell: (message) => {
      const recipient = current();
      if (recipient !== null) chat.send(recipient, message);
    },
  };
}
