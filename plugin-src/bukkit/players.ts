import { UUID } from "java:java.util";
import { Server } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { type Message, message } from "../core/messages/message.ts";
import type { KnownPlayer } from "../core/people/people-store.ts";
import type { Players } from "../core/ports.ts";
import { realmIdOf, worldNameOf } from "../core/realm/realm.ts";
import { type Exit, realmArrival, teleport } from "./arrival.ts";
import type { Chat } from "./chat.ts";

export function knownPlayer(player: Player): KnownPlayer {
  return { id: player.getUniqueId().toString(), name: player.getName() };
}

export class BukkitPlayers implements Players {
  constructor(
    private readonly server: Server,
    private readonly chat: Chat,
    private readonly exit: Exit,
  ) {}

  tell(playerId: string, text: Message): void {
    const player = this.find(playerId);
    if (player !== null) this.chat.send(player, text);
  }

  isOnline(playerId: string): boolean {
    return this.find(playerId) !== null;
  }

  hasPermission(playerId: string, permission: string): boolean {
    return this.find(playerId)?.hasPermission(permission) ?? false;
  }

  isAllowed(playerId: string, permission: string): boolean {
    const player = this.find(playerId);
    // Bukkit gives a node that nobody has declared to operators alone.
    return player !== null && (!player.isPermissionSet(permission) || player.hasPermission(permission));
  }

  inRealm(realmId: string): string[] {
    const world = this.server.getWorld(worldNameOf(realmId));
    return world === null ? [] : [...world.getPlayers()].map((player) => player.getUniqueId().toString());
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
    return player !== null && teleport(player, this.exit.location());
  }

  expel(playerId: string): void {
    const player = this.find(playerId);
    // The dead cannot be teleported, and their respawn is checked like any arrival.
    if (player === null || player.isDead() || this.sendToMainWorld(playerId)) return;
    // A passenger stops a teleport too.
    if (player.eject() && this.sendToMainWorld(playerId)) return;
    player.kickPlayer(this.chat.legacyText(player, message("travel.expelled")));
  }

  private find(playerId: string): Player | null {
    return this.server.getPlayer(UUID.fromString(playerId));
  }
}
