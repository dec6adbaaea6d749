import { UUID } from "java:java.util";
import type { Server } from "java:org.bukkit";
import type { Player } from "java:org.bukkit.entity";
import type { Sender } from "../core/commands/command.ts";
import { type Message, message } from "../core/messages/message.ts";
import type { KnownPlayer } from "../core/people/people-store.ts";
import type { Players } from "../core/ports.ts";
import { realmIdOf, worldNameOf } from "../core/realm/realm.ts";
import type { Landing, LastPlace } from "../core/travel/landing.ts";
import { type Exit, lastPlaceIn, realmArrival, teleport } from "./arrival.ts";
import type { Chat } from "./chat.ts";
import type { LastRealms } from "./last-realms.ts";
import { senderOf } from "./sender.ts";

export function knownPlayer(player: Player): KnownPlayer {
  return { id: player.getUniqueId().toString(), name: player.getName() };
}

export class BukkitPlayers implements Players {
  constructor(
    private readonly server: Server,
    private readonly chat: Chat,
    private readonly exit: Exit,
    private readonly lastRealms: LastRealms,
  ) {}

  tell(playerId: string, text: Message): void {
    const player = this.find(playerId);
    if (player !== null) this.chat.send(player, text);
  }

  isOnline(playerId: string): boolean {
    return this.find(playerId) !== null;
  }

  online(): KnownPlayer[] {
    return [...this.server.getOnlinePlayers()].map(knownPlayer);
  }

  senderOf(playerId: string): Sender | undefined {
    const player = this.find(playerId);
    return player === null ? undefined : senderOf(player, this.chat);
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

  sendToRealm(playerId: string, realmId: string, landing: Landing, lastPlace?: LastPlace): boolean {
    const player = this.find(playerId);
    const world = this.server.getWorld(worldNameOf(realmId));
    if (player === null || world === null) return false;
    const asBefore = lastPlace === undefined ? undefined : lastPlaceIn(world, lastPlace, landing.area);
    return teleport(player, asBefore ?? realmArrival(world, landing));
  }

  sendToExit(playerId: string): boolean {
    const player = this.find(playerId);
    return player !== null && teleport(player, this.exit.location());
  }

  expel(playerId: string): void {
    const player = this.find(playerId);
    // The dead cannot be teleported, and their respawn is checked like any arrival.
    if (player !== null && !player.isDead()) this.forceOut(player, message("travel.expelled"));
  }

  evacuate(playerId: string): void {
    const player = this.find(playerId);
    if (player === null) return;
    if (player.isDead()) player.spigot().respawn();
    if (this.forceOut(player, message("travel.closed"))) this.chat.send(player, message("travel.closed"));
  }

  /** False if it took a disconnection. */
  private forceOut(player: Player, reason: Message): boolean {
    const exit = this.exit.location();
    // A passenger stops a teleport too.
    if (teleport(player, exit) || (player.eject() && teleport(player, exit))) {
      // The listeners hear nothing while the plugin is being disabled.
      this.lastRealms.noteWorld(player);
      return true;
    }
    player.kickPlayer(this.chat.legacyText(player, reason));
    return false;
  }

  private find(playerId: string): Player | null {
    return this.server.getPlayer(UUID.fromString(playerId));
  }
}
