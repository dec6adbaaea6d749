import { UUID } from "java:java.util";
import { Server } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { chatText, type Message } from "../core/messages/message.ts";
import type { Players } from "../core/ports.ts";
import { realmIdOf, worldNameOf } from "../core/realm/realm.ts";
import { mainWorldArrival, realmArrival, teleport } from "./arrival.ts";

export class BukkitPlayers implements Players {
  constructor(private readonly server: Server) {}

  tell(playerId: string, message: Message): void {
    this.find(playerId)?.sendMessage(chatText(message));
  }

  isAllowed(playerId: string, permission: string): boolean {
    const player = this.find(playerId);
    // Bukkit gives a node that nobody has declared to operators alone.
    return player !== null && (!player.isPermissionSet(permission) || player.hasPermission(permission));
  }

  currentRealmId(playerId: string): string | undefined {
    const player = this.find(playerId);
    return player === null ? undefined : realmIdOf(player.getWorld().getName());
  }

  sendToRealm(playerId: string, realmId: string): boolean {
    const player = this.find(playerId);
    const world = this.server.getWorld(worldNameOf(realmId));
    return player !== null && world !== null && teleport(player, realmArrival(world));
  }

  sendToMainWorld(playerId: string): boolean {
    const player = this.find(playerId);
    return player !== null && teleport(player, mainWorldArrival(this.server));
  }

  private find(playerId: string): Player | null {
    return this.server.getPlayer(UUID.fromString(playerId));
  }
}
